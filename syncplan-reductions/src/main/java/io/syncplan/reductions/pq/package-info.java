/**
 * Partially PQ-constrained planarity: has a graph a planar embedding in which, at each vertex with
 * a tree, the edges of that tree stand in an order that it allows?
 */
@NullMarked
package io.syncplan.reductions.pq;

import org.jspecify.annotations.NullMarked;
