package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;

/**
 * A depth-first search, which directs each edge other than a loop: as a <em>tree arc</em> down to a
 * child, or as a <em>frond</em> up to an ancestor.
 *
 * <p>Vertices and arcs are renumbered in the order of their discovery. So an ancestor is smaller
 * than its descendants, and later passes find what they need close together in memory.
 */
public final class PalmTree {
  static final int NONE = -1;

  /** The parent arc of a root. Its complement is the step that ends a {@link Tour}. */
  static final int NO_ARC = Integer.MAX_VALUE;

  // The kinds of arcs. A tree arc is chordal if fronds return from below it to two or more
  // vertices above its tail.
  static final int CHORDAL = 0;
  static final int FROND = 1;
  static final int PLAIN = 2;

  private final FlatGraph graph;
  private final int[] number;
  private final int[] original;
  private final int[] parentArc;

  /** The two smallest vertices among a vertex and the heads of the fronds out of its subtree. */
  private final int[] low;

  private final int[] secondLow;
  private final int[] tail;
  private final int[] head;
  private final int[] tailDart;

  /** For each arc: four times its lowpoint, plus its kind. */
  private final int[] rank;

  private final ScratchList roots;
  private int vertexCount;
  private int arcCount;

  /**
   * A tree without any component yet, with room for so many vertices and edges; see {@link
   * #search}.
   */
  public PalmTree(FlatGraph graph, int vertices, int edges, Scratch scratch) {
    this.graph = graph;
    number = scratch.filled(graph.vertexCount(), NONE);
    original = scratch.ints(vertices);
    parentArc = scratch.ints(vertices);
    low = scratch.ints(vertices);
    secondLow = scratch.ints(vertices);
    int arcs = edges + 1;
    tail = scratch.ints(arcs);
    head = scratch.ints(arcs);
    tailDart = scratch.ints(arcs);
    rank = scratch.ints(arcs);
    roots = new ScratchList(scratch, 4);
  }

  /** The tree of all components. */
  public static PalmTree of(DartLists lists, Scratch scratch) {
    var palm =
        new PalmTree(lists.graph, lists.graph.vertexCount(), lists.graph.edgeCount(), scratch);
    for (int root = 0; palm.vertexCount < lists.graph.vertexCount(); root++) {
      if (palm.number[root] == NONE) {
        palm.search(lists, root);
      }
    }
    return palm;
  }

  public static PalmTree of(Graph graph, Scratch scratch) {
    return of(DartLists.of(graph, scratch), scratch);
  }

  /** The tree of one component, whose root is the given vertex. */
  public static PalmTree from(int root, Graph graph, Scratch scratch) {
    DartLists lists = DartLists.of(graph, scratch);
    var palm = new PalmTree(lists.graph, graph.vertexCount(), graph.edgeCount(), scratch);
    palm.search(lists, root);
    return palm;
  }

  /** Adds the component of a vertex of the graph that has not been reached. */
  public void search(DartLists lists, int root) {
    int[] ends = graph.ends();
    int[] following = lists.following;
    int vertex = discover(root, NO_ARC);
    roots.add(vertex);
    int dart = lists.first[root];
    int toParent = 0; // Nothing is above a root, so there any dart will do.
    while (true) {
      if (dart == NONE) {
        int arc = parentArc[vertex];
        if (arc == NO_ARC) {
          return;
        }
        vertex = ascend(arc, vertex);
        dart = following[tailDart[arc]];
        toParent = isRoot(vertex) ? 0 : Graph.twin(tailDart[parentArc[vertex]]);
        continue;
      }
      int neighbour = ends[Graph.twin(dart)];
      int reached = number[neighbour];
      tail[arcCount] = vertex;
      tailDart[arcCount] = dart;
      if (reached == NONE) {
        head[arcCount] = vertexCount;
        vertex = discover(neighbour, arcCount++);
        toParent = Graph.twin(dart);
        dart = lists.first[neighbour];
      } else {
        // Whether this is a frond cannot be predicted, so it is written either way, and counted if
        // it leads up and not to the parent. The sign bit does that without a branch.
        int isFrond = ((reached - vertex) & -(dart ^ toParent)) >> 31;
        head[arcCount] = reached;
        rank[arcCount] = 4 * reached + FROND;
        arcCount -= isFrond;
        reach(vertex, vertex + ((reached - vertex) & isFrond));
        dart = following[dart];
      }
    }
  }

  /** Completes a tree arc, and returns its tail. */
  private int ascend(int arc, int child) {
    int parent = tail[arc];
    rank[arc] = 4 * low[child] + (PLAIN & ~((secondLow[child] - parent) >> 31));
    reach(parent, low[child]);
    reach(parent, secondLow[child]);
    return parent;
  }

  private int discover(int originalVertex, int arc) {
    int vertex = vertexCount++;
    number[originalVertex] = vertex;
    original[vertex] = originalVertex;
    parentArc[vertex] = arc;
    low[vertex] = vertex;
    secondLow[vertex] = vertex;
    return vertex;
  }

  private void reach(int vertex, int target) {
    int lowest = low[vertex];
    low[vertex] = Math.min(lowest, target);
    // If the two are equal, the last term is too large to count.
    int unlessEqual = (((lowest ^ target) - 1) >> 31) >>> 1;
    secondLow[vertex] = Math.min(secondLow[vertex], Math.max(lowest, target) | unlessEqual);
  }

  FlatGraph graph() {
    return graph;
  }

  ScratchList roots() {
    return roots;
  }

  int vertexCount() {
    return vertexCount;
  }

  public int arcCount() {
    return arcCount;
  }

  int frondCount() {
    return arcCount - vertexCount + roots.size();
  }

  public int number(int originalVertex) {
    return number[originalVertex];
  }

  public int original(int vertex) {
    return original[vertex];
  }

  public boolean isRoot(int vertex) {
    return parentArc[vertex] == NO_ARC;
  }

  public int parentArc(int vertex) {
    return parentArc[vertex];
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
    return kind(arc) != FROND;
  }

  int kind(int arc) {
    return rank[arc] & 3;
  }

  /** The smallest vertex that an arc leads to by tree arcs and at most one frond. */
  public int lowpoint(int arc) {
    return rank[arc] >> 2;
  }

  /** Whether an arc is the first of its block: nothing returns from it to above its tail. */
  public boolean startsBlock(int arc) {
    return lowpoint(arc) >= tail[arc];
  }

  /**
   * Numbers the blocks, with the loops last, and returns how many there are.
   *
   * @param blockOf is given the block of each edge
   */
  public int labelBlocks(int[] blockOf, Scratch scratch) {
    int blocks = 0;
    int[] blockAbove = scratch.ints(vertexCount);
    for (int arc = 0; arc < arcCount; arc++) {
      int block = startsBlock(arc) ? blocks++ : blockAbove[tail[arc]];
      // A frond has the block of the tree arc into its tail, so writing that again does no harm.
      blockAbove[Math.max(tail[arc], head[arc])] = block;
      blockOf[Graph.edgeOf(tailDart[arc])] = block;
    }

    for (int dart = 0; arcCount < graph.edgeCount() && dart < graph.dartCount(); dart += 2) {
      if (graph.vertexOf(dart) == graph.vertexOf(Graph.twin(dart))) {
        blockOf[Graph.edgeOf(dart)] = blocks++;
      }
    }
    return blocks;
  }
}
