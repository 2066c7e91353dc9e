package io.syncplan.formats.internal.graph;

import static java.util.Objects.requireNonNull;

import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/** The subgraphs of a DOT file: which nodes each one holds, and which cluster each node lies in. */
final class DotScopes {
  /** A subgraph. Opening the same name again in the same place continues it, as in Graphviz. */
  static final class Scope {
    private final @Nullable Scope parent;
    private final Map<String, Scope> children = new HashMap<>();

    /** The innermost cluster: this scope, or one around it. */
    private final @Nullable Scope cluster;

    private final Draft.@Nullable Node node;

    /** Pairs of a start and an end in the list of mentions, that are not yet in {@code nodes}. */
    private final IntArrayList ranges = new IntArrayList();

    private final Set<String> nodes = new LinkedHashSet<>();
    private boolean isOpen;

    private Scope(@Nullable Scope parent, Draft.@Nullable Node node) {
      this.parent = parent;
      this.node = node;
      cluster = node != null ? this : parent == null ? null : parent.cluster;
    }
  }

  private final Source source;
  private final Draft draft;
  private final List<String> mentions = new ArrayList<>();
  private final Map<String, Scope> homes = new HashMap<>();
  private final ObjectIntHashMap<String> clusterNames = new ObjectIntHashMap<>();
  private final Set<String> warnedOf = new HashSet<>();
  private Scope current = new Scope(null, null);

  DotScopes(Source source, Draft draft) {
    this.source = source;
    this.draft = draft;
  }

  void open(Optional<String> name, int offset) {
    Scope parent = current;
    current =
        name.map(key -> parent.children.computeIfAbsent(key, k -> create(parent, key, offset)))
            .orElseGet(() -> new Scope(parent, null));
    current.isOpen = true;
    current.ranges.add(mentions.size());
  }

  private Scope create(Scope parent, String name, int offset) {
    if (!name.startsWith("cluster")) {
      return new Scope(parent, null);
    }
    int count = clusterNames.addToValue(name, 1);
    String id = count == 1 ? name : name + "#" + count;
    if (count > 1) {
      source.warn(offset, "another subgraph has this name, so this one is " + Source.quote(id));
    }
    Draft.Node around = parent.cluster == null ? null : parent.cluster.node;
    return new Scope(parent, draft.addCluster(id, around, offset));
  }

  /** Closes the current subgraph, and returns its nodes as they will be when they are asked for. */
  Supplier<List<String>> close() {
    Scope closed = current;
    closed.isOpen = false;
    closed.ranges.add(mentions.size());
    current = requireNonNull(closed.parent);
    return () -> {
      for (int i = 0; i < closed.ranges.size(); i += 2) {
        closed.nodes.addAll(mentions.subList(closed.ranges.get(i), closed.ranges.get(i + 1)));
      }
      closed.ranges.clear();
      return List.copyOf(closed.nodes);
    };
  }

  /** The cluster that the current subgraph is, if it is one. */
  Optional<Draft.Node> currentCluster() {
    return Optional.ofNullable(current.node);
  }

  /** Declares a node if it is new, and moves it into the current cluster if that is deeper. */
  Draft.Node mention(String name, int offset) {
    Draft.Node node = draft.find(name).orElseGet(() -> draft.addNode(name, offset));
    if (current.parent != null) {
      mentions.add(name);
    }
    Scope here = current.cluster;
    Scope home = homes.get(name);
    if (here != null && (home == null || home.isOpen)) {
      homes.put(name, here);
      node.parent = here.node;
    } else if (here != null && home != null && !warnedOf.contains(name) && !lies(home, here)) {
      warnedOf.add(name);
      source.warn(
          offset,
          "node %s is in two unrelated clusters; it stays in the first, %s"
              .formatted(Source.quote(name), Source.quote(requireNonNull(home.node).name)));
    }
    return node;
  }

  /** Whether a closed cluster lies in the innermost open one. */
  private static boolean lies(Scope closed, Scope open) {
    Scope around = closed;
    while (around != null && !around.isOpen) {
      around = requireNonNull(around.parent).cluster;
    }
    return open.equals(around);
  }
}
