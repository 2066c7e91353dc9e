package io.syncplan.ops.internal.skeletons;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;
import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.spqr.NodeKind;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import io.syncplan.spqr.SpqrForest;
import io.syncplan.spqr.internal.DartLists;
import io.syncplan.spqr.internal.LeftRightTest;
import io.syncplan.spqr.internal.PalmTree;
import io.syncplan.spqr.internal.PathSearch;
import io.syncplan.spqr.internal.SkeletonLayout;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The decomposer and the planarity test of a solver. The built-in ones search the solver's arrays
 * where they lie, and one that was swapped in is given a {@link Graph}.
 */
public record Embedder(SpqrDecomposer decomposer, PlanarityTest planarity)
    implements EmbeddingTreeProvider {
  private static final Class<?> HOPCROFT_TARJAN = SpqrDecomposer.hopcroftTarjan().getClass();
  private static final Class<?> LEFT_RIGHT = PlanarityTest.leftRight().getClass();

  /** Whether threads may share it. A swapped part may count on one call at a time within a run. */
  public boolean isBuiltIn() {
    return decomposer.getClass() == HOPCROFT_TARJAN && planarity.getClass() == LEFT_RIGHT;
  }

  @Override
  public Optional<EmbeddingTrees> treesOf(Graph graph, IntPredicate wanted) {
    return treesOf(DartLists.of(graph, Scratch.NONE), wanted, Scratch.NONE);
  }

  /** Like {@link #treesOf(Graph, IntPredicate)}, for as long as a scratch is open. */
  public Optional<EmbeddingTrees> treesOf(DartLists graph, IntPredicate wanted, Scratch kept) {
    SkeletonLayout layout = decompose(graph, kept);
    // In any other rigid, no wanted tree depends on the rotations.
    return embed(layout, node -> hasLargeVertex(layout, node, wanted), kept).map(trees -> trees);
  }

  /** The embedded skeletons of a graph, unless it is not planar. */
  public Optional<Skeletons> skeletonsOf(FlatGraph graph, Scratch kept) {
    return embed(decompose(new DartLists(graph, kept), kept), node -> true, kept);
  }

  /** The successor of each dart in an embedding of a graph, unless it is not planar. */
  public Optional<int[]> embed(FlatGraph graph, Scratch scratch) {
    if (planarity.getClass() != LEFT_RIGHT) {
      return planarity
          .embed(graph.toGraph())
          .map(found -> IntStream.range(0, graph.dartCount()).map(found::next).toArray());
    }
    int[] next = scratch.ints(graph.dartCount() + graph.vertexCount());
    PalmTree palm = PalmTree.of(new DartLists(graph, scratch), scratch);
    return LeftRightTest.embed(palm, next, scratch) ? Optional.of(next) : Optional.empty();
  }

  private static boolean hasLargeVertex(SkeletonLayout layout, int node, IntPredicate wanted) {
    for (int v = layout.firstVertex(node); v < layout.firstVertex(node + 1); v++) {
      if (layout.degree(v) >= Constraints.LARGE && wanted.test(layout.originalVertex(v))) {
        return true;
      }
    }
    return false;
  }

  private SkeletonLayout decompose(DartLists graph, Scratch kept) {
    if (decomposer.getClass() == HOPCROFT_TARJAN) {
      return PathSearch.decompose(graph, kept);
    }
    SpqrForest forest = decomposer.decompose(graph.graph().toGraph());
    Graph all = forest.skeletons();
    var layout =
        new SkeletonLayout(
            graph.graph(), forest.nodeCount(), all.edgeCount(), all.vertexCount(), kept);
    for (int node = 0; node < forest.nodeCount(); node++) {
      layout.startNode();
      for (int edge = forest.firstEdge(node); edge < forest.firstEdge(node + 1); edge++) {
        int twin = Graph.edgeOf(forest.twinDart(2 * edge));
        if (twin < 0) {
          layout.addReal(Graph.edgeOf(forest.originalDart(2 * edge)));
        } else if (twin < edge) {
          layout.addTwinOf(twin);
        } else {
          layout.addVirtual(
              forest.originalVertex(all.source(edge)), forest.originalVertex(all.target(edge)));
        }
      }
    }
    return layout.finish();
  }

  private Optional<Skeletons> embed(SkeletonLayout layout, IntPredicate matters, Scratch kept) {
    FlatGraph all = layout.skeletons();
    int[] next = kept.ints(all.dartCount() + all.vertexCount());
    try (Scratch scratch = Scratch.open()) {
      var lists = new DartLists(all, scratch);
      var rigids = new ScratchList(scratch, 16);
      for (int node = 0; node < layout.nodeCount(); node++) {
        if (layout.kind(node) == NodeKind.RIGID && matters.test(node)) {
          rigids.add(node);
        } else {
          embedByEdgeNumbers(layout, node, lists, next);
        }
      }
      return rigids.isEmpty() || embedRigids(layout, rigids, lists, next, scratch)
          ? Optional.of(new Skeletons(layout, next))
          : Optional.empty();
    }
  }

  /** Ascending at the first vertex and descending elsewhere: planar for a bond or a polygon. */
  private static void embedByEdgeNumbers(
      SkeletonLayout layout, int node, DartLists lists, int[] next) {
    int first = layout.firstVertex(node);
    for (int dart = 2 * layout.firstEdge(node); dart < 2 * layout.firstEdge(node + 1); dart++) {
      int vertex = layout.vertexOf(dart);
      int following = lists.following(dart);
      int larger = Math.max(following, lists.first(vertex));
      next[vertex == first ? dart : larger] = vertex == first ? larger : dart;
    }
  }

  private boolean embedRigids(
      SkeletonLayout layout, ScratchList rigids, DartLists lists, int[] next, Scratch scratch) {
    if (planarity.getClass() == LEFT_RIGHT) {
      int vertices = 0;
      int edges = 0;
      for (int i = 0; i < rigids.size(); i++) {
        vertices += layout.firstVertex(rigids.get(i) + 1) - layout.firstVertex(rigids.get(i));
        edges += layout.edgeCount(rigids.get(i));
      }
      var palm = new PalmTree(lists.graph(), vertices, edges, scratch);
      for (int i = 0; i < rigids.size(); i++) {
        palm.search(lists, layout.firstVertex(rigids.get(i)));
      }
      return LeftRightTest.embed(palm, next, scratch);
    }
    int[] darts =
        Arrays.stream(rigids.toArray())
            .flatMap(
                node -> IntStream.range(2 * layout.firstEdge(node), 2 * layout.firstEdge(node + 1)))
            .toArray();
    Optional<RotationSystem> found = planarity.embed(Skeletons.unionOf(layout, rigids.toArray()));
    found.ifPresent(
        union ->
            IntStream.range(0, darts.length).forEach(i -> next[darts[i]] = darts[union.next(i)]));
    return found.isPresent();
  }
}
