package io.syncplan.ops;

import io.syncplan.model.Graph;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Where the solver found that an instance has no solution. It is a hint, and no proof: the cause
 * may involve more of the instance, and another scheduler may find another conflict.
 *
 * @param kind what failed
 * @param vertices where, as ascending vertices of the Synchronized Planarity instance
 */
public record Conflict(Kind kind, List<Integer> vertices) {
  private static final int MOST_NAMES = 5;

  /** The ways in which an instance can fail. */
  public enum Kind {
    /** The graph is not planar, or an operation has made it so. */
    NOT_PLANAR("the required edge orders force edges to cross"),
    /** The embedding trees at the two ends of a pipe share no rotation. */
    NO_COMMON_ROTATION("two edge orders that must agree have no planar order in common"),
    /** A pipe permutes the branches of a bond in cycles of different lengths. */
    UNEQUAL_CYCLES("no cyclic order of the edges agrees with itself all the way round"),
    /** The cells ask for flips that contradict one another. */
    OPPOSITE_FLIPS("a part of the graph would have to be both mirrored and not");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    /** This kind as a clause, for a person to read. */
    public String description() {
      return description;
    }
  }

  /**
   * A list of vertices that also knows their ids. The record is public, so it cannot get a
   * component for them.
   */
  private static final class VerticesWithIds extends AbstractList<Integer> {
    private final List<Integer> vertices;
    private final Graph graph;

    VerticesWithIds(List<Integer> vertices, Graph graph) {
      this.vertices = vertices;
      this.graph = graph;
    }

    @Override
    public Integer get(int index) {
      return vertices.get(index);
    }

    @Override
    public int size() {
      return vertices.size();
    }
  }

  /** Copies the list. */
  public Conflict {
    vertices = vertices instanceof VerticesWithIds ? vertices : List.copyOf(vertices);
  }

  /** An equal conflict, whose {@link #vertexIds} are those in this graph. */
  public Conflict namedAsIn(Graph graph) {
    return new Conflict(kind, new VerticesWithIds(vertices, graph));
  }

  /** The ids of the vertices: the user's own, or names that say what a gadget stands for. */
  public List<String> vertexIds() {
    return vertices.stream()
        .map(
            v -> vertices instanceof VerticesWithIds named ? named.graph.vertexId(v) : v.toString())
        .toList();
  }

  @Override
  public String toString() {
    return "Conflict[kind=" + kind + ", vertices=" + vertexIds() + "]";
  }

  /**
   * This conflict as a clause, for a person to read.
   *
   * @param constraintAt the constraint that a vertex stands for, such as "cluster 'A'", if any
   */
  public String describe(IntFunction<Optional<String>> constraintAt) {
    List<String> names =
        vertices.stream()
            .flatMap(vertex -> constraintAt.apply(vertex).stream())
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return kind == Kind.NOT_PLANAR ? "every embedding has crossing edges" : kind.description;
    }
    int shown = Math.min(MOST_NAMES, names.size());
    String more = names.size() > shown ? " and " + (names.size() - shown) + " more" : "";
    return kind.description + ", at " + String.join(", ", names.subList(0, shown)) + more;
  }
}
