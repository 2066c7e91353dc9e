package io.syncplan.reductions;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import io.syncplan.ops.SolverModule;
import io.syncplan.reductions.atomic.AtomicKind;
import io.syncplan.reductions.clustered.ClusteredKind;
import io.syncplan.reductions.level.LevelKind;
import io.syncplan.reductions.pq.PqConstrainedKind;
import io.syncplan.reductions.sefe.SefeKind;
import io.syncplan.reductions.sync.SynchronizedKind;
import io.syncplan.reductions.thickenable.ThickenableKind;

/** Binds all that {@link SolverModule} does, and the seven built-in problems. */
public final class SyncPlanModule extends AbstractModule {
  /** The default bindings. */
  public SyncPlanModule() {}

  /**
   * The set binding to which a module adds a problem. One from {@link SyncPlan.Builder#module} is
   * used in place of a built-in one with the same type or name.
   */
  public static Multibinder<ProblemKind<?, ?>> problemKinds(Binder binder) {
    return Multibinder.newSetBinder(binder, new TypeLiteral<ProblemKind<?, ?>>() {});
  }

  @Override
  protected void configure() {
    install(new SolverModule());
    Multibinder<ProblemKind<?, ?>> kinds = problemKinds(binder());
    kinds.addBinding().toInstance(new SynchronizedKind());
    kinds.addBinding().toInstance(new ClusteredKind());
    kinds.addBinding().toInstance(new SefeKind());
    kinds.addBinding().toInstance(new PqConstrainedKind());
    kinds.addBinding().toInstance(new AtomicKind());
    kinds.addBinding().toInstance(new LevelKind());
    kinds.addBinding().toInstance(new ThickenableKind());
  }
}
