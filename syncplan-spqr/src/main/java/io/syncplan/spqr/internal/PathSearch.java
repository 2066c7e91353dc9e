package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Scratch;

/**
 * Finds the separation pairs of all blocks in one search, and splits at each as soon as it is seen.
 *
 * <p>The arcs out of a vertex are taken by lowpoint. The first continues the current <em>path</em>,
 * and each other starts a new one. A pair of <em>type 1</em> cuts off a whole subtree. A pair of
 * <em>type 2</em> cuts a stretch out of a path, along with all that hangs on that stretch.
 */
public final class PathSearch {
  private static final int NO_FROND = Integer.MAX_VALUE;

  private final PalmTree palm;
  private final SplitComponents components;
  private final EdgeStack edges;
  private final PairCandidates candidates;

  /** For each vertex, the height of the edge stack when the search entered it. */
  private final int[] edgesAtEntry;

  /** For each vertex, the floor of the candidates of its path. */
  private final int[] floor;

  /** For each vertex, the first frond into it, counted from 1 as the search meets them. */
  private final int[] firstFrondInto;

  private int frondsMet;

  private PathSearch(PalmTree palm, Scratch scratch) {
    this.palm = palm;
    components = new SplitComponents(palm, scratch);
    edges = new EdgeStack(palm, components, scratch);
    candidates = new PairCandidates(palm.frondCount(), scratch);
    edgesAtEntry = scratch.ints(palm.vertexCount());
    floor = scratch.filled(palm.vertexCount(), 0);
    firstFrondInto = scratch.filled(palm.vertexCount(), NO_FROND);
  }

  public static SkeletonLayout decompose(Graph graph) {
    return decompose(DartLists.of(graph, Scratch.NONE), Scratch.NONE);
  }

  /** The skeletons of a graph, which live as long as {@code kept} is open. */
  public static SkeletonLayout decompose(DartLists graph, Scratch kept) {
    try (Scratch scratch = Scratch.open()) {
      return new PathSearch(PalmTree.of(graph, scratch), scratch)
          .run(scratch)
          .layOut(scratch, kept);
    }
  }

  private SplitComponents run(Scratch scratch) {
    var tour = new Tour(palm, Tour.byLowpoint(palm, PalmTree.CHORDAL, scratch), scratch);
    for (int i = 0; i < palm.roots().size(); i++) {
      for (int step = tour.first(palm.roots().get(i)); step != Tour.END; ) {
        if (step < 0) {
          ascend(~step);
          step = tour.after(~step);
        } else {
          step = follow(step, tour);
        }
      }
    }
    return components;
  }

  /** Returns the next step. */
  private int follow(int arc, Tour tour) {
    int tail = palm.tail(arc);
    int head = palm.head(arc);
    boolean isFirstArc = tour.first(tail) == arc;
    boolean startsBlock = palm.startsBlock(arc);
    if (!isFirstArc && !startsBlock) {
      candidates.enclose(floor[tail], tail, palm.lowpoint(arc), edges.height(), frondsMet);
    }
    if (head > tail) {
      edgesAtEntry[head] = edges.height();
      floor[head] = isFirstArc && !startsBlock ? floor[tail] : candidates.size();
      return tour.first(head);
    }
    firstFrondInto[head] = Math.min(firstFrondInto[head], ++frondsMet);
    edges.push(arc, head, tail);
    return tour.after(arc);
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
    edges.push(arc, vertex, child);
    splitAtType2Pairs(vertex, floor[child]);
    if (palm.kind(arc) == PalmTree.PLAIN) {
      edges.splitAbove(edgesAtEntry[child], palm.lowpoint(arc), vertex);
    }
    boolean startedPath = floor[child] > floor[vertex];
    if (startedPath) {
      candidates.truncate(floor[child]);
    } else {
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
