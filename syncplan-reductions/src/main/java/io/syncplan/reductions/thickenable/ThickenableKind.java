package io.syncplan.reductions.thickenable;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.Assembler;
import io.syncplan.reductions.internal.RandomSource;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The problem {@code thickenable}. The link of a vertex has a node for each dart at it and an edge
 * for each corner; a pipe matches the nodes of the two darts of each edge, face with face.
 */
public final class ThickenableKind implements ProblemKind<TwoComplex, Thickening> {
  /** The kind has no state. */
  public ThickenableKind() {}

  @Override
  public String name() {
    return "thickenable";
  }

  @Override
  public Class<TwoComplex> type() {
    return TwoComplex.class;
  }

  @Override
  public Reduced<Thickening> reduce(TwoComplex complex) {
    Graph graph = complex.graph();
    var links = new Assembler(graph.dartCount());
    var faceOfCorner = new IntArrayList();
    var vertexOfCorner = new IntArrayList();
    for (int face = 0; face < complex.faceCount(); face++) {
      int[] darts = complex.darts(face);
      for (int i = 0; i < darts.length; i++) {
        links.addEdge(Graph.twin(darts[i]), darts[(i + 1) % darts.length]);
        faceOfCorner.add(face);
        vertexOfCorner.add(graph.vertexOf(Graph.twin(darts[i])));
      }
    }
    IntFunction<String> idAt = dart -> graph.vertexId(graph.vertexOf(dart));
    SyncPlanInstance instance =
        links.buildWithPairedVertices(
            0,
            graph.edgeCount(),
            dart -> idAt.apply(Graph.twin(dart)) + "@" + idAt.apply(dart),
            corner ->
                "face"
                    + faceOfCorner.get(corner)
                    + "@"
                    + graph.vertexId(vertexOfCorner.get(corner)));
    Reduced.Origins origins =
        (dart, labels) -> Optional.of("the link of " + labels.quoted("vertex", idAt.apply(dart)));
    return new Reduced<>(instance, solution -> lift(graph, solution, faceOfCorner), origins)
        .withSolutionAt(dart -> true);
  }

  private static Thickening lift(Graph graph, RotationSystem links, IntArrayList faceOfCorner) {
    int[][] faces = new int[graph.edgeCount()][];
    for (int edge = 0; edge < faces.length; edge++) {
      int[] order = links.darts(2 * edge);
      Arrays.setAll(order, i -> faceOfCorner.get(Graph.edgeOf(order[i])));
      faces[edge] = order;
    }
    return new Thickening(faces);
  }

  /** The edges of a complex need not form a planar graph. */
  @Override
  public List<Graph> planarParts(TwoComplex complex) {
    return List.of();
  }

  @Override
  public List<List<Part>> parts(TwoComplex complex) {
    return List.of(
        IntStream.range(0, complex.faceCount()).mapToObj(face -> partOf(complex, face)).toList());
  }

  private static Part partOf(TwoComplex complex, int face) {
    return new Part("face", complex.face(face));
  }

  /** Copies of one face can lie side by side, so it does no harm that they go together. */
  @Override
  public TwoComplex without(TwoComplex complex, Set<Part> parts) {
    TwoComplex.Builder smaller = TwoComplex.builder();
    var gone = new HashSet<>(parts);
    for (int face = 0; face < complex.faceCount(); face++) {
      if (gone.add(partOf(complex, face))) {
        smaller.face(complex.face(face));
      }
    }
    return smaller.build();
  }

  @Override
  public TwoComplex less(TwoComplex complex, Set<Part> parts) {
    TwoComplex.Builder smaller = TwoComplex.builder();
    IntStream.range(0, complex.graph().vertexCount())
        .mapToObj(complex.graph()::vertexId)
        .forEach(smaller::vertex);
    IntStream.range(0, complex.faceCount())
        .filter(face -> !parts.contains(partOf(complex, face)))
        .mapToObj(complex::face)
        .forEach(smaller::face);
    return smaller.build();
  }

  @Override
  public TwoComplex generate(GeneratorSettings settings) {
    return new ComplexGenerator(new RandomSource(settings)).generate();
  }

  @Override
  public Optional<ProblemFormat<TwoComplex, Thickening>> format() {
    return Optional.of(new ThickenableFormat());
  }

  @Override
  public Optional<Painter<TwoComplex, Thickening>> painter() {
    return Optional.of(new ComplexPainter());
  }
}
