package io.syncplan.cli.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import io.syncplan.cli.internal.solving.GeneratorOptions;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a study: a file, or a generator's settings.
 *
 * @param name what rows call it
 * @param path where the file is now; empty for a generated instance
 */
public record Specimen(String name, String path) {

  public InstanceFile load(SyncPlan library, @Nullable InputFormat format) {
    return path.isEmpty()
        ? InstanceFile.of(GeneratorOptions.parse(name).generate(library))
        : Readers.only(Source.read(Path.of(path)), format, library.kinds());
  }

  /** The SHA-256 of a file's bytes, followed by those of any constraints beside it. */
  static String hashOf(Path file) throws IOException {
    Path beside = Path.of(file + ".json");
    ByteSource bytes = MoreFiles.asByteSource(file);
    if (Files.isRegularFile(beside)) {
      bytes = ByteSource.concat(bytes, MoreFiles.asByteSource(beside));
    }
    return bytes.hash(Hashing.sha256()).toString();
  }

  /** The SHA-256 of the file that {@code syncplan generate} would write. */
  static String hashOf(Problem<?> problem, ProblemKinds kinds) throws IOException {
    var bytes = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
    try (var out = new OutputStreamWriter(bytes, UTF_8)) {
      JsonInstances.write(InstanceFile.of(problem), kinds, out);
    }
    return bytes.hash().toString();
  }
}
