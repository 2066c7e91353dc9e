package io.syncplan.reductions.pq;

import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.PlaneGraph;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.Subgraph;
import io.syncplan.reductions.internal.trees.TreeGenerator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The problem {@code pq-constrained}. Each tree becomes a component, with its leaves joined to a
 * <em>cap</em> that is matched with the constrained vertex.
 */
public final class PqConstrainedKind implements ProblemKind<PqConstrainedGraph, RotationSystem> {
  /** The kind has no state. */
  public PqConstrainedKind() {}

  @Override
  public String name() {
    return "pq-constrained";
  }

  @Override
  public Class<PqConstrainedGraph> type() {
    return PqConstrainedGraph.class;
  }

  @Override
  public Reduced<RotationSystem> reduce(PqConstrainedGraph problem) {
    SyncPlanInstance plain = SyncPlanInstance.of(problem.graph(), List.of(), List.of());
    var unconstrained =
        new Reduced<>(plain, embedding -> embedding, (v, labels) -> Optional.empty());
    return problem.ports().addTo(unconstrained.withSolutionAt(vertex -> true));
  }

  @Override
  public List<List<Part>> parts(PqConstrainedGraph problem) {
    return List.of(problem.ports().parts(), Subgraph.edgeParts(problem.graph()));
  }

  @Override
  public PqConstrainedGraph without(PqConstrainedGraph problem, Set<Part> parts) {
    return on(new Subgraph(problem.graph(), parts), problem, parts);
  }

  @Override
  public PqConstrainedGraph less(PqConstrainedGraph problem, Set<Part> parts) {
    return on(Subgraph.spanning(problem.graph(), parts), problem, parts);
  }

  private static PqConstrainedGraph on(Subgraph left, PqConstrainedGraph problem, Set<Part> parts) {
    PqConstrainedGraph.Builder smaller = left.addTo(PqConstrainedGraph.builder());
    problem.ports().keep(left, parts, smaller::constraint);
    return smaller.build();
  }

  @Override
  public PqConstrainedGraph generate(GeneratorSettings settings) {
    var random = new RandomSource(settings);
    RotationSystem planted = PlaneGraph.connected(settings.vertices(), random);
    Disguise names = Disguise.of(planted.graph(), random);
    PqConstrainedGraph.Builder instance = names.addTo(PqConstrainedGraph.builder());
    new TreeGenerator(random).plant(planted, names, instance::constraint);
    return instance.build();
  }

  @Override
  public Optional<ProblemFormat<PqConstrainedGraph, RotationSystem>> format() {
    return Optional.of(new PqConstrainedFormat());
  }

  @Override
  public Optional<Painter<PqConstrainedGraph, RotationSystem>> painter() {
    return Optional.of(new PqPainter());
  }
}
