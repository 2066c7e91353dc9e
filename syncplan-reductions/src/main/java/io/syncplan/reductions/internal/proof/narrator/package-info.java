/** Tells a valid proof in plain words. Nothing here is trusted, or has a say in what is valid. */
@NullMarked
package io.syncplan.reductions.internal.proof.narrator;

import org.jspecify.annotations.NullMarked;
