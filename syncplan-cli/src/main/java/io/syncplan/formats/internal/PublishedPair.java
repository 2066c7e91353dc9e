package io.syncplan.formats.internal;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.gml.GmlReader;
import io.syncplan.formats.internal.graph.GraphDraft;
import io.syncplan.formats.internal.graphml.GraphmlReader;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/**
 * Reads {@code X.gml} with {@code X.gml.json}: the form in which Fink and Rutter published. GraphML
 * may stand in for GML, and either file may be gzipped.
 */
public final class PublishedPair {
  /** The nodes or the edges of the graph file, which the JSON names by label or by position. */
  private static final class Handles {
    private static final int AMBIGUOUS = -2;

    private final String kind;
    private final List<String> ids;
    private final ObjectIntHashMap<String> positionOfLabel = new ObjectIntHashMap<>();

    /** The labels serve as ids if each has its own. */
    Handles(String kind, List<String> labels, IntFunction<String> otherwise) {
      this.kind = kind;
      for (int i = 0; i < labels.size(); i++) {
        positionOfLabel.put(
            labels.get(i), positionOfLabel.containsKey(labels.get(i)) ? AMBIGUOUS : i);
      }
      boolean distinct = positionOfLabel.size() == labels.size() && !labels.contains("");
      ids = distinct ? labels : IntStream.range(0, labels.size()).mapToObj(otherwise).toList();
    }

    String id(JsonIn name) {
      int position = name.isString() ? positionOfLabel.getIfAbsent(name.id(), -1) : name.integer();
      if (position < 0 || position >= ids.size()) {
        String howMany = name.isString() && position == AMBIGUOUS ? "more than one " : "no ";
        throw name.error("the graph file has " + howMany + kind + " " + Source.quote(name.id()));
      }
      return ids.get(position);
    }

    List<String> ids(JsonIn names) {
      return names.elements().stream().map(this::id).toList();
    }
  }

  private static final Pattern CONSTRAINTS =
      Pattern.compile("(?is)(.*\\.(gml|graphml)(\\.gz)?)\\.json(\\.gz)?");

  private static final List<String> KEYS = List.of("pipes", "partitions", "embeddings");

  /** Keys that mark an instance, a result, or a graph of another tool. */
  private static final List<String> OTHER_CONTENT =
      List.of("problem", "verdict", "nodes", "elements");

  private PublishedPair() {}

  /** The graph of a file, together with any constraints that lie beside it. */
  static InstanceFile ofGraph(Source source, GraphDraft draft) {
    return source.file().stream()
        .flatMap(file -> Stream.of(file.toString().replaceFirst("\\.gz$", ""), file.toString()))
        .flatMap(name -> existing(name + ".json"))
        .findFirst()
        .flatMap(file -> constraintsIn(Source.read(file), source))
        .map(json -> read(source, draft, json))
        .orElseGet(draft::build);
  }

  /** The pair of a JSON file that is no instance by itself, if its name is that of a graph file. */
  public static Optional<InstanceFile> ofConstraints(JsonValue json) {
    Matcher name = CONSTRAINTS.matcher(json.source().file().map(Path::toString).orElse(""));
    if (!name.matches() || !mayBeConstraints(json)) {
      return Optional.empty();
    }
    Source source = Source.read(existing(name.group(1)).findFirst().orElse(Path.of(name.group(1))));
    boolean isXml = source.text().stripLeading().startsWith("<");
    GraphDraft draft = isXml ? new GraphmlReader(source).draft() : new GmlReader(source).draft();
    return Optional.of(read(source, draft, json));
  }

  /** Whether a file is named after a graph file beside it, which then opens the pair. */
  public static boolean isSecond(Path file) {
    Matcher name = CONSTRAINTS.matcher(file.toString());
    return name.matches() && existing(name.group(1)).findAny().isPresent();
  }

  private static Stream<Path> existing(String name) {
    return Stream.of(Path.of(name), Path.of(name + ".gz")).filter(Files::exists);
  }

  private static Optional<JsonValue> constraintsIn(Source beside, Source graph) {
    // The shell leaves it empty while our own output is on its way there.
    if (beside.text().isBlank()) {
      graph.warn(0, beside.name() + " is empty, so the graph has no pipes or cells");
      return Optional.empty();
    }
    return Optional.of(JsonValue.parse(beside)).filter(PublishedPair::mayBeConstraints);
  }

  private static boolean mayBeConstraints(JsonValue json) {
    return OTHER_CONTENT.stream().noneMatch(json.members()::containsKey)
        || (json.find("problem").isEmpty() && KEYS.stream().anyMatch(json.members()::containsKey));
  }

  private static InstanceFile read(Source source, GraphDraft draft, JsonValue json) {
    InstanceFile plain = draft.build();
    if (((ClusteredGraph) plain.problem()).clusterCount() > 0) {
      throw json.error("pipes cannot be combined with the clusters of " + source.name());
    }
    Graph graph = plain.problem().graph();
    var nodes = new Handles("node", draft.nodeHandles(), graph::vertexId);
    var edges = new Handles("edge", draft.edgeHandles(), graph::edgeId);
    SyncPlanInstance.Builder builder = SyncPlanInstance.builder();
    nodes.ids.forEach(builder::vertex);
    for (int e = 0; e < graph.edgeCount(); e++) {
      builder.edge(
          edges.ids.get(e), nodes.ids.get(graph.source(e)), nodes.ids.get(graph.target(e)));
    }
    for (JsonIn pipe : json.allowing(KEYS).list("pipes")) {
      List<JsonIn> parts = pipe.elements(4, "a pipe has two nodes and two lists of edges");
      String u = nodes.id(parts.get(0));
      builder.pipe(u, nodes.id(parts.get(1)), edges.ids(parts.get(2)), edges.ids(parts.get(3)));
    }
    addCells(json, nodes, edges, builder);
    boolean sameIds = graph.vertexCount() > 0 && nodes.ids.get(0).equals(graph.vertexId(0));
    Labels labels = sameIds ? plain.labels() : Labels.IDS;
    var warnings = new ArrayList<>(plain.warnings());
    warnings.addAll(json.source().warnings());
    try {
      return new InstanceFile(builder.build(), labels, Map.of(), warnings);
    } catch (InvalidInstanceException invalid) {
      List<JsonIn> parts = json.list(invalid.kind().equals("pipe") ? "pipes" : "partitions");
      throw parts.get(Integer.parseInt(invalid.id())).error(String.valueOf(invalid.getMessage()));
    }
  }

  private static void addCells(
      JsonValue json, Handles nodes, Handles edges, SyncPlanInstance.Builder builder) {
    var rotations = new HashMap<String, List<String>>();
    for (JsonIn embedding : json.list("embeddings")) {
      List<JsonIn> parts = embedding.elements(2, "an embedding has a node and its edges");
      if (rotations.put(nodes.id(parts.get(0)), edges.ids(parts.get(1))) != null) {
        throw embedding.error("a second embedding for this node");
      }
    }
    for (JsonIn partition : json.list("partitions")) {
      var cell = new HashMap<String, List<String>>();
      for (JsonIn node : partition.elements()) {
        List<String> rotation = rotations.get(nodes.id(node));
        if (rotation == null) {
          throw node.error("node " + Source.quote(node.id()) + " has no entry in \"embeddings\"");
        }
        cell.put(nodes.id(node), rotation);
      }
      builder.cell(cell);
    }
  }
}
