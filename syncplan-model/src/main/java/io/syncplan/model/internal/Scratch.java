package io.syncplan.model.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Lends arrays for the time of one pass or run, and takes them all back when it is closed. The next
 * pass then gets memory that is already in the cache, and the garbage collector sees none of it.
 *
 * <p>An array may be longer than was asked for, and must not be used after {@link #close}. One
 * thread at a time uses a scratch. A closed one is kept only softly, and only up to a limit, so it
 * never costs a run its heap; larger arrays are simply allocated.
 */
public final class Scratch implements AutoCloseable {
  /** Allocates each array anew and of the exact length, for what has no known end of life. */
  public static final Scratch NONE = new Scratch(0);

  /** The most ints that one scratch keeps: a 64th of the heap, and at most 32 MB. */
  private static final long LIMIT = Math.min(Runtime.getRuntime().maxMemory() / 256, 8 << 20);

  private static final int SMALLEST = 64;
  private static final Deque<SoftReference<Scratch>> CLOSED = new ArrayDeque<>();

  /** Shelf k holds arrays of at least 2^k ints, of which the first {@code lent[k]} are in use. */
  private final int[][][] shelves = new int[Integer.SIZE][0][];

  private final int[] lent = new int[Integer.SIZE];
  private final SoftReference<Scratch> self = new SoftReference<>(this);
  private final long longest;
  private long room;
  private volatile boolean retired;

  private Scratch(long room) {
    this.room = room;
    longest = room / 8;
  }

  /** A scratch that nobody else has. Passes within passes each take their own. */
  public static Scratch open() {
    synchronized (CLOSED) {
      while (!CLOSED.isEmpty()) {
        Scratch closed = CLOSED.pop().get();
        if (closed != null) {
          return closed;
        }
      }
    }
    return new Scratch(LIMIT);
  }

  /** At least this many ints, with any content. */
  public int[] ints(int length) {
    if (length >= longest) {
      return new int[length];
    }
    int shelf = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(SMALLEST, length) - 1);
    return lent[shelf] < shelves[shelf].length
        ? shelves[shelf][lent[shelf]++]
        : added(shelf, length);
  }

  private int[] added(int shelf, int length) {
    int count = shelves[shelf].length;
    if (room < 1 << shelf || count >= 256) {
      return new int[length];
    }
    room -= 1 << shelf;
    shelves[shelf] = Arrays.copyOf(shelves[shelf], count + 1);
    // Arrays that lie a power of two apart would compete for the same lines of the cache.
    shelves[shelf][count] = new int[(1 << shelf) + (shelf > 9 ? 80 : 0)];
    return shelves[shelf][lent[shelf]++];
  }

  /** At least this many ints, of which that many have the value. */
  public int[] filled(int length, int value) {
    int[] array = ints(length);
    Arrays.fill(array, 0, length, value);
    return array;
  }

  /**
   * An array if it is long enough, or else a copy of at least this length with zeros at its end.
   */
  public int[] grown(int[] array, int length) {
    if (array.length >= length) {
      return array;
    }
    int[] longer = ints(length);
    System.arraycopy(array, 0, longer, 0, array.length);
    Arrays.fill(longer, array.length, longer.length, 0);
    return longer;
  }

  /**
   * The first ints of another scratch's array, which outlive that. Threads may call this at once.
   */
  public synchronized int[] adopt(int[] array, int length) {
    if (array.length > LIMIT / 4 + 80) {
      return array;
    }
    int[] copy = ints(length);
    System.arraycopy(array, 0, copy, 0, length);
    return copy;
  }

  /** Keeps this scratch from being opened again, when other threads may still use its arrays. */
  public void retire() {
    retired = true;
  }

  @Override
  public void close() {
    if (longest > 0 && !retired) {
      Arrays.fill(lent, 0);
      synchronized (CLOSED) {
        CLOSED.push(self);
      }
    }
  }
}
