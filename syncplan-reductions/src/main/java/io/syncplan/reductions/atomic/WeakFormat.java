package io.syncplan.reductions.atomic;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import java.util.List;
import java.util.Map;

/** The keys of an atomic instance, and the order of the pipes around each atom. */
final class WeakFormat implements ProblemFormat<WeakInstance, WeakEmbedding> {
  private final AtomicFormat atomic = new AtomicFormat();

  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "atoms", "pipes", "orders");
  }

  @Override
  public WeakInstance read(JsonIn instance) {
    return WeakInstance.of(
        atomic.read(instance), instance.find("orders").map(JsonIn::idLists).orElse(Map.of()));
  }

  @Override
  public void write(WeakInstance problem, JsonOut out) {
    atomic.write(problem.atoms(), out);
    out.key("orders").startObject();
    for (int atom = 0; atom < problem.atoms().atomCount(); atom++) {
      out.key(problem.atoms().atomId(atom)).strings(problem.order(atom));
    }
    out.endObject();
  }

  @Override
  public Map<String, Integer> counts(WeakInstance problem) {
    return atomic.counts(problem.atoms());
  }

  @Override
  public WeakEmbedding readEmbedding(WeakInstance problem, JsonIn embedding) {
    return new WeakEmbedding(
        embedding.rotations(problem.graph()),
        embedding.find("pipes").map(JsonIn::idLists).orElse(Map.of()));
  }

  @Override
  public void writeEmbedding(WeakInstance problem, WeakEmbedding embedding, JsonOut out) {
    out.rotations(embedding.rotations());
    out.key("pipes")
        .object(() -> embedding.pipes().forEach((id, edges) -> out.key(id).strings(edges)));
  }

  @Override
  public List<RotationSystem> rotations(WeakEmbedding embedding) {
    return List.of(embedding.rotations());
  }
}
