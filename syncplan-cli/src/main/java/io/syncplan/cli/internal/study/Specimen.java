package io.syncplan.cli.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import io.syncplan.cli.internal.solving.GeneratorOptions;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceEntry;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a study: a file, one of the many in a file, or a generator's settings.
 *
 * @param name what rows call the file or the settings
 * @param path where the file is now; empty for a generated instance
 * @param line where it stands in a file of many, from 1; otherwise 0
 */
public record Specimen(String name, String path, int line) {
  /** A count that grows with the instance, as in {@code pipes=0.05n}. */
  private static final Pattern PER_VERTEX = Pattern.compile("(?<==)(\\d{1,9}(\\.\\d+)?)n(?=:|$)");

  private static final Pattern VERTICES = Pattern.compile(":vertices=(\\d{1,9})(:|$)");

  public Specimen(String name, String path) {
    this(name, path, 0);
  }

  /** The generated instance, or the only one in the file. */
  public InstanceFile load(SyncPlan library, @Nullable InputFormat format) {
    return path.isEmpty()
        ? InstanceFile.of(generator(name).generate(library))
        : Readers.only(Source.read(Path.of(path)), format, library.kinds());
  }

  static GeneratorOptions generator(String name) {
    Matcher vertices = VERTICES.matcher(name);
    if (!vertices.find()) {
      return GeneratorOptions.parse(name);
    }
    int n = Integer.parseInt(vertices.group(1));
    return GeneratorOptions.parse(
        PER_VERTEX
            .matcher(name)
            .replaceAll(
                share -> Long.toString(Math.round(n * Double.parseDouble(share.group(1))))));
  }

  /** All instances in the file. */
  public Iterator<InstanceEntry> entries(ProblemKinds kinds, @Nullable InputFormat format) {
    return Readers.open(Source.read(Path.of(path)), format, kinds).entries();
  }

  /** One for each instance in the file. A file that cannot be read stays one, to get its rows. */
  List<Specimen> split(ProblemKinds kinds, @Nullable InputFormat format) {
    var parts = new ArrayList<Specimen>();
    try {
      entries(kinds, format)
          .forEachRemaining(entry -> parts.add(new Specimen(name, path, entry.line())));
    } catch (FormatException | InvalidInstanceException | OutOfMemoryError unreadable) {
      return List.of(this);
    }
    return parts.size() > 1 ? parts : List.of(this);
  }

  @Override
  public String toString() {
    return line == 0 ? name : name + ":" + line;
  }

  /** The SHA-256 of a file's bytes, followed by those of any constraints beside it. */
  public static String hashOf(Path file) throws IOException {
    Path beside = Path.of(file + ".json");
    ByteSource bytes = MoreFiles.asByteSource(file);
    if (Files.isRegularFile(beside)) {
      bytes = ByteSource.concat(bytes, MoreFiles.asByteSource(beside));
    }
    return bytes.hash(Hashing.sha256()).toString();
  }

  /** The SHA-256 of the file that {@code syncplan generate} would write. */
  public static String hashOf(Problem<?> problem, ProblemKinds kinds) throws IOException {
    var bytes = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
    try (var out = new OutputStreamWriter(bytes, UTF_8)) {
      JsonInstances.write(InstanceFile.of(problem), kinds, out);
    }
    return bytes.hash().toString();
  }
}
