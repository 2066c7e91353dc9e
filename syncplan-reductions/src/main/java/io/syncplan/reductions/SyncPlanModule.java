package io.syncplan.reductions;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Providers;
import io.syncplan.ops.SolverModule;

/** Binds all that {@link SolverModule} does, and the built-in problems. */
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
    for (ProblemKind<?, ?> kind : ProblemKinds.BUILT_IN.all()) {
      kinds.addBinding().toProvider(Providers.of(kind));
    }
  }
}
