package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;

/**
 * Finds the separation pairs of all blocks in one search, and splits at each as soon as it is seen.
 *
 * <p>The arcs out of a vertex are taken by lowpoint. The first continues the current <em>path</em>,
 * and each other starts a new one. A pair of <em>type 1</em> cuts off a whole subtree. A pair of
 * <em>type 2</em> cuts a stretch out of a path, along with all that hangs on that stretch.
 */
public final class PathSearch {
  private final PalmTree palm;
  private final SplitComponents components;
  private final EdgeStack edges;
  private final PairCandidates candidates;

  /** For each vertex, the height of the edge stack when the search entered it. */
  private final int[] edgesAtEntry;

  /** For each vertex, the floor of the candidates of its path. */
  private final int[] floor;

  /** For each vertex, the first frond into it, counted from 1 as the search meets them, or 0. */
  private final int[] firstFrondInto;

  private int frondsMet;

  private PathSearch(PalmTree palm) {
    this.palm = palm;
    components = new SplitComponents(palm);
    edges = new EdgeStack(palm, components);
    candidates = new PairCandidates(palm.frondCount());
    edgesAtEntry = new int[palm.vertexCount()];
    floor = new int[palm.vertexCount()];
    firstFrondInto = new int[palm.vertexCount()];
  }

  public static SkeletonLayout decompose(Graph graph) {
    return new PathSearch(new PalmTree(graph)).run().layOut();
  }

  private SplitComponents run() {
    int previous = PalmTree.NONE;
    for (int step : palm.tour(palm.arcsChordalFirst())) {
      if (step < 0) {
        ascend(~step);
      } else {
        follow(step, previous);
      }
      previous = step;
    }
    return components;
  }

  private void follow(int arc, int previousStep) {
    boolean isFirstArc = previousStep >= 0 && palm.isTreeArc(previousStep);
    int tail = palm.tail(arc);
    int head = palm.head(arc);
    boolean startsBlock = palm.startsBlock(arc);
    if (!isFirstArc && !startsBlock) {
      candidates.enclose(floor[tail], tail, palm.lowpoint(arc), edges.height(), frondsMet);
    }
    if (palm.isTreeArc(arc)) {
      edgesAtEntry[head] = edges.height();
      floor[head] = isFirstArc && !startsBlock ? floor[tail] : candidates.size();
    } else {
      frondsMet++;
      if (firstFrondInto[head] == 0) {
        firstFrondInto[head] = frondsMet;
      }
      edges.push(arc);
    }
  }

  private void ascend(int arc) {
    int vertex = palm.tail(arc);
    int child = palm.head(arc);
    if (palm.startsBlock(arc)) {
      // All else in the block has shrunk to one edge beside this arc, or to none if it is a bridge.
      if (edges.height() > edgesAtEntry[child]) {
        components.closeBlock(arc, edges.pop());
      }
      candidates.truncate(floor[child]);
      return;
    }
    edges.push(arc);
    splitAtType2Pairs(vertex, floor[child]);
    if (!palm.isChordal(arc)) {
      edges.splitAbove(edgesAtEntry[child], palm.lowpoint(arc), vertex);
    }
    boolean startedPath = floor[child] > floor[vertex];
    if (startedPath) {
      candidates.truncate(floor[child]);
    } else if (firstFrondInto[vertex] != 0) {
      candidates.dropEnteredBy(floor[vertex], firstFrondInto[vertex]);
    }
  }

  /** Splits from the inside out. The top edge always leads from the vertex down the path. */
  private void splitAtType2Pairs(int vertex, int pathFloor) {
    while (true) {
      boolean confirmed = candidates.topEndsAt(pathFloor, vertex);
      if (confirmed && candidates.topLower() == edges.topLower()) {
        candidates.pop(); // No vertex is left between the two.
      } else if (edges.topContinuesDownwards()) {
        edges.splitTopPath();
      } else if (confirmed) {
        edges.splitAbove(candidates.topEdgesBefore(), vertex, candidates.topLower());
        candidates.pop();
      } else {
        return;
      }
    }
  }
}
