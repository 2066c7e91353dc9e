package io.syncplan.studies.internal.run;

import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.OutputFile;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.plugins.Release;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The file that ties a folder to its study, with the hash of every input.
 *
 * @param objects the names of the schedulers and rules that were given as objects
 */
public record Manifest(Plan plan, List<Path> jars, List<String> objects) {
  private static final String NAME = "manifest.json";
  private static final int FORMAT = 1;

  public static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(NAME));
  }

  /** Takes a new folder for the study, or one in which it has begun, with whichever release. */
  public void claim(Path folder) throws IOException {
    String text = JsonWriter.line(json -> write(json.spread())) + "\n";
    if (isIn(Files.createDirectories(folder))) {
      requireSame(folder, parse(folder).members(), JsonValue.parse(Source.of("", text)).members());
    } else if (Stream.of(Folder.RESULTS, Folder.REPORT, Folder.ROWS)
        .anyMatch(name -> Files.exists(folder.resolve(name)))) {
      throw new FormatException(folder + ": the folder has results, but no " + NAME);
    } else {
      OutputFile.write(folder.resolve(NAME), out -> out.write(text));
    }
    Files.createDirectories(folder.resolve(Folder.ROWS));
  }

  private static void requireSame(Path folder, Map<String, JsonIn> old, Map<String, JsonIn> now) {
    String taken = folder + ": the folder is from another study, ";
    if (old.containsKey("objects")) {
      throw new FormatException(taken + "whose code may have changed; remove it, or name another");
    }
    for (String key : Sets.union(now.keySet(), old.keySet())) {
      JsonIn before = old.get(key);
      boolean same =
          before != null && now.containsKey(key) && JsonValue.areSame(before, now.get(key));
      if (!same && !Set.of("version", "commit").contains(key)) {
        throw new FormatException(taken + "which differs in '" + key + "'");
      }
    }
  }

  private void write(JsonOut json) {
    json.key("format").value(FORMAT).key("version").value(Release.version());
    Release.commit().ifPresent(commit -> json.key("commit").value(commit));
    Optional.ofNullable(plan.format()).ifPresent(name -> json.key("inputFormat").value(name));
    json.key("schedulers").strings(plan.schedulers()).key("variants").strings(plan.variants());
    if (plan.variesRules()) {
      json.key("rules").strings(plan.ruleSets());
    }
    json.key("seeds").array(plan.seeds(), seed -> json.value(seed));
    json.key("repetitions").value(plan.repetitions());
    json.key("warmup").decimal(plan.warmupSeconds()).key("timeout").decimal(plan.timeoutSeconds());
    Optional.ofNullable(plan.orderSeed()).ifPresent(seed -> json.key("orderSeed").value(seed));
    json.key("plugins").strings(jars.stream().map(jar -> hashOf(jar.toString())).toList());
    if (!objects.isEmpty()) {
      json.key("objects").strings(objects);
    }
    var hashes = new HashMap<String, String>(Map.of("", ""));
    json.key("instances").startArray();
    for (StudyInstance each : plan.instances()) {
      json.startObject().key("name").value(each.name());
      if (each.line() > 0) {
        json.key("line").value(each.line());
      }
      json.key("sha256").value(hashes.computeIfAbsent(each.path(), Manifest::hashOf)).endObject();
    }
    json.endArray();
  }

  /** The SHA-256 of a file's bytes, followed by those of any constraints beside it. */
  static String hashOf(String file) {
    Stream<Path> beside = Stream.of(Path.of(file + ".json")).filter(Files::isRegularFile);
    var parts = Stream.concat(Stream.of(Path.of(file)), beside).map(MoreFiles::asByteSource);
    try {
      return ByteSource.concat(parts.toList()).hash(Hashing.sha256()).toString();
    } catch (IOException failure) {
      throw FormatException.of(file, failure);
    }
  }

  private static JsonValue parse(Path folder) {
    JsonValue json = JsonValue.parse(Source.read(folder.resolve(NAME)));
    json.requireFormat(FORMAT);
    return json;
  }

  /** The plan of a folder's study, without the places of its files. */
  public static Plan read(Path folder) {
    JsonValue json = parse(folder);
    var instances = new ArrayList<StudyInstance>();
    for (JsonIn each : json.list("instances")) {
      int line = each.find("line").map(JsonIn::integer).orElse(0);
      instances.add(new StudyInstance(each.get("name").string(), "", line));
    }
    return new Plan(
        instances,
        json.find("inputFormat").map(JsonIn::string).orElse(null),
        json.get("schedulers").ids(),
        json.get("variants").ids(),
        json.find("rules").map(JsonIn::ids).orElse(List.of("")),
        json.list("seeds").stream().map(JsonIn::wholeNumber).toList(),
        json.get("repetitions").integer(),
        json.get("warmup").number(),
        json.get("timeout").number(),
        json.find("orderSeed").map(JsonIn::wholeNumber).orElse(null));
  }
}
