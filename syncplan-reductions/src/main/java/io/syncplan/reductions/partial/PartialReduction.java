package io.syncplan.reductions.partial;

import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.Assembler;
import io.syncplan.reductions.internal.Loops;
import io.syncplan.reductions.internal.SolutionSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Keeps the graph with its numbers, and matches a fixed vertex with the <em>cap</em> of a gadget
 * that allows exactly the rotations that it may have. A loop fits anywhere, so it becomes a pendant
 * edge.
 */
final class PartialReduction {
  /** A vertex of a rim that stands for a face, with its darts along the rim and to the cap. */
  private record FaceVertex(int vertex, IntArrayList alongRim, IntArrayList toCap) {}

  /** The edge by which the reduction itself knows that the answer is no. */
  private record StrandedEdge(String edge, String from) implements Reduced.Origins {
    @Override
    public Optional<String> describe(int vertex, Labels labels) {
      return phrase("edge %s, which leads from %s to a fixed vertex in another face", labels);
    }

    @Override
    public Optional<String> refutation(Labels labels) {
      return phrase("edge %s leads from %s to a fixed vertex in another face", labels);
    }

    private Optional<String> phrase(String pattern, Labels labels) {
      return Optional.of(
          pattern.formatted(labels.quoted("edge", edge), labels.quoted("vertex", from)));
    }
  }

  private final Graph graph;
  private final FixedPart fixed;
  private final Assembler reduced;

  /** For each added vertex, what it is; and for it and each added edge, whose gadget it is in. */
  private final List<String> roles = new ArrayList<>();

  private final IntArrayList vertexOwners = new IntArrayList();
  private final IntArrayList edgeOwners = new IntArrayList();

  /** The vertex whose gadget is being built. */
  private int owner;

  private final Loops loops;

  private PartialReduction(FixedPart fixed, Loops loops) {
    this.loops = loops;
    this.fixed = fixed;
    graph = fixed.graph();
    reduced = new Assembler(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      owner = graph.source(edge);
      reduced.addEdge(owner, loops.setsAside(graph, edge) ? addVertex("end") : graph.target(edge));
    }
  }

  static Reduced<RotationSystem> of(PartiallyEmbeddedGraph problem) {
    var reduction = new PartialReduction(problem.fixed(), Loops.SET_ASIDE);
    Optional<Bridges> bridges = problem.faceTree().map(tree -> new Bridges(problem.fixed(), tree));
    OptionalInt stranded = bridges.map(Bridges::stranded).orElse(OptionalInt.empty());
    if (stranded.isPresent()) {
      return reduction.refute(stranded.getAsInt());
    }
    return reduction
        .space(bridges)
        .orWithLoops(() -> new PartialReduction(problem.fixed(), Loops.KEPT).space(bridges))
        .reduced(reduction::describe);
  }

  private SolutionSpace<RotationSystem> space(Optional<Bridges> bridges) {
    fixed.vertices().forEach(vertex -> constrain(vertex, bridges));
    return finish();
  }

  /** Adds a stand-in for the no: two cycles that have to cross at their one common vertex. */
  private Reduced<RotationSystem> refute(int stranded) {
    owner = graph.vertexOf(stranded);
    int crossing = addVertex("crossing");
    int[] ends = {addVertex("end"), addVertex("end")};
    int[] rotation = new int[4];
    Arrays.setAll(rotation, i -> addEdge(crossing, ends[i % 2]));
    reduced.addFixedVertex(crossing, rotation);
    return finish()
        .reduced(new StrandedEdge(graph.edgeId(Graph.edgeOf(stranded)), graph.vertexId(owner)));
  }

  private void constrain(int vertex, Optional<Bridges> bridges) {
    owner = vertex;
    int[] free =
        Arrays.stream(graph.darts(vertex))
            .filter(dart -> !fixed.hasDart(dart))
            .filter(dart -> dart % 2 == 0 || !loops.setsAside(graph, Graph.edgeOf(dart)))
            .toArray();
    if (bridges.isPresent() && bridges.get().restrict(vertex)) {
      keepFaces(vertex, fixed.rotation(vertex), free, bridges.get());
    } else {
      keepOrder(vertex, fixed.rotation(vertex), free);
    }
  }

  /** Holds some darts of a vertex in order, and lets the free ones go anywhere between them. */
  private void keepOrder(int vertex, int[] order, int[] free) {
    if (free.length == 0) {
      reduced.addFixedVertex(vertex, order);
    } else if (order.length >= 3) {
      int cap = addVertex("cap");
      int hub = addVertex("order");
      int[] images = new int[order.length + free.length];
      Arrays.setAll(images, i -> addEdge(cap, i < order.length ? hub : addVertex("end")));
      reduced.addFixedVertex(
          hub, Arrays.stream(images, 0, order.length).map(Graph::twin).toArray());
      reduced.addPipe(vertex, cap, Ints.concat(order, free), images);
    }
  }

  /**
   * Like {@link #keepOrder}, with a rim in the place of the hub. It has a vertex for each fixed
   * dart, and between those it passes through the vertex of that corner's face. So a dart that ends
   * at the vertex of a face can reach the cap through just the corners of that face.
   */
  private void keepFaces(int vertex, int[] order, int[] free, Bridges bridges) {
    int cap = addVertex("cap");
    var faces = new LinkedHashMap<Integer, FaceVertex>();
    int[] images = new int[order.length + free.length];
    for (int i = 0; i < free.length; i++) {
      if (bridges.faceOf(free[i]) == FixedPart.NONE) {
        images[order.length + i] = addEdge(cap, addVertex("end"));
      } else {
        FaceVertex face = faces.computeIfAbsent(bridges.faceOf(free[i]), unused -> addFace());
        face.toCap.add(addEdge(face.vertex, cap));
        images[order.length + i] = Graph.twin(face.toCap.getLast());
      }
    }
    int[] rim = new int[order.length];
    Arrays.setAll(rim, i -> addVertex("rim"));
    int[] forwards = new int[rim.length];
    int[] backwards = new int[rim.length];
    for (int i = 0; i < rim.length; i++) {
      int next = (i + 1) % rim.length;
      FaceVertex face = faces.get(bridges.faceOf(order[i]));
      if (face == null) {
        forwards[i] = addEdge(rim[i], rim[next]);
        backwards[next] = Graph.twin(forwards[i]);
      } else {
        forwards[i] = addEdge(rim[i], face.vertex);
        backwards[next] = addEdge(rim[next], face.vertex);
        face.alongRim.addAll(Graph.twin(forwards[i]), Graph.twin(backwards[next]));
      }
    }
    for (int i = 0; i < rim.length; i++) {
      images[i] = addEdge(cap, rim[i]);
      reduced.addFixedVertex(rim[i], Graph.twin(images[i]), forwards[i], backwards[i]);
    }
    for (FaceVertex face : faces.values()) {
      keepOrder(face.vertex, face.alongRim.toArray(), face.toCap.toArray());
    }
    reduced.addPipe(vertex, cap, Ints.concat(order, free), images);
  }

  private FaceVertex addFace() {
    return new FaceVertex(addVertex("face"), new IntArrayList(), new IntArrayList());
  }

  private int addVertex(String role) {
    roles.add(role);
    vertexOwners.add(owner);
    return reduced.addVertex();
  }

  private int addEdge(int source, int target) {
    edgeOwners.add(owner);
    return reduced.addEdge(source, target);
  }

  private SolutionSpace<RotationSystem> finish() {
    return new SolutionSpace<>(
        reduced.build(this::vertexName, this::edgeName),
        this::lift,
        vertex -> vertex < graph.vertexCount());
  }

  private RotationSystem lift(RotationSystem solution) {
    int[] next = new int[graph.dartCount()];
    Arrays.setAll(next, solution::next);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (loops.setsAside(graph, edge)) {
        next[2 * edge + 1] = next[2 * edge];
        next[2 * edge] = 2 * edge + 1;
      }
    }
    return RotationSystem.of(graph, next);
  }

  private int ownerOf(int vertex) {
    return vertex < graph.vertexCount() ? vertex : vertexOwners.get(vertex - graph.vertexCount());
  }

  private String vertexName(int vertex) {
    String id = graph.vertexId(ownerOf(vertex));
    return vertex < graph.vertexCount()
        ? id
        : id + ":" + roles.get(vertex - graph.vertexCount()) + vertex;
  }

  private String edgeName(int edge) {
    return edge < graph.edgeCount()
        ? graph.edgeId(edge)
        : graph.vertexId(edgeOwners.get(edge - graph.edgeCount())) + ":gadget" + edge;
  }

  private Optional<String> describe(int vertex, Labels labels) {
    return Optional.of(ownerOf(vertex))
        .filter(fixed::hasVertex)
        .map(at -> "the fixed vertex " + labels.quoted("vertex", graph.vertexId(at)));
  }
}
