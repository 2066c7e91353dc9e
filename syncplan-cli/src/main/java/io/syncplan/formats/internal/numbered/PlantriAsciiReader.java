package io.syncplan.formats.internal.numbered;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@code plantri -a} writes: one graph on each line, as {@code 3 bc,ca,ab}. */
public final class PlantriAsciiReader {
  private static final Pattern LINE = Pattern.compile("(\\d{1,3})[ \\t]++([a-\\xff,]++)");
  private static final int BEFORE_A = 'a' - 1;

  private PlantriAsciiReader() {}

  public static boolean recognises(Source source) {
    var lines = new Lines(source, "");
    Matcher line = LINE.matcher(lines.advance() ? lines.text() : "");
    if (!line.matches()) {
      return false;
    }
    int count = Integer.parseInt(line.group(1));
    return count > 1
        && line.group(2).chars().filter(c -> c == ',').count() == count - 1
        && line.group(2).chars().allMatch(c -> c <= BEFORE_A + count);
  }

  public static InstanceFile read(Source source) {
    String text = source.text().strip();
    Function<String, FormatException> error = source::errorInLine;
    Matcher line = LINE.matcher(text);
    if (!line.matches()) {
      throw error.apply("expected a graph as in '3 bc,ca,ab', but found " + Source.quote(text));
    }
    List<int[]> rotations =
        Arrays.stream(line.group(2).split(",", -1))
            .map(letters -> letters.chars().map(c -> c - BEFORE_A).toArray())
            .toList();
    if (rotations.size() != Integer.parseInt(line.group(1))) {
      throw error.apply(
          "this line announces %s vertices, but lists %d; is it cut off?"
              .formatted(line.group(1), rotations.size()));
    }
    return RotationLists.graphOf(rotations, error)
        .build(vertex -> Character.toString(BEFORE_A + vertex), List.of());
  }
}
