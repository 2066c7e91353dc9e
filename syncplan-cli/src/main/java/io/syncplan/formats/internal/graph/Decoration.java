package io.syncplan.formats.internal.graph;

import java.util.List;

/** What a writer adds to the bare graph, such as coordinates, in the syntax of its format. */
public interface Decoration {
  /** Adds nothing. */
  Decoration NONE = new Decoration() {};

  /** Lines that stand before all vertices. */
  default List<String> preamble() {
    return List.of();
  }

  /** What stands with the vertex of this id. */
  default String vertex(String id) {
    return "";
  }

  /** What stands with the cluster of this id. */
  default String cluster(String id) {
    return "";
  }

  /** What stands with the edge of this id. */
  default String edge(String id) {
    return "";
  }
}
