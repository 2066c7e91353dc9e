package io.syncplan.reductions.atomic;

import io.syncplan.model.Graph;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.RandomSource;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The problem {@code weak-embedding}: atomic embeddability with the pipes in a fixed order. */
public final class WeakEmbeddingKind implements ProblemKind<WeakInstance, WeakEmbedding> {
  /** The kind has no state. */
  public WeakEmbeddingKind() {}

  @Override
  public String name() {
    return "weak-embedding";
  }

  @Override
  public Class<WeakInstance> type() {
    return WeakInstance.class;
  }

  @Override
  public Reduced<WeakEmbedding> reduce(WeakInstance problem) {
    return new Hubs(problem).reduce();
  }

  @Override
  public List<Graph> planarParts(WeakInstance problem) {
    return new AtomicKind().planarParts(problem.atoms());
  }

  @Override
  public List<List<Part>> parts(WeakInstance problem) {
    return new AtomicKind().parts(problem.atoms());
  }

  @Override
  public WeakInstance without(WeakInstance problem, Set<Part> parts) {
    return on(new AtomicKind().without(problem.atoms(), parts), problem);
  }

  @Override
  public WeakInstance less(WeakInstance problem, Set<Part> parts) {
    return on(new AtomicKind().less(problem.atoms(), parts), problem);
  }

  private static WeakInstance on(AtomicInstance left, WeakInstance problem) {
    var orders = new HashMap<String, List<String>>();
    for (int atom = 0; atom < left.atomCount(); atom++) {
      List<String> all = problem.order(problem.atoms().findAtom(left.atomId(atom)).orElseThrow());
      orders.put(
          left.atomId(atom), all.stream().filter(pipe -> left.findPipe(pipe).isPresent()).toList());
    }
    return WeakInstance.of(left, orders);
  }

  @Override
  public WeakInstance generate(GeneratorSettings settings) {
    return new WeakGenerator(new RandomSource(settings)).generate();
  }

  @Override
  public Optional<ProblemFormat<WeakInstance, WeakEmbedding>> format() {
    return Optional.of(new WeakFormat());
  }

  @Override
  public Optional<Painter<WeakInstance, WeakEmbedding>> painter() {
    return Optional.of(
        (problem, embedding, labels, canvas) -> new Hubs(problem).paint(embedding, labels, canvas));
  }
}
