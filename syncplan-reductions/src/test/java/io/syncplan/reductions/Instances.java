package io.syncplan.reductions;

import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import java.util.List;
import java.util.SplittableRandom;

/** Random instances of every problem, with mixed verdicts. */
final class Instances {
  static final SyncPlan LIBRARY = SyncPlan.create();
  static final int SCALE = Integer.getInteger("syncplan.fuzz", 1);

  private Instances() {}

  static List<String> names() {
    return LIBRARY.problemNames();
  }

  static GeneratorSettings settings(long seed, int mostVertices) {
    var random = new SplittableRandom(seed);
    GeneratorSettings base =
        GeneratorSettings.of(random.nextInt(mostVertices + 1), seed)
            .withDensity(random.nextDouble(0.8, 3));
    return (random.nextBoolean() ? base : base.withCount(random.nextInt(mostVertices)))
        .withCells(random.nextInt(3), 1 + random.nextInt(3))
        .withRadial(random.nextBoolean())
        .withNested(random.nextBoolean())
        .withConstrained(random.nextBoolean());
  }

  static Problem<?> perturbed(String name, long seed, int mostVertices) {
    return LIBRARY.generate(name, settings(seed, mostVertices).withPerturb(true));
  }

  static boolean isYes(Problem<?> problem) {
    return LIBRARY.solve(problem) instanceof Outcome.Yes;
  }
}
