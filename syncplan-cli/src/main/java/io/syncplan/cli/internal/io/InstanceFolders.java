package io.syncplan.cli.internal.io;

import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.PublishedPair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the instance files that a folder stands for. */
public final class InstanceFolders {
  private InstanceFolders() {}

  /** The files below a folder, except the {@code skipped} ones, sorted. There is at least one. */
  public static List<Path> below(
      String name, Path folder, @Nullable InputFormat format, Predicate<Path> skipped)
      throws IOException {
    Pattern instanceFile = instanceFile(format);
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> found =
          files
              .filter(file -> Files.isRegularFile(file) && !skipped.test(file))
              .filter(file -> instanceFile.matcher(file.getFileName().toString()).matches())
              .filter(file -> !PublishedPair.isSecond(file))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw Failure.usage(name + ": the folder holds no instance files");
      }
      return found;
    }
  }

  /** The name itself; or for a folder, the names of the files that it stands for. */
  public static List<String> expand(String name, @Nullable InputFormat format) throws IOException {
    if (name.equals("-") || name.isEmpty() || !Files.isDirectory(Path.of(name))) {
      return List.of(name);
    }
    Path real = Path.of(name).toRealPath();
    return below(name, real, format, file -> false).stream()
        .map(file -> Path.of(name).resolve(real.relativize(file)).toString())
        .toList();
  }

  /** Tables often lie beside instances, so they count only if their format is named. */
  private static Pattern instanceFile(@Nullable InputFormat named) {
    return Pattern.compile(
        Stream.of(InputFormat.values())
            .filter(each -> each == named || (each != InputFormat.CSV && each != InputFormat.TSV))
            .flatMap(each -> each.extensions().stream())
            .collect(Collectors.joining("|", "(?i)[^.].*\\.(", ")(\\.gz)?")));
  }
}
