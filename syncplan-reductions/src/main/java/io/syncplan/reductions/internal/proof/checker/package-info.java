/**
 * Checks a proof of no, by graph search alone. Each step turns a solution of the instance before it
 * into one of the instance after it, so an instance that ends in a contradiction had none.
 */
@NullMarked
package io.syncplan.reductions.internal.proof.checker;

import org.jspecify.annotations.NullMarked;
