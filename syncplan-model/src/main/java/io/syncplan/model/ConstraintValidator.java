package io.syncplan.model;

import io.syncplan.model.internal.Incidence;
import java.util.function.IntUnaryOperator;

/** Checks that pipes and cells are well formed. */
final class ConstraintValidator {
  private final Graph graph;
  private final boolean[] constrained;
  private final boolean[] listed;

  private ConstraintValidator(Graph graph) {
    this.graph = graph;
    constrained = new boolean[graph.vertexCount()];
    listed = new boolean[graph.dartCount()];
  }

  static void validate(SyncPlanInstance instance) {
    var validator = new ConstraintValidator(instance.graph());
    for (int index = 0; index < instance.pipes().size(); index++) {
      Pipe pipe = instance.pipes().get(index);
      var in = new Incidence(instance.graph(), "pipe", Integer.toString(index));
      if (pipe.u() == pipe.v()) {
        throw in.error("both ends are vertex '" + instance.graph().vertexId(pipe.u()) + "'");
      }
      validator.constrain(in, pipe.u(), pipe.degree(), pipe::dartAtU);
      validator.constrain(in, pipe.v(), pipe.degree(), pipe::dartAtV);
    }
    for (int index = 0; index < instance.cells().size(); index++) {
      Cell cell = instance.cells().get(index);
      var in = new Incidence(instance.graph(), "cell", Integer.toString(index));
      for (int i = 0; i < cell.size(); i++) {
        int[] rotation = cell.rotation(i);
        validator.constrain(in, cell.vertex(i), rotation.length, j -> rotation[j]);
      }
    }
  }

  private void constrain(Incidence in, int vertex, int count, IntUnaryOperator darts) {
    if (vertex < 0 || vertex >= constrained.length) {
      throw in.error("unknown vertex " + vertex);
    }
    if (constrained[vertex]) {
      throw in.error(name(vertex) + " already has a pipe or a cell");
    }
    constrained[vertex] = true;
    in.requireNoLoop(vertex);
    for (int i = 0; i < count; i++) {
      int dart = darts.applyAsInt(i);
      if (dart < 0 || dart >= listed.length || graph.vertexOf(dart) != vertex) {
        throw in.error("dart " + dart + " is not at " + name(vertex));
      }
      if (listed[dart]) {
        throw in.error(edgeAt(dart) + " is listed twice");
      }
      listed[dart] = true;
    }
    for (int i = 0; count < graph.degree(vertex); i++) {
      if (!listed[graph.dart(vertex, i)]) {
        throw in.error(edgeAt(graph.dart(vertex, i)) + " is missing");
      }
    }
  }

  private String name(int vertex) {
    return "vertex '" + graph.vertexId(vertex) + "'";
  }

  private String edgeAt(int dart) {
    return "edge '" + graph.edgeId(Graph.edgeOf(dart)) + "' at " + name(graph.vertexOf(dart));
  }
}
