package io.syncplan.formats.internal.text;

import com.google.common.collect.AbstractIterator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a stream that are not blank, each as a source of its own. It never waits for more
 * than the line that is asked for, and keeps no earlier one.
 */
public final class LineStream extends AbstractIterator<Source> {
  private final String name;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int from;
  private int to;
  private int number;

  /** All bytes up to the end of the first line, until a second line is asked for. */
  private final ByteArrayOutputStream opening = new ByteArrayOutputStream();

  private boolean opened;

  public LineStream(String name, InputStream raw) {
    this.name = name;
    try {
      in = InputBytes.unpacked(raw);
      // These were read already, and a longer read would wait for more.
      to = in.readNBytes(buffer, 0, InputBytes.MAGIC_LENGTH);
    } catch (IOException failure) {
      throw Source.unreadable(name, failure);
    }
  }

  @Override
  protected @Nullable Source computeNext() {
    try {
      for (byte[] line = nextLine(); line.length > 0; line = nextLine()) {
        number++;
        if (!opened) {
          opening.write(line);
        }
        Source source = Source.ofLine(name, number, line);
        if (!source.text().isBlank()) {
          opened = true;
          return source;
        }
      }
      return endOfData();
    } catch (IOException failure) {
      throw Source.unreadable(name, failure);
    }
  }

  private byte[] nextLine() throws IOException {
    var line = new ByteArrayOutputStream();
    for (boolean ended = false; !ended && refill(); ) {
      int start = from;
      while (!ended && from < to) {
        ended = buffer[from++] == '\n';
      }
      if (line.size() + from - start > Limits.BYTES) {
        throw InputBytes.tooLarge();
      }
      line.write(buffer, start, from - start);
    }
    return line.toByteArray();
  }

  private boolean refill() throws IOException {
    if (from == to) {
      from = 0;
      to = Math.max(0, in.read(buffer));
    }
    return from < to;
  }

  /** The whole stream after all, if no more than its first line has been looked at. */
  public Source whole() {
    opening.write(buffer, from, to - from);
    return Source.read(
        name, new SequenceInputStream(new ByteArrayInputStream(opening.toByteArray()), in));
  }
}
