package io.syncplan.ops;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Providers;
import io.syncplan.ops.internal.engine.Parts;
import io.syncplan.sat.TwoSatSolver;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import java.util.List;
import java.util.Set;

/**
 * Binds {@link Solver} and its parts. Override a binding to swap that part: {@link
 * SchedulerFactory}, {@link Settings}, {@link EmbeddingTreeProvider}, {@link SpqrDecomposer},
 * {@link PlanarityTest} or {@link TwoSatSolver}. Add a {@link Listener} or a {@link Rule} with a
 * {@link Multibinder}.
 */
public final class SolverModule extends AbstractModule {
  /** The default bindings. */
  public SolverModule() {}

  // Explicit providers, as injected constructors make Guice generate classes through Unsafe, which
  // is slow to start and draws a warning from Java 24 on. Guice would search a bound instance by
  // reflection, for members to inject.
  @Override
  protected void configure() {
    bind(SchedulerFactory.class).toProvider(Providers.of(Schedulers.BATCHED));
    bind(Settings.class).toProvider(Providers.of(Settings.DEFAULT));
    bind(SpqrDecomposer.class).toProvider(Providers.of(SpqrDecomposer.hopcroftTarjan()));
    bind(PlanarityTest.class).toProvider(Providers.of(PlanarityTest.leftRight()));
    bind(TwoSatSolver.class).toProvider(Providers.of(TwoSatSolver.stronglyConnected()));
    Multibinder.newSetBinder(binder(), Listener.class);
    Multibinder.newSetBinder(binder(), Rule.class);

    Provider<SpqrDecomposer> decomposer = getProvider(SpqrDecomposer.class);
    Provider<PlanarityTest> planarity = getProvider(PlanarityTest.class);
    Provider<EmbeddingTreeProvider> spqrTrees =
        () -> EmbeddingTreeProvider.fromSpqrTrees(decomposer.get(), planarity.get());
    bind(EmbeddingTreeProvider.class).toProvider(spqrTrees);

    Provider<SchedulerFactory> scheduler = getProvider(SchedulerFactory.class);
    Provider<Settings> settings = getProvider(Settings.class);
    Provider<EmbeddingTreeProvider> trees = getProvider(EmbeddingTreeProvider.class);
    Provider<TwoSatSolver> twoSat = getProvider(TwoSatSolver.class);
    Provider<Set<Listener>> listeners = getProvider(new Key<Set<Listener>>() {});
    Provider<Set<Rule>> rules = getProvider(new Key<Set<Rule>>() {});
    Provider<Solver> solver =
        () ->
            new Solver(
                new Parts(
                    scheduler.get(),
                    settings.get(),
                    trees.get(),
                    decomposer.get(),
                    planarity.get(),
                    twoSat.get(),
                    List.copyOf(listeners.get()),
                    List.copyOf(rules.get())));
    bind(Solver.class).toProvider(solver);
  }
}
