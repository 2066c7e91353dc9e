package io.syncplan.formats.internal.numbered;

import com.google.common.collect.AbstractIterator;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceEntry;
import io.syncplan.formats.internal.text.Source;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Reads plantri's planar_code. A graph is its number of vertices, and then each vertex's neighbours
 * with a closing 0. A 0 in place of that number doubles the width of the graph's entries.
 */
public final class PlanarCodeReader extends AbstractIterator<InstanceEntry> {
  private static final String HEADER = ">>planar_code";

  private final Source source;
  private final String bytes;

  /** What the header says; otherwise writers differ, and only one order gives a graph. */
  private @Nullable ByteOrder declaredOrder;

  private int at;
  private int position;

  public PlanarCodeReader(Source source) {
    this.source = source;
    bytes = source.text();
    if (!source.isBinary()) {
      throw source.error(0, "this is text, but planar_code is binary");
    }
    skipHeaders();
    if (at == bytes.length()) {
      throw source.error(0, "the file holds no graph");
    }
  }

  public static boolean recognises(Source source) {
    return source.text().startsWith(HEADER);
  }

  /** Files that were joined have one each. */
  private void skipHeaders() {
    while (bytes.startsWith(HEADER, at)) {
      int end = bytes.indexOf("<<", at);
      declaredOrder =
          switch (end < 0 ? "cut off" : bytes.substring(at + HEADER.length(), end).strip()) {
            case "le" -> ByteOrder.LITTLE_ENDIAN;
            case "be" -> ByteOrder.BIG_ENDIAN;
            case "" -> null;
            default -> throw source.error(at, "the header of planar_code is damaged");
          };
      at = end + 2;
    }
  }

  @Override
  protected @Nullable InstanceEntry computeNext() {
    if (at == bytes.length()) {
      return endOfData();
    }
    int start = at;
    int number = ++position;
    Function<String, FormatException> error =
        cause -> source.error(start, "graph " + number + ": " + cause);
    try {
      skipHeaders();
      if (at == bytes.length()) {
        return endOfData();
      }
      List<int[]> rotations = rotations(error);
      return new InstanceEntry(
          number, () -> RotationLists.graphOf(rotations, error).build(List.of()));
    } catch (FormatException damaged) {
      // Nothing shows where the next graph begins.
      at = bytes.length();
      return new InstanceEntry(
          number,
          () -> {
            throw damaged;
          });
    }
  }

  private List<int[]> rotations(Function<String, FormatException> error) {
    if (declaredOrder != null) {
      return rotations(declaredOrder, error);
    }
    int start = at;
    try {
      return rotations(ByteOrder.BIG_ENDIAN, error);
    } catch (FormatException notThisOrder) {
      at = start;
      return rotations(ByteOrder.LITTLE_ENDIAN, error);
    }
  }

  private List<int[]> rotations(ByteOrder order, Function<String, FormatException> error) {
    int width = 1;
    long count = next(width, order, error);
    while (count == 0 && width < Integer.BYTES) {
      width *= 2;
      count = next(width, order, error);
    }
    var bounds = new NumberedGraph(count, 1, error);
    var rotations = new ArrayList<int[]>();
    var neighbours = new IntArrayList();
    for (long arcs = 0; rotations.size() < count; ) {
      long neighbour = next(width, order, error);
      if (neighbour == 0) {
        rotations.add(neighbours.toArray());
        neighbours.clear();
      } else {
        bounds.requireRoomFor(++arcs / 2);
        neighbours.add(bounds.vertex(neighbour));
      }
    }
    return rotations;
  }

  private long next(int width, ByteOrder order, Function<String, FormatException> error) {
    if (at + width > bytes.length()) {
      throw error.apply("the file ends inside it; is it cut off?");
    }
    long value = 0;
    for (int i = 0; i < width; i++) {
      int index = order.equals(ByteOrder.BIG_ENDIAN) ? i : width - 1 - i;
      value = value << Byte.SIZE | bytes.charAt(at + index);
    }
    at += width;
    return value;
  }
}
