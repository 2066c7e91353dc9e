package io.syncplan.cli.internal.study.run;

import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.plugins.Variants;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.SyncPlan;
import java.util.List;
import java.util.Random;

/** Shows the JIT compiler the built-in code. Plug-ins stay out, as they might hang. */
final class WarmUp {
  private static final int VERTICES = 400;

  private WarmUp() {}

  static void run(double seconds, List<String> variants) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    SyncPlan plain = SyncPlan.create();
    List<String> problems = plain.problemNames();
    List<SchedulerFactory> schedulers = Schedulers.builtIn();
    var random = new Random(0);
    for (int i = 0; System.nanoTime() < end; i++) {
      SyncPlan.Builder builder = SyncPlan.builder();
      Variants.apply(variants.get(i % variants.size()), builder);
      builder.scheduler(new PotentialCurve(schedulers.get(random.nextInt(schedulers.size()))));
      String problem = problems.get(random.nextInt(problems.size()));
      builder.build().solve(plain.generate(problem, GeneratorSettings.of(VERTICES, i)));
    }
  }
}
