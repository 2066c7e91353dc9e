package io.syncplan.reductions.atomic;

import io.syncplan.reductions.internal.Spheres;
import java.util.Optional;

/** The definition: each atom, with the mouths of its pipes, is free of crossings. */
final class AtomicChecker {
  private AtomicChecker() {}

  static Optional<String> violation(AtomicInstance problem, AtomicEmbedding embedding) {
    if (!embedding.isFor(problem)) {
      return Optional.of("the embedding is of another instance");
    }
    var atoms = new Spheres(embedding.rotations().graph().edgeCount());
    atoms.addAll(embedding.rotations(), problem::atomOf);
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      int[] order = embedding.pipe(pipe);
      if (!Spheres.sameItems(order, problem.edges(pipe))) {
        return Optional.of("the order of pipe '" + problem.pipeId(pipe) + "' is not its edges");
      }
      atoms.add(problem.pipeAtom(pipe, 0), order);
      atoms.addReversed(problem.pipeAtom(pipe, 1), order);
    }
    return atoms.arePlanar() ? Optional.empty() : Optional.of("edges cross on an atom");
  }
}
