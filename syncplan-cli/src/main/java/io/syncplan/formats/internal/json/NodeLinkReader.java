package io.syncplan.formats.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.FileLabels;
import io.syncplan.formats.internal.lists.EndColumns;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the JSON of NetworkX, D3 and their kin: a list of nodes, and a list of links. */
public final class NodeLinkReader {
  private static final List<String> ID_KEYS = List.of("id", "key", "name", "label");
  private static final String ONE_LINK_EACH = "if it lists several nodes, write one link for each";

  private final Source source;
  private final Set<String> nodes = new LinkedHashSet<>();
  private final Map<Part, String> labels = new HashMap<>();

  /** For the keys of a link: the two that hold its ends. */
  private final Map<Set<String>, List<String>> keysOfEnds = new HashMap<>();

  /** The two ends of each link, one after the other. */
  private final List<JsonIn> ends = new ArrayList<>();

  /** The label of each link. */
  private final List<String> texts = new ArrayList<>();

  private NodeLinkReader(Source source) {
    this.source = source;
  }

  /**
   * An object with "nodes" or "links" and no "problem", or links in an array or one on each line.
   */
  public static boolean recognises(Source source) {
    List<String> keys = firstKeys(source);
    boolean isArray = source.text().startsWith("[", source.afterComments(0));
    return isLink(keys)
        || (!isArray
            && !keys.contains("problem")
            && (keys.contains("nodes") || keys.contains("links")));
  }

  /** Whether the text begins with a single link, as pandas writes one on each line. */
  public static boolean opensWithLink(Source source) {
    return source.opensJsonObject() && isLink(firstKeys(source));
  }

  private static boolean isLink(List<String> keys) {
    return Collections.disjoint(keys, List.of("problem", "nodes", "links", "edges"))
        && !EndColumns.usual(keys).isEmpty();
  }

  /** The keys of the first object, up to any "problem". */
  private static List<String> firstKeys(Source source) {
    var keys = new ArrayList<String>();
    try (JsonParser parser = Tape.FACTORY.createParser(source.text())) {
      JsonToken first = parser.nextToken();
      if ((first == JsonToken.START_ARRAY ? parser.nextToken() : first) != JsonToken.START_OBJECT) {
        return keys;
      }
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        keys.add(key);
        if (key.equals("problem")) {
          break;
        }
        parser.nextToken();
        parser.skipChildren();
      }
      return keys;
    } catch (IOException broken) {
      // The reader says where.
      return keys;
    }
  }

  public static InstanceFile read(Source source) {
    var reader = new NodeLinkReader(source);
    var lines = new Lines(source, "");
    if (opensWithLink(source) && lines.advance() && lines.text().endsWith("}")) {
      do {
        reader.addLink(JsonValue.ofLine(lines));
      } while (lines.advance());
      if (reader.ends.size() == 2 && reader.ends.get(1).isArray()) {
        throw reader.ends.get(1).error("this is a list of nodes; write one link for each");
      }
      return reader.build(reader.unlistedEnds(), Arrowheads.NONE);
    }
    JsonValue root = JsonValue.parse(source);
    links(root).forEach(reader::addLink);
    Optional<JsonIn> listed = root.isArray() ? Optional.empty() : root.find("nodes");
    listed.ifPresent(reader::addNodes);
    boolean directed =
        root.isObject() && root.find("directed").filter(JsonValue::isTrue).isPresent();
    return reader.build(
        listed.isPresent() ? reader.resolvedEnds() : reader.unlistedEnds(),
        directed ? Arrowheads.FORWARD : Arrowheads.NONE);
  }

  private InstanceFile build(List<String> names, Arrowheads arrowheads) {
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    nodes.forEach(graph::vertex);
    for (int i = 0; i < names.size(); i += 2) {
      graph.edge(names.get(i), names.get(i + 1));
    }
    ClusteredGraph problem = graph.build();
    var shown = new FileLabels(labels, problem.graph(), edge -> arrowheads, texts::get, Map.of());
    return new InstanceFile(problem, shown, Map.of(), source.warnings());
  }

  private static List<JsonIn> links(JsonValue root) {
    if (root.isArray()) {
      return root.elements();
    }
    Optional<JsonIn> constraint =
        firstOf(root, List.of("clusters", "pipes", "cells", "levels", "hyperedges"));
    if (constraint.isPresent()) {
      throw constraint
          .get()
          .error("node-link JSON holds a plain graph; remove this, or name a \"problem\"");
    }
    firstOf(root, List.of("groups", "combos")).ifPresent(NodeLinkReader::warnOfGroups);
    if (root.find("links").isPresent() == root.find("edges").isPresent()) {
      throw root.error("node-link JSON needs either \"links\" or \"edges\"");
    }
    return root.find("links").orElseGet(() -> root.get("edges")).elements();
  }

  private static void warnOfGroups(JsonIn place) {
    place.warn("groups of nodes were ignored; to have clusters, save the graph as GraphML");
  }

  private void addLink(JsonIn link) {
    if (link.isArray()) {
      texts.add("");
      ends.addAll(link.elements(2, "a link has two ends"));
      return;
    }
    texts.add(link.find("label").filter(JsonIn::isId).map(JsonIn::id).orElse(""));
    Set<String> keys = link.members().keySet();
    for (String key : keysOfEnds.computeIfAbsent(keys, all -> endsAmong(List.copyOf(all), link))) {
      ends.add(link.get(key));
    }
  }

  /** The keys are matched as the titles of a table's columns are. */
  private static List<String> endsAmong(List<String> keys, JsonIn link) {
    List<EndColumns> pairs = EndColumns.usual(keys);
    if (pairs.isEmpty()) {
      return List.of("source", "target");
    }
    List<String> taken = List.of(keys.get(pairs.get(0).source()), keys.get(pairs.get(0).target()));
    if (pairs.size() > 1) {
      String warning =
          "more than one pair of keys could hold the ends; %s and %s were taken, so rename them if that is wrong";
      link.warn(Source.quoting(warning, taken.get(0), taken.get(1)));
    }
    return taken;
  }

  /**
   * Without a list of nodes, an array may be a tuple. That is likely only if all ends are alike.
   */
  private List<String> unlistedEnds() {
    Stream<Integer> sizes = ends.stream().map(end -> end.isArray() ? end.elements().size() : -1);
    if (sizes.distinct().count() > 1) {
      JsonIn list = ends.stream().filter(JsonIn::isArray).findFirst().orElseThrow();
      list.warn("this list was read as the name of one node; " + ONE_LINK_EACH);
    }
    return ends.stream().map(NodeLinkReader::nameOf).toList();
  }

  private void addLabel(String id, JsonIn node) {
    if (node.isObject()) {
      Stream.of("label", "name")
          .flatMap(key -> node.find(key).stream())
          .filter(JsonIn::isId)
          .findFirst()
          .ifPresent(label -> labels.put(Part.of("vertex", id), label.id().strip()));
    }
  }

  private void addNodes(JsonIn listed) {
    if (listed.isObject()) {
      nodes.addAll(listed.members().keySet());
      listed.members().forEach(this::addLabel);
      return;
    }
    List<JsonIn> all = listed.elements();
    boolean byNumber = ends.stream().noneMatch(JsonIn::isString);
    for (JsonIn node : all) {
      // Where links go by position, a name is a mere label: it may be absent or repeated.
      boolean anonymous = byNumber && node.isObject() && node.find("id").isEmpty();
      boolean nameless = anonymous && firstOf(node, ID_KEYS).isEmpty();
      String id = nameless ? Integer.toString(nodes.size()) : nameOf(node);
      id = anonymous && nodes.contains(id) ? id + "@" + nodes.size() : id;
      if (!nodes.add(id)) {
        throw node.error("two nodes have the id " + Source.quote(id));
      }
      addLabel(id, node);
    }
    all.stream()
        .filter(JsonIn::isObject)
        .flatMap(node -> firstOf(node, List.of("parent", "parentId", "children")).stream())
        .filter(value -> !value.isNull())
        .findFirst()
        .ifPresent(NodeLinkReader::warnOfGroups);
  }

  /** By id, or else by position as in older writers. If both fit, the graphs are isomorphic. */
  private List<String> resolvedEnds() {
    Optional<JsonIn> unknown =
        ends.stream().filter(end -> !nodes.contains(nameOf(end))).findFirst();
    if (unknown.isEmpty()) {
      return ends.stream().map(NodeLinkReader::nameOf).toList();
    }
    if (!ends.stream().allMatch(this::isPosition)) {
      String advice = unknown.get().isArray() ? "; " + ONE_LINK_EACH : "";
      throw unknown.get().error("unknown node " + Source.quote(nameOf(unknown.get())) + advice);
    }
    if (ends.stream().anyMatch(end -> nodes.contains(end.id()))) {
      unknown.get().warn("no node has this id, so all ends were read as positions in \"nodes\"");
    }
    List<String> byPosition = List.copyOf(nodes);
    return ends.stream().map(end -> byPosition.get(end.integer())).toList();
  }

  private boolean isPosition(JsonIn end) {
    return end.isId() && !end.isString() && end.number() >= 0 && end.number() < nodes.size();
  }

  /** D3 replaces an end by its node, and NetworkX writes a tuple as an array. */
  private static String nameOf(JsonIn node) {
    JsonIn id = node.isObject() ? firstOf(node, ID_KEYS).orElseGet(() -> node.get("id")) : node;
    return id.isId() || id.isObject() || id.isNull() ? id.id() : JsonValue.of(id).compact();
  }

  private static Optional<JsonIn> firstOf(JsonIn object, List<String> keys) {
    Map<String, JsonIn> members = object.members();
    return keys.stream().flatMap(key -> Stream.ofNullable(members.get(key))).findFirst();
  }
}
