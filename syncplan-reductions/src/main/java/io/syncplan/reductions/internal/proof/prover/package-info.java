/**
 * Finds a proof of no: the operations of the paper in rounds, each round on one planar embedding,
 * whose faces are the witnesses. Nothing here is trusted.
 */
@NullMarked
package io.syncplan.reductions.internal.proof.prover;

import org.jspecify.annotations.NullMarked;
