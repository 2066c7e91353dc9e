package io.syncplan.formats.internal.graph;

import static java.util.Objects.requireNonNull;

import io.syncplan.formats.internal.text.Source;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/** The subgraphs of a DOT file: which nodes each one holds, and which cluster each node lies in. */
final class DotScopes {
  /** A subgraph. Opening the same name again in the same place continues it, as in Graphviz. */
  private final class Scope {
    private final @Nullable Scope parent;
    private final Map<String, Scope> children = new HashMap<>();

    /** The innermost cluster: this scope, or one around it. */
    private final @Nullable Scope cluster;

    private final Draft.@Nullable Node node;

    private final Mentions.Nodes nodes = mentions.new Nodes();

    /** The number of mentions when it was last opened. */
    private int start;

    private boolean isOpen;
    private final int depth;

    /** An ancestor, spaced as in a skew-binary list, so that any other is few steps away. */
    private final Scope jump;

    private Scope(@Nullable Scope parent, Draft.@Nullable Node node) {
      depth = parent == null ? 0 : parent.depth + 1;
      if (parent == null) {
        jump = this;
      } else {
        Scope far = parent.jump;
        jump = parent.depth - far.depth == far.depth - far.jump.depth ? far.jump : parent;
      }
      this.parent = parent;
      this.node = node;
      cluster = node != null ? this : parent == null ? null : parent.cluster;
    }

    private boolean liesIn(Scope other) {
      Scope around = this;
      while (around.depth > other.depth) {
        around = around.jump.depth >= other.depth ? around.jump : requireNonNull(around.parent);
      }
      return around.equals(other);
    }
  }

  private final Source source;
  private final Draft draft;
  private final Mentions mentions = new Mentions();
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
    current.start = mentions.size();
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

  /** Closes the current subgraph, and returns a live view of its nodes. */
  Collection<String> close() {
    Scope closed = current;
    closed.isOpen = false;
    closed.nodes.include(closed.start, mentions.size());
    current = requireNonNull(closed.parent);
    return closed.nodes;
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
    } else if (here != null && home != null && !warnedOf.contains(name) && !home.liesIn(here)) {
      warnedOf.add(name);
      source.warn(
          offset,
          "node %s is in two unrelated clusters; it stays in the first, %s"
              .formatted(Source.quote(name), Source.quote(requireNonNull(home.node).name)));
    }
    return node;
  }
}
