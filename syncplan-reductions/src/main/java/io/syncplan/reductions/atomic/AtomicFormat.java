package io.syncplan.reductions.atomic;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import java.util.List;
import java.util.Map;

/** Atoms and their pipes, and the order in each pipe. */
final class AtomicFormat implements ProblemFormat<AtomicInstance, AtomicEmbedding> {
  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "atoms", "pipes");
  }

  @Override
  public AtomicInstance read(JsonIn instance) {
    AtomicInstance.Builder builder = instance.graph(AtomicInstance.builder());
    instance.get("atoms").idLists().forEach(builder::atom);
    for (JsonIn pipe : instance.list("pipes")) {
      pipe.allowing(List.of("id", "atoms", "edges"));
      List<JsonIn> atoms = pipe.get("atoms").elements(2, "a pipe joins two atoms");
      builder.pipe(
          pipe.get("id").id(), atoms.get(0).id(), atoms.get(1).id(), pipe.get("edges").ids());
    }
    return builder.build();
  }

  @Override
  public void write(AtomicInstance problem, JsonOut out) {
    out.graph(problem.graph());
    out.key("atoms").startObject();
    for (int atom = 0; atom < problem.atomCount(); atom++) {
      out.key(problem.atomId(atom)).ids(problem.vertices(atom), problem.graph()::vertexId);
    }
    out.endObject().key("pipes").startArray();
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      int[] atoms = {problem.pipeAtom(pipe, 0), problem.pipeAtom(pipe, 1)};
      out.startObject().key("id").value(problem.pipeId(pipe));
      out.key("atoms").ids(atoms, problem::atomId);
      out.key("edges").ids(problem.edges(pipe), problem.graph()::edgeId).endObject();
    }
    out.endArray();
  }

  @Override
  public Map<String, Integer> counts(AtomicInstance problem) {
    return Map.of("atoms", problem.atomCount(), "pipes", problem.pipeCount());
  }

  @Override
  public AtomicEmbedding readEmbedding(AtomicInstance problem, JsonIn embedding) {
    return AtomicEmbedding.of(
        problem,
        embedding.rotations(problem.graph()),
        embedding.find("pipes").map(JsonIn::idLists).orElse(Map.of()));
  }

  @Override
  public void writeEmbedding(AtomicInstance problem, AtomicEmbedding embedding, JsonOut out) {
    out.rotations(embedding.rotations());
    out.key("pipes").startObject();
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      out.key(problem.pipeId(pipe)).ids(embedding.pipe(pipe), problem.graph()::edgeId);
    }
    out.endObject();
  }

  @Override
  public List<RotationSystem> rotations(AtomicEmbedding embedding) {
    return List.of(embedding.rotations());
  }
}
