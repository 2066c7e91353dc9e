package io.syncplan.ops;

import com.google.common.collect.Sets;
import com.google.inject.multibindings.Multibinder;
import io.syncplan.model.SyncPlanInstance;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Solvers with chosen parts. */
public final class Solvers {
  private Solvers() {}

  public static Solver of(
      SchedulerFactory scheduler, Set<Variant> variants, Listener... listeners) {
    return Solver.create(
        binder -> {
          binder.bind(SchedulerFactory.class).toInstance(scheduler);
          binder
              .bind(Settings.class)
              .toInstance(Settings.DEFAULT.withSeed(7).withVariants(variants));
          for (Listener listener : listeners) {
            Multibinder.newSetBinder(binder, Listener.class).addBinding().toInstance(listener);
          }
        });
  }

  /** Every scheduler with every set of variants. */
  public static List<Solver> all(Listener... listeners) {
    return Schedulers.builtIn().stream()
        .flatMap(
            s -> Sets.powerSet(EnumSet.allOf(Variant.class)).stream().map(v -> of(s, v, listeners)))
        .toList();
  }

  public static boolean says(Solver solver, SyncPlanInstance instance) {
    return solver.solve(instance) instanceof Outcome.Yes;
  }

  public static Solver withRules(SchedulerFactory scheduler, Listener listener, Rule... rules) {
    return Solver.create(
        binder -> {
          binder.bind(SchedulerFactory.class).toInstance(scheduler);
          Multibinder.newSetBinder(binder, Listener.class).addBinding().toInstance(listener);
          for (Rule rule : rules) {
            Multibinder.newSetBinder(binder, Rule.class).addBinding().toInstance(rule);
          }
        });
  }
}
