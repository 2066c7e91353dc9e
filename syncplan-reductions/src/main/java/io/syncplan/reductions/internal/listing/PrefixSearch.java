package io.syncplan.reductions.internal.listing;

import com.google.common.collect.AbstractIterator;
import io.syncplan.model.RotationSystem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Lists the solutions of a factor. Any solution but the one in hand agrees with its word up to some
 * position, and has another dart there. That splits the rest into polynomially many classes, and
 * one run of the solver finds a member of a class or shows that it is empty. Each class is then
 * split around its member in the same way, so the search meets no dead end.
 */
final class PrefixSearch extends AbstractIterator<RotationSystem> {
  /**
   * How many random darts a shuffle tries at each position. One would give each solution a chance.
   */
  private static final int TRIES = 2;

  /** A class that is being split: all solutions that agree with the word before {@code from}. */
  private static final class Subset {
    final int from;

    /** Pairs of a position and its dart, which turn the word back into that of the class around. */
    final IntArrayList undo = new IntArrayList();

    /**
     * The class to try next takes the dart at {@code position + distance}. Near ones fit most
     * often.
     */
    int distance = 1;

    int position;

    Subset(int from) {
      this.from = from;
      position = from;
    }
  }

  private final Prefixes prefixes;
  private final Optional<RandomGenerator> random;
  private final int greatestDegree;
  private final Deque<Subset> subsets = new ArrayDeque<>();
  private int @Nullable [] word;

  PrefixSearch(Prefixes prefixes, Optional<RandomGenerator> random) {
    this.prefixes = prefixes;
    this.random = random;
    greatestDegree = prefixes.greatestDegree();
  }

  @Override
  protected @Nullable RotationSystem computeNext() {
    if (word == null) {
      RotationSystem any =
          prefixes
              .anySolution()
              .orElseThrow(() -> new IllegalStateException("a part of a yes is a no"));
      RotationSystem first = random.map(source -> shuffled(any, source)).orElse(any);
      word = prefixes.wordOf(first);
      subsets.push(new Subset(0));
      return first;
    }
    for (; !subsets.isEmpty(); subsets.pop()) {
      Subset subset = subsets.element();
      for (; subset.distance < greatestDegree; subset.distance++, subset.position = subset.from) {
        while (subset.position < word.length) {
          int position = subset.position++;
          Optional<RotationSystem> found =
              subset.distance <= prefixes.rivals(position)
                  ? prefixes.solutionWith(word, position, position + subset.distance)
                  : Optional.empty();
          if (found.isPresent()) {
            enter(word, prefixes.wordOf(found.get()), position + 1);
            return found.get();
          }
        }
      }
      for (int i = 0; i < subset.undo.size(); i += 2) {
        word[subset.undo.get(i)] = subset.undo.get(i + 1);
      }
    }
    return endOfData();
  }

  private void enter(int[] current, int[] member, int from) {
    var subset = new Subset(from);
    for (int position = 0; position < current.length; position++) {
      if (current[position] != member[position]) {
        subset.undo.addAll(position, current[position]);
        current[position] = member[position];
      }
    }
    subsets.push(subset);
  }

  private RotationSystem shuffled(RotationSystem any, RandomGenerator source) {
    RotationSystem solution = any;
    int[] darts = prefixes.wordOf(any);
    for (int position = 0; position < darts.length; position++) {
      for (int tries = 0; tries < TRIES; tries++) {
        int distance = source.nextInt(prefixes.rivals(position) + 1);
        Optional<RotationSystem> found =
            distance == 0
                ? Optional.of(solution)
                : prefixes.solutionWith(darts, position, position + distance);
        if (found.isPresent()) {
          solution = found.get();
          darts = distance == 0 ? darts : prefixes.wordOf(solution);
          break;
        }
      }
    }
    return solution;
  }
}
