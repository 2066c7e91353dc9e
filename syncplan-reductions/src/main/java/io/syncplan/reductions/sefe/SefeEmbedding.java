package io.syncplan.reductions.sefe;

import io.syncplan.model.RotationSystem;

/**
 * An embedding of each of the two graphs, equal (not mirrored) on the shared edges.
 *
 * @param first the rotations of graph 0
 * @param second the rotations of graph 1
 */
public record SefeEmbedding(RotationSystem first, RotationSystem second) {}
