package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * A random simple plane graph. It starts as a tree, whose edge i joins vertex i + 1 to its smaller
 * parent, and grows by cutting ears off its faces. So every prefix of its edges is plane too.
 */
public final class PlaneGraph {
  private final int vertexCount;
  private final RandomSource random;
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList next = new IntArrayList();
  private final IntArrayList previous = new IntArrayList();
  private final LongHashSet adjacent = new LongHashSet();

  private PlaneGraph(int vertexCount, RandomSource random) {
    this.vertexCount = vertexCount;
    this.random = random;
  }

  /** A random tree, filled up to nearly a triangulation. */
  public static PlaneGraph dense(int vertexCount, RandomSource random) {
    var graph = new PlaneGraph(vertexCount, random);
    for (int vertex = 1; vertex < vertexCount; vertex++) {
      // Either end of a random edge would favour hubs; the younger end never does.
      int after = vertex == 1 ? -1 : 2 * random.below(vertex - 1) + 1;
      graph.addEdge(after < 0 ? 0 : graph.ends.get(after), after, vertex, -1);
    }
    return graph.filled();
  }

  /** The edges of a connected embedding, with their numbers, filled up in a new random way. */
  public static PlaneGraph around(RotationSystem rotations, RandomSource random) {
    Graph given = rotations.graph();
    var graph = new PlaneGraph(given.vertexCount(), random);
    for (int edge = 0; edge < given.edgeCount(); edge++) {
      graph.addEdge(given.source(edge), -1, given.target(edge), -1);
    }
    for (int dart = 0; dart < given.dartCount(); dart++) {
      graph.link(dart, rotations.next(dart));
    }
    return graph.filled();
  }

  /** A connected random plane graph with about as many edges as the density asks for. */
  public static RotationSystem connected(int vertexCount, RandomSource random) {
    return dense(vertexCount, random).thinned(vertexCount - 1, random.edgesFor(vertexCount));
  }

  private PlaneGraph filled() {
    var candidates = IntArrayList.newListWith(IntStream.range(0, ends.size()).toArray());
    while (candidates.notEmpty()) {
      candidates.swap(random.below(candidates.size()), candidates.size() - 1);
      int first = candidates.removeAtIndex(candidates.size() - 1);
      int arriving = Graph.twin(next.get(Graph.twin(first)));
      int from = ends.get(first);
      int to = ends.get(arriving);
      if (from != to && !adjacent.contains(pair(from, to))) {
        int before = previous.get(first);
        candidates.add(ends.size());
        candidates.add(Graph.twin(before));
        addEdge(from, before, to, arriving);
      }
    }
    return this;
  }

  private void addEdge(int from, int afterAtFrom, int to, int afterAtTo) {
    adjacent.add(pair(from, to));
    addDart(from, afterAtFrom);
    addDart(to, afterAtTo);
  }

  private void addDart(int vertex, int after) {
    int dart = ends.size();
    ends.add(vertex);
    next.add(dart);
    previous.add(dart);
    if (after >= 0) {
      link(dart, next.get(after));
      link(after, dart);
    }
  }

  private void link(int dart, int following) {
    next.set(dart, following);
    previous.set(following, dart);
  }

  private long pair(int a, int b) {
    return (long) Math.min(a, b) * vertexCount + Math.max(a, b);
  }

  /** The same graph, numbered along a random depth-first search, which becomes its first tree. */
  public PlaneGraph winding() {
    Graph graph = Graph.of(vertexCount, ends.toArray());
    int[] number = new int[vertexCount];
    int[] newDart = new int[ends.size()];
    Arrays.fill(newDart, -1);
    var stack = new IntArrayList(vertexCount > 0 ? random.shuffle(graph.darts(0)) : new int[0]);
    int found = 0;
    while (stack.notEmpty()) {
      int dart = stack.removeAtIndex(stack.size() - 1);
      int vertex = graph.vertexOf(Graph.twin(dart));
      if (vertex > 0 && number[vertex] == 0) {
        newDart[dart] = 2 * found;
        newDart[Graph.twin(dart)] = 2 * found + 1;
        number[vertex] = ++found;
        stack.addAll(random.shuffle(graph.darts(vertex)));
      }
    }
    int[] oldDart = new int[newDart.length];
    for (int dart = 0, other = 2 * found; dart < newDart.length; dart++) {
      newDart[dart] = newDart[dart] < 0 ? other++ : newDart[dart];
      oldDart[newDart[dart]] = dart;
    }
    var wound = new PlaneGraph(vertexCount, random);
    for (int dart = 0; dart < oldDart.length; dart += 2) {
      wound.addEdge(number[ends.get(oldDart[dart])], -1, number[ends.get(oldDart[dart + 1])], -1);
    }
    for (int dart = 0; dart < newDart.length; dart++) {
      wound.link(newDart[dart], newDart[next.get(dart)]);
    }
    return wound;
  }

  /** The parent in the first tree of any vertex but 0. */
  public int parent(int vertex) {
    return ends.get(2 * (vertex - 1));
  }

  /** Keeps the first {@code fixed} edges with their numbers, and random others up to a total. */
  public RotationSystem thinned(int fixed, int total) {
    int edgeCount = ends.size() / 2;
    int[] newDart = new int[ends.size()];
    var keptEnds = new IntArrayList();
    for (int edge = 0; edge < edgeCount; edge++) {
      boolean keep = edge < fixed || random.below(edgeCount - edge) < total - keptEnds.size() / 2;
      for (int dart = 2 * edge; dart < 2 * edge + 2; dart++) {
        newDart[dart] = keep ? keptEnds.size() : -1;
        if (keep) {
          keptEnds.add(ends.get(dart));
        }
      }
    }
    int[] keptNext = new int[keptEnds.size()];
    for (int dart = 0; dart < newDart.length; dart++) {
      if (newDart[dart] >= 0) {
        int following = next.get(dart);
        while (newDart[following] < 0) {
          following = next.get(following);
        }
        keptNext[newDart[dart]] = newDart[following];
      }
    }
    return RotationSystem.of(Graph.of(vertexCount, keptEnds.toArray()), keptNext);
  }
}
