package io.syncplan.studies.internal.run;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceReader;
import io.syncplan.model.InvalidInstanceException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One instance of a study: a file, one of the many in a file, or a generator's settings.
 *
 * @param name what rows call the file or the settings
 * @param path where the file is now; empty for a generated instance
 * @param line where it stands in a file of many, from 1; otherwise 0
 */
public record StudyInstance(String name, String path, int line) {
  /** One for each instance in the file. A file that cannot be read stays one, to get its rows. */
  public List<StudyInstance> split(InstanceReader reader) {
    var parts = new ArrayList<StudyInstance>();
    try {
      var entries = reader.open(Path.of(path)).entries();
      entries.forEachRemaining(entry -> parts.add(new StudyInstance(name, path, entry.line())));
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
