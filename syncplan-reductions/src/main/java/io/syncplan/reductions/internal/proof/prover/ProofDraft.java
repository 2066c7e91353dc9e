package io.syncplan.reductions.internal.proof.prover;

import static io.syncplan.model.Graph.twin;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.internal.proof.ProofStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The proof that is being written: its steps so far, and the instance that they lead to. Darts get
 * the same numbers as in the checker.
 */
final class ProofDraft {
  static final int NONE = -1;

  /** Three darts of a vertex in their reference order, and the number of their cell. */
  record QVertex(int cell, ImmutableIntArray darts) {}

  private final List<ProofStep> steps = new ArrayList<>();
  private final List<QVertex> qVertices = new ArrayList<>();
  private final IntArrayList vertexOf = new IntArrayList();
  private final IntArrayList mate = new IntArrayList();

  /** The darts of each vertex, ascending. */
  private final List<int[]> darts = new ArrayList<>();

  ProofDraft(SyncPlanInstance instance) {
    Graph graph = instance.graph();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      addEdge();
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      addVertex(graph.darts(vertex));
    }
    for (Pipe pipe : instance.pipes()) {
      for (int i = 0; i < pipe.degree(); i++) {
        match(pipe.dartAtU(i), pipe.dartAtV(i));
      }
    }
    var expansions = new TreeMap<Integer, Runnable>();
    for (int index = 0; index < instance.cells().size(); index++) {
      Cell cell = instance.cells().get(index);
      for (int i = 0; i < cell.size(); i++) {
        int number = index;
        int[] rotation = cell.rotation(i);
        expansions.put(cell.vertex(i), () -> expand(number, rotation));
      }
    }
    expansions.values().forEach(Runnable::run);
  }

  /** Replaces a Q-vertex by a tree of Q-vertices of degree three. */
  private void expand(int cell, int[] rotation) {
    if (rotation.length < 3) {
      return;
    }
    darts.set(vertexOf(rotation[0]), new int[0]);
    var queue = IntArrayList.newListWith(rotation);
    for (int head = 0; head < queue.size(); head += 2) {
      boolean isLast = queue.size() - head == 3;
      int third = isLast ? queue.removeAtIndex(head + 2) : addEdge();
      var three = ImmutableIntArray.of(queue.get(head), queue.get(head + 1), third);
      addVertex(three.toArray());
      qVertices.add(new QVertex(cell, three));
      if (!isLast) {
        queue.add(twin(third));
      }
    }
  }

  List<ProofStep> steps() {
    return steps;
  }

  List<QVertex> qVertices() {
    return qVertices;
  }

  int vertexCount() {
    return darts.size();
  }

  int vertexOf(int dart) {
    return vertexOf.get(dart);
  }

  int farEnd(int dart) {
    return vertexOf(twin(dart));
  }

  /** The darts of a vertex, ascending; not to be changed. */
  int[] darts(int vertex) {
    return darts.get(vertex);
  }

  int degree(int vertex) {
    return darts(vertex).length;
  }

  int mate(int dart) {
    return mate.get(dart);
  }

  /** The other end of a vertex's pipe, or NONE. */
  int otherEnd(int vertex) {
    int dart = degree(vertex) == 0 ? NONE : mate(darts(vertex)[0]);
    return dart == NONE ? NONE : vertexOf(dart);
  }

  /** Whether a vertex has a pipe of degree above three. A smaller one needs no operation. */
  boolean hasLargePipe(int vertex) {
    return degree(vertex) > 3 && otherEnd(vertex) != NONE;
  }

  /** Adds a step that changes nothing. */
  void conclude(ProofStep step) {
    steps.add(step);
  }

  /**
   * Forgets a pipe that can always be satisfied. That needs no step, since a proof is free to
   * ignore a pipe.
   */
  void dropPipe(int vertex) {
    for (int dart : darts(vertex)) {
      mate.set(mate(dart), NONE);
      mate.set(dart, NONE);
    }
  }

  /** Makes one pipe of two, given the darts of each branch at the two poles. */
  void linkPipes(int[] atPole, int[] atPartner) {
    steps.add(new ProofStep.Transitive(atPole[0], atPartner[0]));
    for (int i = 0; i < atPole.length; i++) {
      match(mate(atPole[i]), mate(atPartner[i]));
      mate.set(atPole[i], NONE);
      mate.set(atPartner[i], NONE);
    }
  }

  /** EncapsulateAndJoin, given the darts of both ends grouped by their blocks. */
  void join(int vertex, List<int[]> groups) {
    int otherEnd = otherEnd(vertex);
    steps.add(new ProofStep.Join(darts(vertex)[0]));
    for (int dart : darts(vertex)) {
      int edge = addEdge();
      match(mate(dart), twin(edge));
      match(dart, edge);
    }
    darts.set(vertex, new int[0]);
    darts.set(otherEnd, new int[0]);
    for (int[] group : groups) {
      addVertex(mates(group));
      addVertex(group.clone());
    }
  }

  /**
   * Links the pipes at a bond and joins the cut-vertices at their other ends, with the bond's plain
   * edges as those of the join. The largest part of each vertex keeps its number.
   *
   * @param atPole the first darts of the branches that are left behind, with the step's dart first
   * @param atPartner their last darts
   */
  void joinAtBond(int[] atPole, int[] atPartner, List<int[]> blocksAtU, List<int[]> blocksAtV) {
    steps.add(new ProofStep.BondJoin(atPole[0], atPartner[0]));
    var across = new TreeMap<Integer, Integer>();
    for (int i = 0; i < atPole.length; i++) {
      across.put(atPole[i], atPartner[i]);
    }
    var renewed = new IntArrayList();
    across.forEach(
        (first, last) -> {
          int edge = addEdge();
          renewed.add(edge);
          match(mate(first), edge);
          match(mate(last), twin(edge));
          mate.set(first, NONE);
          mate.set(last, NONE);
        });
    moveOut(List.of(atPole), renewed.toArray());
    moveOut(List.of(atPartner), Arrays.stream(renewed.toArray()).map(Graph::twin).toArray());
    for (List<int[]> blocks : List.of(blocksAtU, blocksAtV)) {
      var small = new ArrayList<>(blocks);
      small.remove(Collections.max(blocks, Comparator.comparingInt(block -> block.length)));
      moveOut(small.stream().map(this::mates).toList());
      moveOut(small);
    }
  }

  /**
   * Moves some darts and their mates to new vertices, whose last darts lead back. It returns the
   * dart that takes the place of the set.
   */
  int split(int[] set, ImmutableIntArray via) {
    steps.add(new ProofStep.SplitOff(ImmutableIntArray.copyOf(set), via));
    int here = splitOff(set);
    int there = splitOff(mates(set));
    match(here, there);
    match(twin(here), twin(there));
    return twin(here);
  }

  private int splitOff(int[] set) {
    int link = addEdge();
    moveOut(List.of(Ints.concat(set, new int[] {link})), twin(link));
    return link;
  }

  /**
   * Moves each set of darts from their common vertex to a new one. The old vertex gets the darts
   * {@code added}, which belong to new edges.
   */
  private void moveOut(List<int[]> sets, int... added) {
    int vertex = vertexOf(sets.get(0)[0]);
    sets.forEach(set -> addVertex(set.clone()));
    int[] rest = new int[degree(vertex) + added.length];
    int count = 0;
    for (int dart : darts(vertex)) {
      if (vertexOf(dart) == vertex) {
        rest[count++] = dart;
      }
    }
    for (int dart : added) {
      vertexOf.set(dart, vertex);
      rest[count++] = dart;
    }
    darts.set(vertex, Arrays.copyOf(rest, count));
  }

  int[] mates(int[] some) {
    int[] mates = new int[some.length];
    Arrays.setAll(mates, i -> mate(some[i]));
    return mates;
  }

  private void match(int dart, int other) {
    mate.set(dart, other);
    mate.set(other, dart);
  }

  private int addEdge() {
    for (int end = 0; end < 2; end++) {
      vertexOf.add(NONE);
      mate.add(NONE);
    }
    return mate.size() - 2;
  }

  private void addVertex(int[] its) {
    Arrays.sort(its);
    for (int dart : its) {
      vertexOf.set(dart, darts.size());
    }
    darts.add(its);
  }
}
