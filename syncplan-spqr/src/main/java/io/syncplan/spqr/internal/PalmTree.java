package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import java.util.Arrays;

/**
 * A depth-first search of all components, which directs each edge other than a loop: as a <em>tree
 * arc</em> down to a child, or as a <em>frond</em> up to an ancestor.
 *
 * <p>Vertices and arcs are renumbered in the order of their discovery. So an ancestor is smaller
 * than its descendants, and later passes find what they need close together in memory.
 */
public final class PalmTree {
  static final int NONE = -1;

  private final Graph graph;
  private final int[] number;
  private final int[] original;
  private final int[] parentArc;

  /** The two smallest vertices among a vertex and the heads of the fronds out of its subtree. */
  private final int[] low;

  private final int[] secondLow;
  private final int[] tail;
  private final int[] head;
  private final int[] tailDart;
  private int discovered;
  private int arcCount;
  private int frondCount;

  public PalmTree(Graph graph) {
    this.graph = graph;
    int vertexCount = graph.vertexCount();
    number = new int[vertexCount];
    original = new int[vertexCount];
    parentArc = new int[vertexCount];
    low = new int[vertexCount];
    secondLow = new int[vertexCount];
    tail = new int[graph.edgeCount()];
    head = new int[graph.edgeCount()];
    tailDart = new int[graph.edgeCount()];
    Arrays.fill(number, NONE);
    int[] dartsSeen = new int[vertexCount];
    for (int root = 0; discovered < vertexCount; root++) {
      if (number[root] == NONE) {
        int vertex = discover(root, NONE);
        while (vertex != NONE) {
          vertex = advance(vertex, dartsSeen);
        }
      }
    }
  }

  /** Takes fronds until the search moves on to a child or back to the parent, and returns that. */
  private int advance(int vertex, int[] dartsSeen) {
    int at = original[vertex];
    int toParent = isRoot(vertex) ? NONE : Graph.twin(tailDart[parentArc[vertex]]);
    int degree = graph.degree(at);
    for (int i = dartsSeen[vertex]; i < degree; i++) {
      int dart = graph.dart(at, i);
      int neighbour = graph.vertexOf(Graph.twin(dart));
      int reached = number[neighbour];
      if (reached == NONE) {
        dartsSeen[vertex] = i + 1;
        return discover(neighbour, addArc(vertex, discovered, dart));
      }
      if (reached < vertex && dart != toParent) {
        addArc(vertex, reached, dart);
        frondCount++;
        reach(vertex, reached);
      }
    }
    if (isRoot(vertex)) {
      return NONE;
    }
    int parent = tail[parentArc[vertex]];
    reach(parent, low[vertex]);
    reach(parent, secondLow[vertex]);
    return parent;
  }

  private int discover(int originalVertex, int arc) {
    int vertex = discovered++;
    number[originalVertex] = vertex;
    original[vertex] = originalVertex;
    parentArc[vertex] = arc;
    low[vertex] = vertex;
    secondLow[vertex] = vertex;
    return vertex;
  }

  private int addArc(int from, int to, int dart) {
    tail[arcCount] = from;
    head[arcCount] = to;
    tailDart[arcCount] = dart;
    return arcCount++;
  }

  private void reach(int vertex, int target) {
    int lowest = low[vertex];
    if (target != lowest) {
      low[vertex] = Math.min(lowest, target);
      secondLow[vertex] = Math.min(secondLow[vertex], Math.max(lowest, target));
    }
  }

  Graph graph() {
    return graph;
  }

  int vertexCount() {
    return number.length;
  }

  public int arcCount() {
    return arcCount;
  }

  int frondCount() {
    return frondCount;
  }

  int number(int originalVertex) {
    return number[originalVertex];
  }

  public int original(int vertex) {
    return original[vertex];
  }

  public boolean isRoot(int vertex) {
    return parentArc[vertex] == NONE;
  }

  public int tail(int arc) {
    return tail[arc];
  }

  public int head(int arc) {
    return head[arc];
  }

  /** The dart of the graph by which an arc leaves its tail. */
  public int tailDart(int arc) {
    return tailDart[arc];
  }

  public boolean isTreeArc(int arc) {
    return head[arc] > tail[arc];
  }

  /** The smallest vertex that an arc leads to by tree arcs and at most one frond. */
  int lowpoint(int arc) {
    return isTreeArc(arc) ? low[head[arc]] : head[arc];
  }

  /** Whether an arc is the first of its block: nothing returns from it to above its tail. */
  public boolean startsBlock(int arc) {
    return lowpoint(arc) >= tail[arc];
  }

  /** Whether fronds return from below a tree arc to two or more vertices above its tail. */
  boolean isChordal(int treeArc) {
    return secondLow[head[treeArc]] < tail[treeArc];
  }

  /** The arcs by lowpoint, with ties broken as chordal tree arcs, fronds, other tree arcs. */
  int[] arcsChordalFirst() {
    return arcsByLowpoint(-1);
  }

  /** The arcs by lowpoint, with ties broken as other tree arcs, fronds, chordal tree arcs. */
  int[] arcsChordalLast() {
    return arcsByLowpoint(1);
  }

  private int[] arcsByLowpoint(int chordalOffset) {
    int[] start = new int[3 * vertexCount() + 1];
    for (int arc = 0; arc < arcCount; arc++) {
      start[sortKey(arc, chordalOffset) + 1]++;
    }
    for (int key = 1; key < start.length; key++) {
      start[key] += start[key - 1];
    }
    int[] sorted = new int[arcCount];
    for (int arc = 0; arc < arcCount; arc++) {
      sorted[start[sortKey(arc, chordalOffset)]++] = arc;
    }
    return sorted;
  }

  private int sortKey(int arc, int chordalOffset) {
    int key = 3 * lowpoint(arc) + 1;
    return isTreeArc(arc) ? key + (isChordal(arc) ? chordalOffset : -chordalOffset) : key;
  }

  /**
   * The steps of another search of this tree, which takes the arcs out of each vertex in the given
   * order. A step is {@code arc} along an arc, or {@code ~arc} back up a tree arc.
   */
  int[] tour(int[] order) {
    int[] first = new int[vertexCount()];
    int[] sibling = new int[arcCount];
    Arrays.fill(first, NONE);
    for (int i = arcCount - 1; i >= 0; i--) {
      int arc = order[i];
      sibling[arc] = first[tail[arc]];
      first[tail[arc]] = arc;
    }
    int[] steps = new int[2 * arcCount - frondCount];
    for (int root = 0, taken = 0; taken < steps.length; root++) {
      if (isRoot(root)) {
        taken = tourComponent(root, first, sibling, steps, taken);
      }
    }
    return steps;
  }

  private int tourComponent(int root, int[] first, int[] sibling, int[] steps, int offset) {
    int taken = offset;
    int vertex = root;
    int arc = first[root];
    while (arc != NONE || vertex != root) {
      if (arc == NONE) {
        int back = parentArc[vertex];
        steps[taken++] = ~back;
        vertex = tail[back];
        arc = sibling[back];
      } else if (isTreeArc(arc)) {
        steps[taken++] = arc;
        vertex = head[arc];
        arc = first[vertex];
      } else {
        steps[taken++] = arc;
        arc = sibling[arc];
      }
    }
    return taken;
  }
}
