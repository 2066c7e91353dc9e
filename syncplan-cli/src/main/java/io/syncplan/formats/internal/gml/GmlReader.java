package io.syncplan.formats.internal.gml;

import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.GraphDraft;
import io.syncplan.formats.internal.graph.GraphDraft.Declaration;
import io.syncplan.formats.internal.graph.GraphDraft.DraftEdge;
import io.syncplan.formats.internal.graph.GraphDraft.DraftNode;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads GML, with clusters in OGDF's dialect ({@code rootcluster}) or yEd's ({@code isGroup}). */
public final class GmlReader {
  static final String STORED_ID = "syncplanId";
  static final String STORED_LABEL = "syncplanLabel";

  /** How tools that give each node every attribute say that it is no group, or lies in none. */
  private static final Pattern NOT_SET = Pattern.compile("(?i)|nan?|none|null|false|no");

  private static final Pattern ZERO = Pattern.compile("0++(\\.0*+)?");

  private final Source source;
  private final GraphDraft draft;

  public GmlReader(Source source) {
    this.source = source;
    draft = new GraphDraft(source);
  }

  private static GmlList graphOf(GmlList file) {
    List<GmlList> graphs = file.all("graph");
    if (graphs.size() > 1) {
      throw graphs.get(1).error("a second graph; a GML file must hold only one");
    }
    if (graphs.isEmpty()) {
      throw file.error("there is no 'graph [ ... ]'; is the file cut off?");
    }
    refuse(file, "outside the graph", "node", "edge", "cluster");
    refuse(graphs.get(0), "directly inside the graph", "graph", "cluster");
    return graphs.get(0);
  }

  /** A misplaced bracket must not make part of the graph vanish. */
  private static void refuse(GmlList list, String where, String... keys) {
    for (String key : keys) {
      for (GmlList stray : list.all(key)) {
        if (isStructure(stray)) {
          throw stray.error("this '" + key + "' stands " + where + "; is a bracket misplaced?");
        }
      }
    }
  }

  /** Any key may also be a user's attribute, so it is the content that tells. */
  private static boolean isStructure(GmlList entry) {
    return switch (entry.key.toLowerCase(Locale.ROOT)) {
      case "node" -> entry.has("id");
      case "edge" -> entry.has("source", "target");
      case "graph" -> entry.has("node", "edge");
      default -> entry.has("vertex", "cluster", "node", "edge");
    };
  }

  private static List<GmlList> items(GmlList graph, String key) {
    return graph.all(key).stream().filter(e -> e.key.equals(key) || isStructure(e)).toList();
  }

  public GraphDraft draft() {
    GmlList file = GmlList.parse(source);
    GmlList graph = graphOf(file);
    List<GmlList> nodes = items(graph, "node");
    for (GmlList entry : nodes) {
      refuse(entry, "inside a node", "node", "edge", "graph");
      DraftNode node = draft.addNode(entry.id("id"), entry.offset);
      node.isCluster = isGroup(entry);
      describe(node, entry);
    }
    if (nodes.stream().anyMatch(GmlReader::isGroup)) {
      nodes.forEach(this::joinGroup);
    } else {
      warnOfMissingGroups(nodes);
    }
    boolean directed = graph.textsOf("directed").contains("1");
    for (GmlList entry : items(graph, "edge")) {
      refuse(entry, "inside an edge", "node", "edge");
      DraftEdge edge = draft.addEdge("", entry.id("source"), entry.id("target"), entry.offset);
      boolean oneWay = directed && !entry.textsOf("directed").contains("0");
      edge.arrowheads = oneWay ? Arrowheads.FORWARD : Arrowheads.NONE;
      String label = entry.label();
      edge.label = () -> label;
      describe(edge, entry);
    }
    var listed = new HashSet<DraftNode>();
    for (GmlList holder : List.of(file, graph)) {
      Optional<GmlList> root = holder.one("rootcluster").filter(GmlList::isList);
      root.ifPresent(found -> readClusters(found, listed));
    }
    return draft;
  }

  private void describe(Declaration item, GmlList entry) {
    item.handle = entry.textOf("label").orElse("");
    stored(entry, STORED_ID).ifPresent(id -> draft.restoreId(item, id));
    if (item instanceof DraftNode node) {
      Optional<String> label = stored(entry, STORED_LABEL);
      node.label = label.map(text -> draft.restore(node, text)).orElseGet(entry::label);
      node.mayBeBlank = entry.has(STORED_LABEL);
    }
  }

  private static Optional<String> stored(GmlList entry, String key) {
    List<String> pieces = entry.textsOf(key);
    return pieces.isEmpty() ? Optional.empty() : Optional.of(String.join("", pieces));
  }

  private static boolean isGroup(GmlList node) {
    String flag = node.textOf("isGroup").orElse("");
    return !NOT_SET.matcher(flag).matches() && !ZERO.matcher(flag).matches();
  }

  private void joinGroup(GmlList entry) {
    DraftNode node = draft.get(entry.id("id"), entry.offset);
    node.parent = entry.one("gid").flatMap(this::group).orElse(null);
  }

  private Optional<DraftNode> group(GmlList gid) {
    String name = gid.id();
    // A column with gaps turns integers into reals.
    Optional<DraftNode> group =
        draft.find(name).or(() -> draft.find(name.replaceFirst("\\.0$", "")));
    if (group.isEmpty() && !NOT_SET.matcher(name).matches() && !name.equals("-1")) {
      throw gid.error("unknown node " + Source.quote(name));
    }
    if (group.isPresent() && !group.get().isCluster) {
      throw gid.error("node " + Source.quote(name) + " is not a group");
    }
    return group;
  }

  /** In a file without groups, a gid is a user's attribute, unless isGroup was forgotten. */
  private void warnOfMissingGroups(List<GmlList> nodes) {
    String warning = "'gid' is ignored, as no node has 'isGroup 1'";
    nodes.stream()
        .filter(node -> node.textOf("gid").flatMap(draft::find).isPresent())
        .findFirst()
        .ifPresent(node -> source.warn(node.offset, warning));
  }

  private void readClusters(GmlList root, Set<DraftNode> listed) {
    record Pending(GmlList entry, @Nullable DraftNode parent) {}
    var stack = new ArrayDeque<>(List.of(new Pending(root, null)));
    for (int count = 0; !stack.isEmpty(); count++) {
      Pending next = stack.pop();
      DraftNode cluster = null;
      if (count > 0) {
        String name = next.entry.one("id").map(GmlList::id).orElse("cluster" + count);
        cluster = draft.addCluster(name, next.parent, next.entry.offset);
        describe(cluster, next.entry);
      }
      for (String key : List.of("node", "nodes", "edge", "vertices", "member")) {
        List<GmlList> strays = next.entry.all(key);
        if (!strays.isEmpty()) {
          throw strays
              .get(0)
              .error("a cluster lists its members as 'vertex', not as '" + key + "'");
        }
      }
      for (GmlList member : next.entry.all("vertex")) {
        DraftNode node = member(member);
        if (!listed.add(node) || node.parent != null) {
          throw member.error("node " + Source.quote(node.name) + " is in two clusters");
        }
        node.parent = cluster;
      }
      List<GmlList> children = next.entry.all("cluster");
      for (int i = children.size() - 1; i >= 0; i--) {
        stack.push(new Pending(children.get(i), cluster));
      }
    }
  }

  private DraftNode member(GmlList member) {
    String name = member.id();
    return draft
        .find(name)
        .or(() -> name.startsWith("v") ? draft.find(name.substring(1)) : Optional.empty())
        .orElseThrow(() -> source.error(member.offset, "unknown node %s", name));
  }
}
