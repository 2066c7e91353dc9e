package io.syncplan.formats;

import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The target for Jazzer: any bytes are refused with a {@link FormatException}, or are an instance
 * that survives being written and read again. The property "reader" names a format, or "pair".
 */
public final class ReaderFuzzer {
  private static final String READER = System.getProperty("reader", "any");
  private static final Path PAIR = Path.of(System.getProperty("pair", "pair.gml"));

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    InstanceFile file;
    try {
      file = read(bytes);
    } catch (FormatException refused) {
      return;
    }
    if (file.problem().graph().edgeCount() > 2000) {
      return;
    }
    boolean clustered = file.problem() instanceof ClusteredGraph;
    for (Format format : clustered ? Format.values() : new Format[] {Format.JSON}) {
      InstanceFile again = Samples.read(Samples.write(file, format));
      if (!Samples.content(again.problem()).equals(Samples.content(file.problem()))) {
        throw new AssertionError("writing " + format + " changed the instance");
      }
    }
  }

  private static InstanceFile read(byte[] bytes) throws IOException {
    if (READER.equals("pair")) {
      Files.write(Path.of(PAIR + ".json"), bytes);
      return InstanceFiles.read(PAIR);
    }
    Source source = Source.read("fuzz", new ByteArrayInputStream(bytes));
    return Readers.only(
        source, READER.equals("any") ? null : InputFormat.named(READER), ProblemKinds.BUILT_IN);
  }
}
