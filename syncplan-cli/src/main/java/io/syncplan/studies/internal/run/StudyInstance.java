package io.syncplan.studies.internal.run;

import com.google.common.collect.Lists;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceReader;
import io.syncplan.model.InvalidInstanceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One instance of a study: a file, one of the many in a file, or a generator's settings.
 *
 * @param name what rows call the file or the settings
 * @param path where the file is now; empty for a generated instance
 * @param line where it stands in a file of many, from 1; otherwise 0
 */
public record StudyInstance(String name, String path, int line) {
  /** A file, or the instance files below a folder except the {@code skipped} ones. */
  public static List<StudyInstance> at(
      String name, Path path, InstanceReader reader, Predicate<Path> skipped) throws IOException {
    Path real = path.toRealPath();
    if (!Files.isDirectory(real)) {
      return List.of(new StudyInstance(name, real.toString(), 0));
    }
    List<Path> files = reader.files(real).stream().filter(skipped.negate()).toList();
    if (files.isEmpty()) {
      throw new FormatException(name + ": the folder holds no instance files");
    }
    return Lists.transform(
        files,
        file ->
            new StudyInstance(
                Path.of(name).resolve(real.relativize(file)).toString(), file.toString(), 0));
  }

  /** One for each instance in the file. A file that cannot be read stays one, to get its rows. */
  public List<StudyInstance> split(InstanceReader reader) {
    var parts = new ArrayList<StudyInstance>();
    try {
      reader
          .open(Path.of(path))
          .entries()
          .forEachRemaining(entry -> parts.add(new StudyInstance(name, path, entry.line())));
    } catch (FormatException | InvalidInstanceException | OutOfMemoryError unreadable) {
      return List.of(this);
    }
    return parts.size() > 1 ? parts : List.of(this);
  }

  boolean isWholeFile() {
    return !path.isEmpty() && line == 0;
  }

  @Override
  public String toString() {
    return line == 0 ? name : name + ":" + line;
  }
}
