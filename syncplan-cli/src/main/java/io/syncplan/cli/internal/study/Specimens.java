package io.syncplan.cli.internal.study;

import com.google.common.base.Splitter;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.formats.InstanceReader;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Lists the instances that a folder or a generator's pattern stands for. */
public final class Specimens {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})\\.\\.(\\d{1,18})");
  private static final int MOST = 1_000_000;

  private Specimens() {}

  /** A file, or the instance files below a folder, except the {@code skipped} ones. */
  public static List<Specimen> at(
      String name, Path base, @Nullable InputFormat format, Predicate<Path> skipped)
      throws IOException {
    Path path = base.resolve(name);
    if (!Files.isDirectory(path)) {
      return List.of(new Specimen(name, path.toRealPath().toString()));
    }
    Path real = path.toRealPath();
    return InstanceReader.of(ProblemKinds.BUILT_IN)
        .withFormat(format == null ? null : format.toString())
        .files(real)
        .stream()
        .filter(skipped.negate())
        .map(
            file ->
                new Specimen(
                    Path.of(name).resolve(real.relativize(file)).toString(), file.toString()))
        .toList();
  }

  /** Every combination in a pattern such as {@code sefe:vertices=100,1000:seed=1..10:perturb}. */
  public static List<Specimen> generated(String pattern, SyncPlan library) {
    List<String> parts = Splitter.on(':').splitToList(pattern);
    List<String> names = values(parts.get(0));
    for (String part : parts.subList(1, parts.size())) {
      String key = part.substring(0, part.indexOf('=') + 1);
      List<String> values = values(part.substring(key.length()));
      if ((long) names.size() * values.size() > MOST) {
        throw Failure.usage("generator '" + pattern + "': more than " + MOST + " instances");
      }
      names = names.stream().flatMap(n -> values.stream().map(v -> n + ":" + key + v)).toList();
    }

    names.forEach(name -> Specimen.generator(name).requireKnownProblem(library));
    return names.stream().map(name -> new Specimen(name, "")).toList();
  }

  /** The values in a list with commas, in which {@code 1..3} stands for 1, 2 and 3. */
  public static List<String> values(String list) {
    var values = new ArrayList<String>();
    for (String item : Splitter.on(',').trimResults().split(list)) {
      Matcher range = RANGE.matcher(item);
      if (!range.matches()) {
        values.add(item);
        continue;
      }
      long from = Long.parseLong(range.group(1));
      long to = Long.parseLong(range.group(2));
      if (to < from || to - from >= MOST) {
        throw Failure.usage("the range " + item + " is empty, or longer than " + MOST);
      }
      LongStream.rangeClosed(from, to).mapToObj(Long::toString).forEach(values::add);
    }
    return values;
  }
}
