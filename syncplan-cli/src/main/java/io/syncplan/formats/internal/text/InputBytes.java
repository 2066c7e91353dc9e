package io.syncplan.formats.internal.text;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Loads a file or a stream, unpacks it, and keeps to the size limit without filling the heap. */
final class InputBytes {
  /** A longer stream goes to a temporary file until its size is known. */
  private static final int IN_MEMORY = 1 << 24;

  private static final int MOST_LAYERS = 3;

  /** How many bytes are read to see whether a stream is packed. */
  static final int MAGIC_LENGTH = 2;

  private InputBytes() {}

  static byte[] of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (Files.isRegularFile(file) && Files.size(file) > Limits.BYTES) {
      throw tooLarge();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return of(in);
    }
  }

  static byte[] of(InputStream raw) throws IOException {
    InputStream in = unpacked(raw);
    byte[] head = in.readNBytes(IN_MEMORY);
    return head.length < IN_MEMORY ? head : spooled(head, in);
  }

  static InputStream unpacked(InputStream raw) throws IOException {
    InputStream in = raw;
    for (int layer = 0; layer < MOST_LAYERS; layer++) {
      // GZIPInputStream stops after one member if a pipe happens to have nothing waiting.
      var peek =
          new PushbackInputStream(in, MAGIC_LENGTH) {
            @Override
            public int available() {
              return 1;
            }
          };
      byte[] magic = peek.readNBytes(MAGIC_LENGTH);
      peek.unread(magic);
      if (!Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b})) {
        return peek;
      }
      in = new GZIPInputStream(peek, 1 << 16);
    }
    return in;
  }

  private static byte[] spooled(byte[] head, InputStream rest) throws IOException {
    Path spool = Files.createTempFile("syncplan", null);
    try (var file = FileChannel.open(spool, READ, WRITE, DELETE_ON_CLOSE)) {
      OutputStream out = Channels.newOutputStream(file);
      for (byte[] chunk = head; chunk.length > 0; chunk = rest.readNBytes(1 << 20)) {
        if (file.position() + chunk.length > Limits.BYTES) {
          throw tooLarge();
        }
        out.write(chunk);
      }
      byte[] all = new byte[(int) file.size()];
      InputStream back = Channels.newInputStream(file.position(0));
      for (int at = 0; at < all.length; ) {
        at += back.read(all, at, Math.min(1 << 20, all.length - at));
      }
      return all;
    }
  }

  static IOException tooLarge() {
    return new IOException("unpacked, it is larger than the limit of 1 GiB");
  }
}
