package io.syncplan.cli.internal.study;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The order in which a study's runs are executed. The instances are shuffled, and so is each round
 * of all schedulers and variants. A round stays together, so that drift hits its runs alike, and
 * none of them is more likely than another to come first.
 */
public final class Order {
  private Order() {}

  /** The numbers of the runs, by position. {@link Random} gives the same on every JVM. */
  public static int[] of(Study study) {
    Long seed = study.orderSeed();
    if (seed == null) {
      return IntStream.range(0, study.runCount()).toArray();
    }
    // Neighbouring seeds would begin alike.
    var random = new Random(Hashing.sha256().hashLong(seed).asLong());
    int round = study.schedulers().size() * study.variants().size();
    int runsOfInstance = study.runCount() / study.instances().size();
    var order = new IntArrayList(study.runCount());
    for (int instance : shuffled(study.instances().size(), random)) {
      for (int first = 0; first < runsOfInstance; first += round) {
        for (int run : shuffled(round, random)) {
          order.add(instance * runsOfInstance + first + run);
        }
      }
    }
    return order.toArray();
  }

  private static int[] shuffled(int count, Random random) {
    int[] numbers = IntStream.range(0, count).toArray();
    Collections.shuffle(Ints.asList(numbers), random);
    return numbers;
  }
}
