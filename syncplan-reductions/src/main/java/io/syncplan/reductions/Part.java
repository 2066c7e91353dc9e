package io.syncplan.reductions;

import io.syncplan.model.Graph;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A piece of an instance that can be taken away: a constraint or an edge.
 *
 * @param kind "edge", "cluster", "pipe" and so on
 * @param ids what names it: its own id, or the ids of its vertices if it has none
 */
public record Part(String kind, List<String> ids) {
  /** Copies the list. */
  public Part {
    ids = List.copyOf(ids);
  }

  /** The part of this kind with these ids. */
  public static Part of(String kind, String... ids) {
    return new Part(kind, List.of(ids));
  }

  /** What the ids of a part name, which is all that code for every problem needs to know of it. */
  public enum Type {
    /** One edge of the problem's graph. */
    EDGE,
    /** One cluster. */
    CLUSTER,
    /** Anything else, such as a pipe. Its ids are those of vertices, if they name anything. */
    OTHER
  }

  /** The edge with this id. */
  public static Part edge(String id) {
    return of("edge", id);
  }

  /** What this part is. */
  public Type type() {
    return switch (kind) {
      case "edge" -> Type.EDGE;
      case "cluster" -> Type.CLUSTER;
      default -> Type.OTHER;
    };
  }

  /** The labels by which a person knows this part; for an edge of the graph, those of its ends. */
  public List<String> labels(Graph graph, Labels labels) {
    if (type() == Type.EDGE) {
      int edge = graph.edge(ids.get(0));
      return IntStream.of(graph.source(edge), graph.target(edge))
          .mapToObj(end -> labelOrId(labels, "vertex", graph.vertexId(end)))
          .toList();
    }
    return ids.stream()
        .map(id -> labelOrId(labels, type() == Type.CLUSTER ? kind : "vertex", id))
        .toList();
  }

  private static String labelOrId(Labels labels, String kind, String id) {
    return labels.of(kind, id).isEmpty() ? id : labels.of(kind, id);
  }
}
