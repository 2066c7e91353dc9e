package io.syncplan.formats;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.PublishedPair;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.text.LineStream;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads instances from files of any format, one at a time or as a stream. Immutable. Any input may
 * be gzipped, and in UTF-8, UTF-16 or Latin-1. Bad input throws a {@link FormatException}.
 *
 * <pre>{@code
 * InstanceReader.of(library.kinds()).stream(Path.of("instances"))
 *     .forEach(file -> System.out.println(library.solve(file.problem())));
 * }</pre>
 */
public final class InstanceReader {
  /**
   * What a file holds.
   *
   * @param format the name of its format
   * @param entries its instances, each of which is parsed only when it is asked for
   */
  public record Contents(String format, Iterator<InstanceEntry> entries) {}

  private final ProblemKinds kinds;
  private final @Nullable InputFormat format;

  private InstanceReader(ProblemKinds kinds, @Nullable InputFormat format) {
    this.kinds = kinds;
    this.format = format;
  }

  /** A reader for these problems, which lets the content of a file decide its format. */
  public static InstanceReader of(ProblemKinds kinds) {
    return new InstanceReader(kinds, null);
  }

  /** The names of the formats that are read. */
  public static List<String> formats() {
    return InputFormat.names();
  }

  /** A reader for the format with this name or extension; for null, the content decides. */
  public InstanceReader withFormat(@Nullable String name) {
    return new InstanceReader(kinds, name == null ? null : InputFormat.named(name));
  }

  /** The name of the format that this reader is for, or null if the content decides. */
  public @Nullable String format() {
    return format == null ? null : format.toString();
  }

  /** The one instance in a file; for {@code X.gml}, together with any {@code X.gml.json}. */
  public InstanceFile read(Path file) {
    return Readers.only(Source.read(file), format, kinds);
  }

  /** The one instance in a stream, which messages call {@code name}. */
  public InstanceFile read(String name, InputStream in) {
    return Readers.only(Source.read(name, in), format, kinds);
  }

  /** The instances of a file. There is at least one. */
  public Contents open(Path file) {
    return Readers.open(Source.read(file), format, kinds);
  }

  /** The instances of a stream. If each line holds one, a line is read only when it is needed. */
  public Contents open(String name, InputStream in) {
    return Readers.open(new LineStream(name, in), format, kinds);
  }

  /** All instances in a file, or in the {@link #files} of a folder, each parsed in its turn. */
  public Stream<InstanceFile> stream(Path fileOrFolder) {
    Iterator<Iterator<InstanceEntry>> entries =
        Iterators.transform(files(fileOrFolder).iterator(), file -> open(file).entries());
    return Streams.stream(Iterators.concat(entries)).map(entry -> entry.instance().get());
  }

  /**
   * The path itself, or the instance files below a folder, sorted. Tables often lie beside
   * instances, so CSV and TSV files count only if this reader is for their format.
   */
  public List<Path> files(Path fileOrFolder) {
    if (fileOrFolder.toString().isEmpty() || !Files.isDirectory(fileOrFolder)) {
      return List.of(fileOrFolder);
    }
    try {
      Path real = fileOrFolder.toRealPath();
      List<Path> found = instanceFilesBelow(real);
      if (found.isEmpty()) {
        throw new FormatException(fileOrFolder + ": the folder holds no instance files");
      }
      return found.stream().map(file -> fileOrFolder.resolve(real.relativize(file))).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private List<Path> instanceFilesBelow(Path folder) throws IOException {
    Pattern name =
        Pattern.compile(
            Stream.of(InputFormat.values())
                .filter(
                    each -> each == format || (each != InputFormat.CSV && each != InputFormat.TSV))
                .flatMap(each -> each.extensions().stream())
                .collect(Collectors.joining("|", "(?i)[^.].*\\.(", ")(\\.gz)?")));
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> name.matcher(file.getFileName().toString()).matches())
          .filter(file -> Files.isRegularFile(file) && !PublishedPair.isSecond(file))
          .sorted()
          .toList();
    }
  }
}
