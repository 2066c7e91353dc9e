package io.syncplan.formats.internal.json;

import static java.util.Objects.requireNonNull;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the instance files of all problems have in common. */
public final class JsonInstances {
  private static final int FORMAT = 1;
  private static final List<String> NOTES = List.of("name", "comment");

  private JsonInstances() {}

  public static boolean namesProblem(JsonValue root) {
    return root.isObject() && root.find("problem").isPresent();
  }

  public static InstanceFile read(JsonValue root, ProblemKinds kinds) {
    if (!namesProblem(root)) {
      throw root.error(whyNoInstance(root));
    }
    root.requireFormat(FORMAT);
    ProblemFormat<?, ?> format = formatNamed(root.get("problem"), kinds);
    var keys = new ArrayList<>(format.keys());
    keys.addAll(List.of("problem", "format", "name", "comment", "$schema"));
    root.allowing(keys).find("$schema").ifPresent(JsonIn::string);
    var notes = new LinkedHashMap<String, String>();
    NOTES.forEach(key -> root.find(key).ifPresent(note -> notes.put(key, note.id())));
    try {
      Problem<?> problem = format.read(root);
      requireListed(root, problem.graph());
      return new InstanceFile(problem, Labels.IDS, notes, root.source().warnings());
    } catch (InvalidInstanceException invalid) {
      JsonIn place = locate(root, invalid.kind(), invalid.id());
      throw place.error(String.valueOf(invalid.getMessage()));
    }
  }

  private static String whyNoInstance(JsonValue root) {
    if (!root.isObject()) {
      return "expected an object with the key 'problem', or a list of edges";
    }
    if (root.find("elements").isPresent()) {
      return "this is Cytoscape's JSON, which is not read; save the graph as GraphML";
    }
    if (root.find("graph").filter(JsonIn::isObject).isPresent()) {
      return "this is the JSON Graph Format, which is not read; save the graph as node-link JSON";
    }
    return "the key 'problem' is missing; for another tool's JSON, use --format node-link, or"
        + " --format python if it maps each vertex to its neighbours";
  }

  private static ProblemFormat<?, ?> formatNamed(JsonIn name, ProblemKinds kinds) {
    String quoted = Source.quote(name.string());
    if (kinds.named(name.string()).isEmpty()) {
      throw name.error(
          "unknown problem %s; expected %s, or one from a --plugin"
              .formatted(quoted, String.join(", ", kinds.names())));
    }
    return kinds
        .formatNamed(name.string())
        .orElseThrow(() -> name.error("the problem " + quoted + " has no file format"));
  }

  public static <E> ProblemFormat<Problem<E>, E> formatOf(Problem<E> problem, ProblemKinds kinds) {
    return kinds
        .formatOf(problem)
        .orElseThrow(() -> new FormatException("no format holds a " + problem.getClass()));
  }

  public static <E> void writeEmbedding(
      Problem<E> problem, E embedding, ProblemKinds kinds, JsonOut out) {
    out.object(() -> formatOf(problem, kinds).writeEmbedding(problem, embedding, out));
  }

  /** The listed vertices were added first, so any beyond them is unlisted. */
  private static void requireListed(JsonValue root, Graph graph) {
    if (root.find("vertices").isPresent()) {
      int listed = 0;
      for (JsonIn vertex : root.list("vertices")) {
        if (graph.findVertex(vertex.id()).orElse(listed) < listed++) {
          throw vertex.error("vertex " + Source.quote(vertex.id()) + " is listed twice");
        }
      }
      if (graph.vertexCount() > listed) {
        throw new InvalidInstanceException(
            "vertex", graph.vertexId(listed), "it is not listed in \"vertices\"");
      }
    }
  }

  /** A part stands under the plural of its kind, by its key, its "id" or its position. */
  private static JsonIn locate(JsonValue root, String kind, String id) {
    if (kind.equals("vertex")) {
      return Stream.of("edges", "levels", "faces", "vertices")
          .flatMap(key -> root.find(key).flatMap(value -> JsonValue.of(value).search(id)).stream())
          .findFirst()
          .orElse(root);
    }
    JsonIn parts = root.find(kind + "s").or(() -> root.find("constraints")).orElse(root);
    if (parts.isObject()) {
      return parts.find(id).orElse(parts);
    }
    List<JsonIn> elements = parts.elements();
    for (int i = elements.size() - 1; i >= 0; i--) {
      JsonIn part = elements.get(i);
      Optional<JsonIn> ownId = part.isObject() ? part.find("id") : Optional.empty();
      if (ownId.map(JsonIn::id).orElse(Integer.toString(i)).equals(id)) {
        return part;
      }
    }
    return parts;
  }

  public static void write(InstanceFile file, ProblemKinds kinds, Writer out) throws IOException {
    try (var json = new JsonWriter(out).spread()) {
      json.object(() -> writeMembers(file.problem(), file.notes(), kinds, json));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    out.write('\n');
  }

  /** The instance on one line, with its line break. */
  public static String line(Problem<?> problem, ProblemKinds kinds) {
    return JsonWriter.line(json -> writeMembers(problem, Map.of(), kinds, json)) + "\n";
  }

  private static <E> void writeMembers(
      Problem<E> problem, Map<String, String> notes, ProblemKinds kinds, JsonOut out) {
    ProblemFormat<Problem<E>, E> format = formatOf(problem, kinds);
    out.key("format").value(FORMAT).key("problem").value(kinds.nameOf(problem));
    NOTES.stream()
        .filter(notes::containsKey)
        .forEach(key -> out.key(key).value(requireNonNull(notes.get(key))));

    format.write(problem, out);
  }
}
