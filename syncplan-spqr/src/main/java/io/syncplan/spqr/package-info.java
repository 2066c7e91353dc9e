/**
 * Connectivity and planarity of multigraphs.
 *
 * <p>{@link Blocks} splits a graph at its cut-vertices. {@link SpqrTree} splits one block at its
 * separation pairs, and {@link SpqrForest} all blocks at once. {@link PlanarityTest} embeds a graph
 * in the plane, and {@link KuratowskiSubgraph} shows why it cannot. {@link PlanarEmbeddings}
 * counts, lists and draws from all embeddings. All results are immutable, and nothing recurses over
 * the input.
 *
 * <p>Those work on numbers. {@link ObjectGraph} does the same with your own vertices and edges.
 */
@NullMarked
package io.syncplan.spqr;

import org.jspecify.annotations.NullMarked;
