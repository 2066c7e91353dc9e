package io.syncplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.SyncPlan;
import java.util.List;

/** The target for Jazzer: any text is refused as an embedding, or is judged by the checker. */
public final class EmbeddingFuzzer {
  private static final SyncPlan LIBRARY = SyncPlan.create();
  private static final List<Problem<?>> PROBLEMS =
      LIBRARY.problemNames().stream()
          .<Problem<?>>map(name -> LIBRARY.generate(name, GeneratorSettings.of(9, 1)))
          .toList();

  private EmbeddingFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    PROBLEMS.forEach(problem -> judge(problem, new String(bytes, UTF_8)));
  }

  private static <E> void judge(Problem<E> problem, String json) {
    E claim;
    try {
      claim = InstanceFiles.readEmbedding(problem, json);
    } catch (FormatException | InvalidInstanceException refused) {
      return;
    }
    problem.violation(claim);
  }
}
