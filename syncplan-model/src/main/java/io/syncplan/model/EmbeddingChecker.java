package io.syncplan.model;

import java.util.Optional;

/** The definition of a valid embedding in Synchronized Planarity. */
final class EmbeddingChecker {
  private EmbeddingChecker() {}

  static Optional<String> violation(SyncPlanInstance instance, RotationSystem embedding) {
    Graph graph = instance.graph();
    if (!embedding.graph().equals(graph)) {
      return Optional.of("the embedding is of another graph");
    }
    if (!embedding.isPlanar()) {
      return Optional.of("the rotations are not planar");
    }
    int[] image = new int[graph.dartCount()];
    for (Pipe pipe : instance.pipes()) {
      if (!satisfies(embedding, pipe, image)) {
        return Optional.of(
            "the rotations of '%s' and '%s' are not opposite under their pipe"
                .formatted(graph.vertexId(pipe.u()), graph.vertexId(pipe.v())));
      }
    }
    for (Cell cell : instance.cells()) {
      if (!satisfies(embedding, cell)) {
        return Optional.of("the cell of '" + graph.vertexId(cell.vertex(0)) + "' is violated");
      }
    }
    return Optional.empty();
  }

  private static boolean satisfies(RotationSystem embedding, Pipe pipe, int[] image) {
    for (int i = 0; i < pipe.degree(); i++) {
      image[pipe.dartAtU(i)] = pipe.dartAtV(i);
    }
    for (int i = 0; i < pipe.degree(); i++) {
      if (embedding.next(image[embedding.next(pipe.dartAtU(i))]) != pipe.dartAtV(i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean satisfies(RotationSystem embedding, Cell cell) {
    boolean allAsGiven = true;
    boolean allReversed = true;
    for (int i = 0; i < cell.size(); i++) {
      int[] rotation = cell.rotation(i);
      for (int j = 0; j < rotation.length; j++) {
        int following = rotation[(j + 1) % rotation.length];
        allAsGiven &= embedding.next(rotation[j]) == following;
        allReversed &= embedding.next(following) == rotation[j];
      }
    }
    return allAsGiven || allReversed;
  }
}
