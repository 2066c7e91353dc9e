package io.syncplan.spqr.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** All numbers whose digits each have a radix of their own, lowest digit first. Immutable. */
public final class MixedRadix {
  /** An odd number with well-mixed bits: 2^64 divided by the golden ratio. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** Without the radices of 1, which leave no choice. */
  private final int[] radices;

  private MixedRadix(int[] radices) {
    this.radices = radices;
  }

  /** The numbers that a reader takes. It must ask for the same radices whatever the digits are. */
  public static MixedRadix readBy(Consumer<Digits> reader) {
    var radices = new IntArrayList();
    reader.accept(
        radix -> {
          if (radix > 1) {
            radices.add(radix);
          }
          return 0;
        });
    return new MixedRadix(radices.toArray());
  }

  /** The product of the radices. */
  public BigInteger count() {
    var factors = new ArrayDeque<BigInteger>();
    long small = 1;
    for (int radix : radices) {
      if (small > Integer.MAX_VALUE) {
        factors.add(BigInteger.valueOf(small));
        small = 1;
      }
      small *= radix;
    }
    factors.add(BigInteger.valueOf(small));
    // The queue pairs factors of like size. One running product would take quadratic time.
    while (factors.size() > 1) {
      factors.add(factors.remove().multiply(factors.remove()));
    }
    return factors.remove();
  }

  /** Each number once, from zero upwards. */
  public Stream<Digits> ascending() {
    return counters().map(DigitCursor::new);
  }

  /** Each number once, starting with a uniformly random one. */
  public Stream<Digits> shuffled(RandomGenerator random) {
    int[] offsets = new int[radices.length];
    Arrays.setAll(offsets, i -> random.nextInt(radices[i]));
    return counters().map(counter -> new DigitCursor(scrambled(counter, offsets)));
  }

  /** Each counter has one more digit than there are radices, which takes the final carry. */
  private Stream<int[]> counters() {
    int carry = radices.length;
    return Stream.iterate(new int[carry + 1], counter -> counter[carry] == 0, this::successor);
  }

  private int[] successor(int[] counter) {
    int[] next = counter.clone();
    int i = 0;
    while (i < radices.length && next[i] == radices[i] - 1) {
      next[i++] = 0;
    }
    next[i]++;
    return next;
  }

  /**
   * Shifts each digit by its offset and by a hash of the lower digits. That can be undone from the
   * lowest digit up, so it is one to one, and it lets neighbouring numbers differ in all places.
   */
  private int[] scrambled(int[] counter, int[] offsets) {
    int[] digits = new int[radices.length];
    long hash = 0;
    for (int i = 0; i < digits.length; i++) {
      digits[i] = (int) (((hash >>> 32) + counter[i] + offsets[i]) % radices[i]);
      hash = (hash + counter[i] + digits[i] + 1) * MIXER;
    }
    return digits;
  }

  private static final class DigitCursor implements Digits {
    private final int[] digits;
    private int position;

    DigitCursor(int[] digits) {
      this.digits = digits;
    }

    @Override
    public int next(int radix) {
      return radix > 1 ? digits[position++] : 0;
    }
  }
}
