package io.syncplan.reductions.internal.listing;

import com.google.common.collect.AbstractIterator;
import io.syncplan.model.RotationSystem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lists the solutions of a factor. Any solution but the one in hand agrees with its word up to some
 * position, and has another dart there. That splits the rest into polynomially many classes, and
 * one run of the solver finds a member of a class or shows that it is empty. Each class is then
 * split around its member in the same way, so the search meets no dead end.
 *
 * <p>The order of the runs decides how soon solutions come. A class that yields nothing more takes
 * many runs to finish, so a bounded number of classes wait and take turns. Only when there is no
 * room is a class split at once.
 */
final class PrefixSearch extends AbstractIterator<RotationSystem> {
  /**
   * How many random darts a shuffle tries at each position. One would give each solution a chance.
   */
  private static final int TRIES = 2;

  private static final int MOST_WAITING = 256;
  private static final int MOST_WAITING_DARTS = 1 << 22;

  /** A position that has just had another dart may have more. It is left after so many misses. */
  private static final int PATIENCE = 6;

  /** A class that is being split: all solutions that agree with its word before {@code from}. */
  private static final class Subset {
    final int from;

    /** A class that is split at once shares this array with the class around it. */
    final int[] word;

    /** Pairs of a position and its dart, which turn the word back into that of the class around. */
    final IntArrayList undo = new IntArrayList();

    /** This round tries the dart at {@code position + distance}. Near ones fit most often. */
    int distance = 1;

    int position;

    /** For the positions that are ahead of the round: the greatest distance that has been tried. */
    final IntIntHashMap ahead = new IntIntHashMap(0);

    /** How many more misses the present position is allowed beyond the round's distance. */
    int patience;

    Subset(int from, int[] word) {
      this.from = from;
      this.word = word;
      position = from;
    }
  }

  private final Prefixes prefixes;
  private final Optional<RandomGenerator> random;
  private final int greatestDegree;
  private final Deque<Subset> subsets = new ArrayDeque<>();
  private final Deque<Subset> waiting = new ArrayDeque<>();
  private boolean begun;

  PrefixSearch(Prefixes prefixes, Optional<RandomGenerator> random) {
    this.prefixes = prefixes;
    this.random = random;
    greatestDegree = prefixes.greatestDegree();
  }

  @Override
  protected @Nullable RotationSystem computeNext() {
    if (!begun) {
      begun = true;
      RotationSystem any =
          prefixes
              .anySolution()
              .orElseThrow(() -> new IllegalStateException("a part of a yes is a no"));
      RotationSystem first = random.map(source -> shuffled(any, source)).orElse(any);
      waiting.add(new Subset(0, prefixes.wordOf(first)));
      return first;
    }
    while (!subsets.isEmpty() || !waiting.isEmpty()) {
      if (subsets.isEmpty()) {
        subsets.push(waiting.remove());
      }
      Subset subset = subsets.element();
      Optional<RotationSystem> found = goOnWithRound(subset);
      if (found.isPresent()) {
        enter(subset.word, prefixes.wordOf(found.get()), subset.position + 1);
        return found.get();
      }
      subset.position = subset.from;
      if (++subset.distance >= greatestDegree) {
        subsets.pop();
        for (int i = 0; i < subset.undo.size(); i += 2) {
          subset.word[subset.undo.get(i)] = subset.undo.get(i + 1);
        }
      } else if (subsets.size() == 1) {
        waiting.add(subsets.pop());
      }
    }
    return endOfData();
  }

  /** The next solution of a round, which differs from the word first at the class's position. */
  private Optional<RotationSystem> goOnWithRound(Subset subset) {
    while (subset.position < subset.word.length) {
      int position = subset.position;
      int distance = Math.max(subset.distance, subset.ahead.get(position) + 1);
      if (distance > prefixes.rivals(position)
          || (distance > subset.distance && subset.patience == 0)) {
        subset.position++;
        subset.patience = 0;
        continue;
      }
      Optional<RotationSystem> found =
          prefixes.solutionWith(subset.word, position, position + distance);
      if (found.isEmpty() && subset.patience == 0) {
        subset.position++;
        continue;
      }
      subset.ahead.put(position, distance);
      subset.patience = found.isPresent() ? PATIENCE : subset.patience - 1;
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private void enter(int[] current, int[] member, int from) {
    if (waiting.size() < Math.min(MOST_WAITING, MOST_WAITING_DARTS / member.length)) {
      waiting.add(new Subset(from, member));
      return;
    }
    var subset = new Subset(from, current);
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
