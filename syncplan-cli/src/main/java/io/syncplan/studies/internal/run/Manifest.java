package io.syncplan.studies.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.plugins.Release;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The file that ties a folder to its study, with the hash of every input. */
public final class Manifest {
  static final String NAME = "manifest.json";
  private static final int FORMAT = 1;

  /** The key for the names of the schedulers and rules that were given as objects. */
  private static final String OBJECTS = "objects";

  private Manifest() {}

  public static String of(Plan plan, List<Path> jars, List<String> objects) throws IOException {
    var hashes = new HashMap<String, String>(Map.of("", ""));
    for (Object file :
        Iterables.concat(jars, Lists.transform(plan.instances(), StudyInstance::path))) {
      if (!hashes.containsKey(file.toString())) {
        hashes.put(file.toString(), hashOf(Path.of(file.toString())));
      }
    }
    return JsonWriter.line(
            json ->
                write(plan, jars, objects, file -> requireNonNull(hashes.get(file)), json.spread()))
        + "\n";
  }

  private static void write(
      Plan plan, List<Path> jars, List<String> objects, UnaryOperator<String> hash, JsonOut json) {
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
    json.key("plugins").strings(Lists.transform(jars, jar -> hash.apply(jar.toString())));
    if (!objects.isEmpty()) {
      json.key(OBJECTS).strings(objects);
    }
    json.key("instances").startArray();
    for (StudyInstance instance : plan.instances()) {
      json.startObject().key("name").value(instance.name());
      if (instance.line() > 0) {
        json.key("line").value(instance.line());
      }
      json.key("sha256").value(hash.apply(instance.path())).endObject();
    }
    json.endArray();
  }

  /** The SHA-256 of a file's bytes, followed by those of any constraints beside it. */
  static String hashOf(Path file) throws IOException {
    Path beside = Path.of(file + ".json");
    ByteSource more =
        Files.isRegularFile(beside) ? MoreFiles.asByteSource(beside) : ByteSource.empty();
    return ByteSource.concat(MoreFiles.asByteSource(file), more).hash(Hashing.sha256()).toString();
  }

  private static JsonValue parse(Path folder) {
    JsonValue json = JsonValue.parse(Source.read(folder.resolve(NAME)));
    json.requireFormat(FORMAT);
    return json;
  }

  /** Refuses a folder whose rows might not be this study's. A later release may continue one. */
  static void requireSame(Path folder, String manifest) {
    Map<String, JsonIn> old = parse(folder).members();
    Map<String, JsonIn> now = JsonValue.parse(Source.of("", manifest)).members();
    if (old.containsKey(OBJECTS)) {
      throw new FormatException(
          "%s: the folder has runs of %s, whose code may have changed since; remove it, or name another"
              .formatted(folder, old.get(OBJECTS).ids()));
    }
    for (String key :
        Sets.difference(Sets.union(now.keySet(), old.keySet()), Set.of("version", "commit"))) {
      JsonIn before = old.get(key);
      JsonIn after = now.get(key);
      if (before == null || after == null || !JsonValue.areSame(before, after)) {
        throw new FormatException(
            folder + ": the folder is from another study, which differs in '" + key + "'");
      }
    }
  }

  /** The plan of a folder's study, without the places of its files. */
  static Plan read(Path folder) {
    JsonValue json = parse(folder);
    return new Plan(
        Lists.transform(
            json.list("instances"),
            each ->
                new StudyInstance(
                    each.get("name").string(),
                    "",
                    each.find("line").map(JsonIn::integer).orElse(0))),
        json.find("inputFormat").map(JsonIn::string).orElse(null),
        json.get("schedulers").ids(),
        json.get("variants").ids(),
        json.find("rules").map(JsonIn::ids).orElse(List.of("")),
        Lists.transform(json.list("seeds"), JsonIn::wholeNumber),
        json.get("repetitions").integer(),
        json.get("warmup").number(),
        json.get("timeout").number(),
        json.find("orderSeed").map(JsonIn::wholeNumber).orElse(null));
  }
}
