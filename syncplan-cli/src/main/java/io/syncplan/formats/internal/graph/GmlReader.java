package io.syncplan.formats.internal.graph;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads GML, with clusters in OGDF's dialect ({@code rootcluster}) or yEd's ({@code isGroup}). */
public final class GmlReader {
  static final String STORED_ID = "syncplanId";

  private final Source source;
  private final Draft draft;

  public GmlReader(Source source) {
    this.source = source;
    draft = new Draft(source);
  }

  static GmlList graphOf(GmlList file) {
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
        if (stray.isList()) {
          throw stray.error("this '" + key + "' stands " + where + "; is a bracket misplaced?");
        }
      }
    }
  }

  public InstanceFile read(GmlList file) {
    GmlList graph = graphOf(file);
    for (GmlList entry : graph.all("node")) {
      refuse(entry, "inside a node", "node", "edge", "graph");
      Draft.Node node = draft.addNode(entry.id("id"), entry.offset);
      node.isCluster = entry.textOf("isGroup").filter(flag -> !flag.equals("0")).isPresent();
      node.label = entry.label();
      restoreId(node, entry);
    }
    for (GmlList entry : graph.all("node")) {
      entry.one("gid").ifPresent(group -> join(draft.get(entry.id("id"), entry.offset), group));
    }
    for (GmlList entry : graph.all("edge")) {
      refuse(entry, "inside an edge", "node", "edge");
      restoreId(draft.addEdge("", entry.id("source"), entry.id("target"), entry.offset), entry);
    }
    var listed = new HashSet<Draft.Node>();
    for (GmlList holder : List.of(file, graph)) {
      holder.one("rootcluster").ifPresent(root -> readClusters(root, listed));
    }
    return draft.build();
  }

  private void restoreId(Draft.Item item, GmlList entry) {
    entry.textOf(STORED_ID).ifPresent(stored -> draft.restoreId(item, stored));
  }

  private void join(Draft.Node node, GmlList gid) {
    node.parent = draft.get(gid.id(), gid.offset);
    if (!node.parent.isCluster) {
      throw gid.error("node " + Source.quote(gid.id()) + " is not a group");
    }
  }

  private void readClusters(GmlList root, Set<Draft.Node> listed) {
    record Pending(GmlList entry, Draft.@Nullable Node parent) {}
    var stack = new ArrayDeque<>(List.of(new Pending(root, null)));
    for (int count = 0; !stack.isEmpty(); count++) {
      Pending next = stack.pop();
      Draft.Node cluster = null;
      if (count > 0) {
        String name = next.entry.one("id").map(GmlList::id).orElse("cluster" + count);
        cluster = draft.addCluster(name, next.parent, next.entry.offset);
        cluster.label = next.entry.label();
        restoreId(cluster, next.entry);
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
        Draft.Node node = member(member);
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

  private Draft.Node member(GmlList member) {
    String name = member.id();
    return draft
        .find(name)
        .or(() -> name.startsWith("v") ? draft.find(name.substring(1)) : Optional.empty())
        .orElseThrow(() -> source.error(member.offset, "unknown node " + Source.quote(name)));
  }
}
