package io.syncplan.reductions.internal.proof.narrator;

import static io.syncplan.model.Graph.twin;

import io.syncplan.model.Graph;
import io.syncplan.reductions.internal.proof.ProofStep;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The instance that the steps so far have led to, with a name for each vertex and edge. A vertex
 * that a step makes of "v" is "piece 1 of v", "piece 2 of v" and so on, and new edges are "+1",
 * "+2" and so on. As in a proof, a vertex is given by any of its darts.
 */
final class NamedInstance {
  private static final int MOST_LISTED = 8;

  private final CheckerView checker;
  private final Graph given;
  private final IntFunction<String> vertexName;
  private final IntFunction<String> edgeName;

  /** For each dart: the given vertex that its vertex was made of. */
  private final IntArrayList origin = new IntArrayList();

  /** For each given vertex: the object that stands for it, unless it was a tree from the start. */
  private final Object[] whole;

  private final int[] pieceCount;
  private final Map<Object, String> names = new HashMap<>();
  private final Map<String, Integer> timesUsed = new HashMap<>();

  NamedInstance(
      CheckerView checker,
      Graph given,
      IntFunction<String> vertexName,
      IntFunction<String> edgeName) {
    this.checker = checker;
    this.given = given;
    this.vertexName = vertexName;
    this.edgeName = edgeName;
    whole = new Object[given.vertexCount()];
    pieceCount = new int[given.vertexCount()];
    for (int dart = 0; dart < given.dartCount(); dart++) {
      origin.add(given.vertexOf(dart));
      if (dartsAt(dart).length == given.degree(given.vertexOf(dart))) {
        whole[given.vertexOf(dart)] = vertexOf(dart);
      }
    }
    traceNewDarts();
  }

  void apply(ProofStep step) {
    checker.apply().accept(step);
    traceNewDarts();
  }

  /** A new dart has an older one at its vertex, across its pipe, or else across its edge. */
  private void traceNewDarts() {
    for (int dart = origin.size(); dart < checker.dartCount().getAsInt(); dart++) {
      int older = mate(dart) >= 0 && mate(dart) < dart ? mate(dart) : twin(dart);
      origin.add(origin.get(dartsAt(dart)[0] < dart ? dartsAt(dart)[0] : older));
    }
  }

  int dartCount() {
    return origin.size();
  }

  int origin(int dart) {
    return origin.get(dart);
  }

  Object vertexOf(int dart) {
    return checker.vertexOf().apply(dart);
  }

  int[] dartsAt(int dart) {
    return checker.dartsAt().apply(dart);
  }

  int mate(int dart) {
    return checker.mate().applyAsInt(dart);
  }

  int[] mates(int[] darts) {
    return Arrays.stream(darts).map(this::mate).toArray();
  }

  /** The name of a dart's vertex. Two vertices with one label are told apart by a number. */
  String vertex(int dart) {
    return names.computeIfAbsent(vertexOf(dart), vertex -> newName(vertex, origin(dart)));
  }

  private String newName(Object vertex, int from) {
    String name = vertexName.apply(from);
    if (!vertex.equals(whole[from])) {
      name = "piece " + ++pieceCount[from] + " of " + name;
    }
    int times = timesUsed.merge(name, 1, Integer::sum);
    return times == 1 ? name : name + " #" + times;
  }

  /** Names the other end of a dart's pipe after the dart's own vertex. */
  void nameMirrorOf(int dart) {
    names.put(vertexOf(mate(dart)), "the mirror of " + vertex(dart));
  }

  String edge(int dart) {
    int edge = Graph.edgeOf(dart);
    return edge < given.edgeCount() ? edgeName.apply(edge) : "+" + (edge - given.edgeCount() + 1);
  }

  String edges(int[] darts) {
    return list(darts.length, i -> edge(darts[i]));
  }

  /** Joins items as "a, b and c", and ends a long list with the number of those left out. */
  static String list(int count, IntFunction<String> item) {
    String[] shown = new String[Math.min(count, MOST_LISTED)];
    Arrays.setAll(
        shown,
        i -> i == MOST_LISTED - 1 && count > MOST_LISTED ? (count - i) + " more" : item.apply(i));
    int last = shown.length - 1;
    return last == 0
        ? shown[0]
        : String.join(", ", List.of(shown).subList(0, last)) + " and " + shown[last];
  }
}
