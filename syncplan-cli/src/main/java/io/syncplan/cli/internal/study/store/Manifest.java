package io.syncplan.cli.internal.study.store;

import static java.util.Objects.requireNonNull;

import io.syncplan.cli.internal.study.Specimen;
import io.syncplan.cli.internal.study.Study;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.plugins.Release;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The file that ties a folder to its study, with the hash of every input. */
final class Manifest {
  static final String NAME = "manifest.json";
  private static final int FORMAT = 1;

  private Manifest() {}

  static String of(Study study) throws IOException {
    var hashes = new HashMap<String, String>(Map.of("", ""));
    for (Specimen instance : study.instances()) {
      if (!hashes.containsKey(instance.path())) {
        hashes.put(instance.path(), Specimen.hashOf(Path.of(instance.path())));
      }
    }
    var plugins = new ArrayList<String>();
    for (Path jar : study.plugins()) {
      plugins.add(Specimen.hashOf(jar));
    }
    return JsonWriter.line(
            json -> {
              json.spread().key("format").value(FORMAT).key("version").value(Release.version());
              if (study.format() != null) {
                json.key("inputFormat").value(study.format().toString());
              }
              json.key("schedulers").strings(study.schedulers());
              json.key("variants").strings(study.variants());
              json.key("seeds").array(study.seeds(), seed -> json.value(seed));
              json.key("repetitions").value(study.repetitions());
              json.key("warmup").decimal(study.warmupSeconds());
              json.key("timeout").decimal(study.timeoutSeconds());
              if (study.orderSeed() != null) {
                json.key("orderSeed").value(study.orderSeed());
              }
              json.key("plugins").strings(plugins);
              json.key("instances")
                  .array(
                      study.instances(),
                      instance ->
                          json.object(
                              () ->
                                  write(
                                      instance,
                                      requireNonNull(hashes.get(instance.path())),
                                      json)));
            })
        + "\n";
  }

  private static void write(Specimen instance, String hash, JsonOut json) {
    json.key("name").value(instance.name());
    if (instance.line() > 0) {
      json.key("line").value(instance.line());
    }
    json.key("sha256").value(hash);
  }

  private static Specimen specimen(JsonIn json) {
    return new Specimen(
        json.get("name").string(), "", json.find("line").map(JsonIn::integer).orElse(0));
  }

  /** The first setting in which two manifests differ. A later release may continue a study. */
  static Optional<String> difference(JsonValue a, JsonValue b) {
    a.requireFormat(FORMAT);
    return Stream.concat(b.members().keySet().stream(), a.members().keySet().stream())
        .filter(key -> !key.equals("version"))
        .filter(
            key ->
                a.find(key)
                    .flatMap(value -> b.find(key).filter(other -> JsonValue.areSame(value, other)))
                    .isEmpty())
        .findFirst();
  }

  /** The study as far as a report needs it: without the places of its files. */
  static Study read(JsonValue json) {
    json.requireFormat(FORMAT);
    return new Study(
        json.list("instances").stream().map(Manifest::specimen).toList(),
        null,
        json.get("schedulers").ids(),
        json.get("variants").ids(),
        json.list("seeds").stream().map(JsonIn::wholeNumber).toList(),
        json.get("repetitions").integer(),
        json.get("warmup").number(),
        json.get("timeout").number(),
        List.of(),
        json.find("orderSeed").map(JsonIn::wholeNumber).orElse(null));
  }
}
