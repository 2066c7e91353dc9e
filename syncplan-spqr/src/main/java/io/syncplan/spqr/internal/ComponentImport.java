package io.syncplan.spqr.internal;

import static io.syncplan.spqr.internal.PalmTree.NONE;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import java.util.Arrays;
import java.util.List;

/** Lays out components that were found elsewhere, and checks that their numbers make sense. */
public final class ComponentImport {
  private final Graph graph;
  private final Graph virtualEdges;
  private final SkeletonLayout layout;

  /** How often each edge has been listed: the real ones, and then the virtual ones. */
  private final int[] uses;

  private final int[] firstTwin;

  private ComponentImport(Graph graph, int[] virtualEnds, List<int[]> components) {
    this.graph = graph;
    virtualEdges = Graph.of(graph.vertexCount(), virtualEnds);
    int listed = components.stream().mapToInt(edges -> edges.length).sum();
    layout =
        new SkeletonLayout(
            FlatGraph.of(graph, Scratch.NONE), components.size(), listed, 2 * listed, Scratch.NONE);
    uses = new int[graph.edgeCount() + virtualEdges.edgeCount()];
    firstTwin = new int[virtualEdges.edgeCount()];
    Arrays.fill(firstTwin, NONE);
  }

  public static SkeletonLayout layOut(Graph graph, int[] virtualEnds, List<int[]> components) {
    var reader = new ComponentImport(graph, virtualEnds, components);
    components.forEach(reader::countUses);
    reader.checkUses();
    components.forEach(reader::add);
    return reader.layout.finish();
  }

  private void countUses(int[] component) {
    if (component.length < 2) {
      throw new IllegalArgumentException("a component needs at least two edges");
    }
    for (int edge : component) {
      if (edge < 0 || edge >= uses.length) {
        throw new IllegalArgumentException("no edge " + edge + " among " + uses.length);
      }
      uses[edge]++;
    }
  }

  private void checkUses() {
    for (int edge = 0; edge < uses.length; edge++) {
      if (isReal(edge) && uses[edge] > 1) {
        throw new IllegalArgumentException("real edge " + edge + " is listed more than once");
      }
      if (!isReal(edge) && uses[edge] != 2) {
        throw new IllegalArgumentException("virtual edge " + edge + " is not listed exactly twice");
      }
    }
  }

  private void add(int[] component) {
    layout.startNode();
    for (int edge : component) {
      int virtual = edge - graph.edgeCount();
      if (isReal(edge)) {
        layout.addReal(edge);
      } else if (firstTwin[virtual] == NONE) {
        firstTwin[virtual] =
            layout.addVirtual(virtualEdges.source(virtual), virtualEdges.target(virtual));
      } else {
        layout.addTwinOf(firstTwin[virtual]);
      }
    }
  }

  private boolean isReal(int edge) {
    return edge < graph.edgeCount();
  }
}
