/** The steps of a proof of no and their JSON form: all that prover and checker have in common. */
@NullMarked
package io.syncplan.reductions.internal.proof;

import org.jspecify.annotations.NullMarked;
