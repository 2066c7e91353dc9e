package io.syncplan.formats.internal.dot;

import static java.util.Objects.requireNonNull;

import io.syncplan.formats.internal.dot.DotScopes.Mention;
import io.syncplan.formats.internal.dot.DotScopes.Scope;
import io.syncplan.formats.internal.graph.GraphDraft;
import io.syncplan.formats.internal.graph.GraphDraft.DraftNode;
import io.syncplan.formats.internal.text.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides which subgraphs of a DOT file are clusters, and what lies in them, as Graphviz does. That
 * waits for the end of the file, because a subgraph's last statement may make it a cluster.
 */
final class DotClusters {
  static final String ATTRIBUTE = "cluster";
  static final String PREFIX = "cluster";

  private static final Pattern TRUE = Pattern.compile("(?is)true|yes|0*+[1-9].*");

  /** A cluster, with the first and the last number of its subgraphs in postorder. */
  private record Cluster(DraftNode node, int first, int last) {
    boolean holds(Cluster other) {
      return first <= other.last && other.last <= last;
    }
  }

  private final Source source;
  private final GraphDraft draft;
  private final DotScopes scopes;

  /** For each subgraph: the innermost cluster, which is the subgraph itself or one around it. */
  private final @Nullable Cluster[] innermost;

  private final Map<String, DraftNode> byName = new HashMap<>();
  private final ObjectIntHashMap<String> timesNamed = new ObjectIntHashMap<>();
  private final Set<String> ids = new HashSet<>();

  DotClusters(Source source, GraphDraft draft, DotScopes scopes) {
    this.source = source;
    this.draft = draft;
    this.scopes = scopes;
    innermost = new Cluster[scopes.all.size()];
  }

  /**
   * Adds the clusters to the draft.
   *
   * @param ends the names at which edges end
   * @param declared the names that have a node statement of their own
   */
  void addToDraft(Set<String> ends, Set<String> declared) {
    declareClusters(scopes.all);
    placeNodes(endEdgesAtClusters(ends, declared));
  }

  private void declareClusters(List<Scope> all) {
    int[] size = new int[all.size()];
    for (int i = all.size() - 1; i > 0; i--) {
      size[requireNonNull(all.get(i).parent).index] += ++size[i];
    }
    int[] nextNumber = new int[all.size()];
    for (Scope scope : all.subList(1, all.size())) {
      int parent = requireNonNull(scope.parent).index;
      int first = nextNumber[parent];
      nextNumber[scope.index] = first;
      nextNumber[parent] += size[scope.index];
      Cluster around = innermost[parent];
      int last = nextNumber[parent] - 1;
      innermost[scope.index] =
          isCluster(scope) ? new Cluster(declare(scope, around), first, last) : around;
    }
  }

  private static boolean isCluster(Scope scope) {
    return scope.name.regionMatches(true, 0, PREFIX, 0, PREFIX.length())
        || TRUE.matcher(scope.attributes.getOrDefault(ATTRIBUTE, "")).matches();
  }

  private DraftNode declare(Scope scope, @Nullable Cluster around) {
    String id;
    do {
      int count = timesNamed.addToValue(scope.name, 1);
      id = count == 1 && !scope.name.isEmpty() ? scope.name : scope.name + "#" + count;
    } while (!ids.add(id));
    if (!id.equals(scope.name)) {
      String cause =
          scope.name.isEmpty()
              ? "cluster=true holds for this subgraph without a name, so it is the cluster "
              : "another subgraph has this name, so this one is ";
      source.warn(scope.offset, cause + Source.quote(id));
    }
    DraftNode node = draft.addCluster(id, around == null ? null : around.node, scope.offset);
    String stored = scope.attributes.get(DotReader.STORED_ID);
    if (stored != null) {
      draft.restoreId(node, stored);
    }
    String label = scope.attributes.get("label");
    if (label != null) {
      node.label = DotLabels.text(label, id, id, DotLabels.Fields.ONE);
      node.mayBeBlank = true;
    }
    byName.putIfAbsent(scope.name, node);
    return node;
  }

  /**
   * To fdp, a name that begins with "cluster" means the cluster of that name; to dot, a node. So it
   * is a node if the file declares it as one and does not ask for fdp. Returns the former nodes.
   */
  private Set<DraftNode> endEdgesAtClusters(Set<String> ends, Set<String> declared) {
    boolean fdp = "fdp".equals(scopes.all.get(0).attributes.get("layout"));
    var meant = new HashMap<DraftNode, DraftNode>();
    for (String name : ends) {
      DraftNode cluster = byName.get(name);
      if (cluster == null || name.isEmpty()) {
        continue;
      }
      DraftNode node = draft.get(name, cluster.offset);
      if (name.startsWith(PREFIX) && (fdp || !declared.contains(name))) {
        meant.put(node, cluster);
      } else {
        source.warn(
            node.offset,
            "%s names both a node and a cluster; edges end at the node, as in Graphviz's dot",
            name);
      }
    }
    draft.replace(meant);
    return meant.keySet();
  }

  /** Going inwards, a node enters the first cluster that has it: the lowest one in postorder. */
  private void placeNodes(Set<DraftNode> gone) {
    var homes = new HashMap<DraftNode, Cluster>();
    for (Mention mention : scopes.inSubgraphs) {
      Cluster here = innermost[mention.scope().index];
      if (here != null && !gone.contains(mention.node())) {
        homes.merge(mention.node(), here, (one, other) -> one.last < other.last ? one : other);
      }
    }
    homes.forEach((node, home) -> node.parent = home.node);
    for (Mention mention : scopes.inSubgraphs) {
      Cluster here = innermost[mention.scope().index];
      Cluster home = homes.get(mention.node());
      if (here != null && home != null && !here.holds(home)) {
        homes.remove(mention.node());
        source.warn(
            mention.offset(),
            "node %s is in two unrelated clusters; it stays in the first, %s",
            mention.node().name,
            home.node.name);
      }
    }
  }
}
