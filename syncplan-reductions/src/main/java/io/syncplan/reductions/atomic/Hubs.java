package io.syncplan.reductions.atomic;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.SolutionSpace;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A weak instance as an atomic one. Each atom gets a <em>hub</em>, a vertex for all that lies
 * outside its disc, and each pipe a <em>spoke</em>, an edge between its two hubs. The spokes cut
 * each sphere open into a disc, so what remains is to fix the rotations of the hubs.
 */
final class Hubs {
  private final WeakInstance problem;
  private final Graph graph;

  /** The hubs follow the vertices in the order of the atoms, and the spokes follow the edges. */
  private final AtomicInstance withHubs;

  Hubs(WeakInstance problem) {
    this.problem = problem;
    graph = problem.graph();
    AtomicInstance atoms = problem.atoms();
    int n = graph.vertexCount();
    int m = graph.edgeCount();
    int[] ends = new int[2 * (m + atoms.pipeCount())];
    Arrays.setAll(
        ends,
        dart -> dart < 2 * m ? graph.vertexOf(dart) : n + atoms.pipeAtom(dart / 2 - m, dart % 2));
    Graph all =
        Graph.of(n + atoms.atomCount(), ends)
            .withIds(
                v -> v < n ? graph.vertexId(v) : atoms.atomId(v - n) + ":outside",
                e -> e < m ? graph.edgeId(e) : atoms.pipeId(e - m) + ":spoke");
    withHubs =
        new AtomicInstance(
            all, atoms, v -> v < n ? atoms.atomOf(v) : v - n, e -> e < m ? atoms.pipeOf(e) : e - m);
  }

  /** The spokes at a hub in its rotation. It sees the rim from outside, and so reversed. */
  private List<String> spokes(int atom) {
    return Lists.reverse(Arrays.stream(problem.rim(atom)).mapToObj(end -> spoke(end / 2)).toList());
  }

  private String spoke(int pipe) {
    return withHubs.graph().edgeId(graph.edgeCount() + pipe);
  }

  Reduced<WeakEmbedding> reduce() {
    Reduced<AtomicEmbedding> atomic = new AtomicKind().reduce(withHubs);
    var trees = new HashMap<Integer, PqTree>();
    for (int atom = 0; atom < withHubs.atomCount(); atom++) {
      // A leaf is the position of its spoke among the hub's darts, which ascend as the ends do.
      int[] sorted = Arrays.stream(problem.rim(atom)).sorted().toArray();
      String[] leaves =
          Arrays.stream(problem.rim(atom))
              .mapToObj(end -> Integer.toString(Arrays.binarySearch(sorted, end)))
              .toArray(String[]::new);
      Collections.reverse(Arrays.asList(leaves));
      trees.put(graph.vertexCount() + atom, PqTree.f(leaves));
    }
    Graph cut = atomic.instance().graph();
    Reduced<AtomicEmbedding> fixed =
        atomic.restrict(trees, hub -> leaf -> cut.dart(hub, Integer.parseInt(leaf.edge())));
    return SolutionSpace.mapped(fixed, this::withoutHubs);
  }

  /**
   * A mouth also sees the rim from outside, so a pipe's edges come before its spoke, in reverse.
   */
  private WeakEmbedding withoutHubs(AtomicEmbedding embedding) {
    var pipes = new LinkedHashMap<String, List<String>>();
    for (int pipe = 0; pipe < withHubs.pipeCount(); pipe++) {
      int[] order = embedding.pipe(pipe);
      Ints.reverse(order);
      Ints.rotate(order, -Ints.indexOf(order, graph.edgeCount() + pipe));
      pipes.put(
          withHubs.pipeId(pipe), Arrays.stream(order).skip(1).mapToObj(graph::edgeId).toList());
    }
    int[] next = IntStream.range(0, graph.dartCount()).map(embedding.rotations()::next).toArray();
    return new WeakEmbedding(RotationSystem.of(graph, next), pipes);
  }

  private AtomicEmbedding withHubs(WeakEmbedding embedding) {
    Graph all = withHubs.graph();
    var rotations = new HashMap<String, List<String>>();
    for (int vertex = 0; vertex < all.vertexCount(); vertex++) {
      int atom = vertex - graph.vertexCount();
      String id = all.vertexId(vertex);
      rotations.put(id, atom < 0 ? embedding.rotations().rotation(id) : spokes(atom));
    }
    var pipes = new HashMap<String, List<String>>();
    for (int pipe = 0; pipe < withHubs.pipeCount(); pipe++) {
      var order = new ArrayList<>(embedding.pipes().getOrDefault(withHubs.pipeId(pipe), List.of()));
      order.add(spoke(pipe));
      pipes.put(withHubs.pipeId(pipe), Lists.reverse(order));
    }
    return AtomicEmbedding.of(withHubs, RotationSystem.of(all, rotations), pipes);
  }

  void paint(Optional<WeakEmbedding> embedding, Labels labels, Canvas canvas) {
    Labels shown = (kind, id) -> graph.findVertex(id).isPresent() ? labels.of(kind, id) : "outside";
    new AtomicPainter().paint(withHubs, embedding.map(this::withHubs), shown, canvas);
    canvas.note(
        "In each atom, the vertex 'outside' stands for all that lies beyond the disc's rim.");
  }
}
