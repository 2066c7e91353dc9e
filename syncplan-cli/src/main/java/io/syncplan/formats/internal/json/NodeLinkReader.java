package io.syncplan.formats.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.graph.FileLabels;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the JSON of NetworkX, D3 and their kin: a list of nodes, and a list of links. */
public final class NodeLinkReader {
  private static final List<String> ID_KEYS = List.of("id", "key", "name", "label");

  private final JsonValue root;
  private final Set<String> nodes = new LinkedHashSet<>();

  /** The two ends of each link, one after the other. */
  private final List<JsonIn> ends = new ArrayList<>();

  private NodeLinkReader(JsonValue root) {
    this.root = root;
  }

  /** An object with "nodes" or "links" and no "problem", or an array of links. */
  public static boolean recognises(Source source) {
    boolean found = false;
    try (JsonParser parser = Tape.FACTORY.createParser(source.text())) {
      JsonToken first = parser.nextToken();
      boolean isArray = first == JsonToken.START_ARRAY;
      if ((isArray ? parser.nextToken() : first) != JsonToken.START_OBJECT) {
        return false;
      }
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        if (key.equals("problem")) {
          return false;
        }
        found |= (isArray ? List.of("source", "from") : List.of("nodes", "links")).contains(key);
        parser.nextToken();
        parser.skipChildren();
      }
      return found;
    } catch (IOException broken) {
      // The reader says where.
      return found;
    }
  }

  public static InstanceFile read(JsonValue root) {
    return new NodeLinkReader(root).read();
  }

  private InstanceFile read() {
    links().forEach(this::addLink);
    Optional<JsonIn> listed = root.isArray() ? Optional.empty() : root.find("nodes");
    listed.ifPresent(this::addNodes);
    List<String> names =
        listed.isPresent() ? resolvedEnds() : ends.stream().map(NodeLinkReader::nameOf).toList();
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    nodes.forEach(graph::vertex);
    for (int i = 0; i < names.size(); i += 2) {
      graph.edge(names.get(i), names.get(i + 1));
    }
    ClusteredGraph problem = graph.build();
    boolean directed =
        root.isObject() && root.find("directed").filter(JsonValue::isTrue).isPresent();
    var labels = new FileLabels(Map.of(), problem.graph(), edge -> directed);
    return new InstanceFile(problem, labels, Map.of(), root.source().warnings());
  }

  private List<JsonIn> links() {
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
      ends.addAll(link.elements(2, "a link has two ends"));
    } else if (link.find("source").isEmpty() && link.find("from").isPresent()) {
      ends.addAll(List.of(link.get("from"), link.get("to")));
    } else {
      ends.addAll(List.of(link.get("source"), link.get("target")));
    }
  }

  private void addNodes(JsonIn listed) {
    if (listed.isObject()) {
      nodes.addAll(listed.members().keySet());
      return;
    }
    List<JsonIn> all = listed.elements();
    boolean byNumber = ends.stream().noneMatch(JsonIn::isString);
    for (JsonIn node : all) {
      // Where links go by position, a name is a mere label: it may be absent or repeated.
      boolean anonymous = byNumber && node.isObject() && node.find("id").isEmpty();
      String id =
          anonymous && firstOf(node, ID_KEYS).isEmpty()
              ? Integer.toString(nodes.size())
              : nameOf(node);
      if (!nodes.add(id) && !(anonymous && nodes.add(id + "@" + nodes.size()))) {
        throw node.error("two nodes have the id " + Source.quote(id));
      }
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
      throw unknown.get().error("unknown node " + Source.quote(nameOf(unknown.get())));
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
