package io.syncplan.reductions.internal.listing;

import com.google.common.collect.ObjectArrays;
import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.reductions.internal.Assembler;
import io.syncplan.reductions.internal.SolutionSpace;
import io.syncplan.reductions.internal.TiedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Splits an instance into factors. Edges, pipes and cells hold a factor together, but the fixed
 * cell does not, since each factor can be turned upright by itself. Factor 0 gathers all components
 * without constraints or gadgets, whose embeddings a formula gives.
 */
final class Factors {
  private final SolutionSpace<?> space;
  private final TiedGraph whole;
  private final Graph graph;
  private final int[] factorOf;
  private final List<Growing> growing = new ArrayList<>();

  /** For each vertex and each dart, its number in its factor. */
  private final int[] vertexIn;

  private final int[] dartIn;

  private static final class Growing {
    final Assembler parts = new Assembler(0);
    final IntArrayList original = new IntArrayList();
    final BitSet inSolution = new BitSet();
    final BitSet secondEnds = new BitSet();

    Factor finish() {
      TiedGraph tied = parts.build(Integer::toString, Integer::toString);
      return new Factor(tied, original.toArray(), inSolution, secondEnds);
    }
  }

  private Factors(SolutionSpace<?> space) {
    this.space = space;
    whole = space.tied();
    graph = whole.graph();
    factorOf = new int[graph.vertexCount()];
    vertexIn = new int[graph.vertexCount()];
    dartIn = new int[graph.dartCount()];
  }

  static List<Factor> of(SolutionSpace<?> space) {
    var factors = new Factors(space);
    factors.assignVertices();
    IntStream.range(0, factors.graph.edgeCount()).forEach(factors::addEdge);
    factors.pipes().forEach(factors::addPipe);
    IntStream.range(0, factors.whole.cells().size()).forEach(factors::addCell);
    return factors.growing.stream().map(Growing::finish).toList();
  }

  /** Below degree 3 there is only one rotation, so a constraint says nothing. */
  private Stream<Pipe> pipes() {
    return whole.pipes().stream().filter(pipe -> pipe.degree() >= 3);
  }

  private int[] membersOf(Cell cell) {
    return IntStream.range(0, cell.size()).filter(i -> graph.degree(cell.vertex(i)) >= 3).toArray();
  }

  private void assignVertices() {
    var linked = new UnionFind(graph.vertexCount());
    var searched = new BitSet();
    IntStream.range(0, graph.edgeCount())
        .forEach(e -> linked.union(graph.source(e), graph.target(e)));
    pipes().forEach(pipe -> linked.union(pipe.u(), pipe.v()));
    pipes().forEach(pipe -> searched.set(pipe.u()));
    for (int index = 0; index < whole.cells().size(); index++) {
      Cell cell = whole.cells().get(index);
      int[] members = membersOf(cell);
      for (int member : members) {
        searched.set(cell.vertex(member));
        linked.union(
            cell.vertex(member), cell.vertex(index == whole.fixedCell() ? member : members[0]));
      }
    }
    growing.add(new Growing());
    int[] factorOfRoot = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < factorOf.length; vertex++) {
      boolean isGadget = graph.degree(vertex) >= 3 && !space.inSolution().test(vertex);
      if ((isGadget || searched.get(vertex)) && factorOfRoot[linked.find(vertex)] == 0) {
        factorOfRoot[linked.find(vertex)] = growing.size();
        growing.add(new Growing());
      }
    }
    for (int vertex = 0; vertex < factorOf.length; vertex++) {
      factorOf[vertex] = factorOfRoot[linked.find(vertex)];
      vertexIn[vertex] = ownerOf(vertex).parts.addVertex();
      ownerOf(vertex).inSolution.set(vertexIn[vertex], space.inSolution().test(vertex));
    }
  }

  private Growing ownerOf(int vertex) {
    return growing.get(factorOf[vertex]);
  }

  /** A search constrains vertices, which then may have no loop, so it gets a vertex on each. */
  private void addEdge(int edge) {
    int source = graph.source(edge);
    Growing factor = ownerOf(source);
    if (source == graph.target(edge) && factorOf[source] > 0) {
      int middle = factor.parts.addVertex();
      dartIn[2 * edge] = factor.parts.addEdge(vertexIn[source], middle);
      dartIn[2 * edge + 1] = factor.parts.addEdge(vertexIn[source], middle);
      factor.secondEnds.set(dartIn[2 * edge + 1]);
      factor.original.addAll(2 * edge, -1, 2 * edge + 1, -1);
    } else {
      dartIn[2 * edge] = factor.parts.addEdge(vertexIn[source], vertexIn[graph.target(edge)]);
      dartIn[2 * edge + 1] = Graph.twin(dartIn[2 * edge]);
      factor.original.addAll(2 * edge, 2 * edge + 1);
    }
  }

  private int[] renumbered(IntStream darts) {
    return darts.map(dart -> dartIn[dart]).toArray();
  }

  private void addPipe(Pipe pipe) {
    int[] atU = renumbered(IntStream.range(0, pipe.degree()).map(pipe::dartAtU));
    int[] atV = renumbered(IntStream.range(0, pipe.degree()).map(pipe::dartAtV));
    ownerOf(pipe.u()).parts.addPipe(vertexIn[pipe.u()], vertexIn[pipe.v()], atU, atV);
  }

  /**
   * A vertex in a cell takes no tree. So the cell gains one pole of a new bond of three edges, and
   * the search flips the cell by choosing the rotation of the other pole.
   */
  private void addCell(int index) {
    Cell cell = whole.cells().get(index);
    int[] members = Arrays.stream(membersOf(cell)).map(cell::vertex).toArray();
    int[][] rotations =
        Arrays.stream(membersOf(cell))
            .mapToObj(i -> renumbered(Arrays.stream(cell.rotation(i))))
            .toArray(int[][]::new);
    if (index == whole.fixedCell()) {
      for (int i = 0; i < members.length; i++) {
        ownerOf(members[i]).parts.addFixedVertex(vertexIn[members[i]], rotations[i]);
      }
    } else if (members.length > 0) {
      Growing factor = ownerOf(members[0]);
      int handle = factor.parts.addVertex();
      int pole = factor.parts.addVertex();
      int[] bond = IntStream.range(0, 3).map(i -> factor.parts.addEdge(pole, handle)).toArray();
      factor.original.addAll(-1, -1, -1, -1, -1, -1);
      factor.inSolution.set(handle, Arrays.stream(members).anyMatch(space.inSolution()));
      int[] vertices =
          IntStream.concat(Arrays.stream(members).map(v -> vertexIn[v]), IntStream.of(pole))
              .toArray();
      factor.parts.addCell(new Cell(vertices, ObjectArrays.concat(rotations, bond)));
    }
  }
}
