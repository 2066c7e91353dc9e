/**
 * Connectivity and planarity of multigraphs.
 *
 * <p>{@link io.syncplan.spqr.Blocks} splits a graph at its cut-vertices, and {@link
 * io.syncplan.spqr.SpqrForest} splits the blocks at their separation pairs. {@link
 * io.syncplan.spqr.PlanarityTest} embeds a graph in the plane. All results are immutable, and
 * nothing recurses over the input.
 */
@NullMarked
package io.syncplan.spqr;

import org.jspecify.annotations.NullMarked;
