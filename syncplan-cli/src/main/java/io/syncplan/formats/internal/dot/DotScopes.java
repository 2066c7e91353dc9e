package io.syncplan.formats.internal.dot;

import static java.util.Objects.requireNonNull;

import io.syncplan.formats.internal.graph.GraphDraft.DraftNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The subgraphs of a DOT file as it is read: their attributes, and the nodes that they mention. */
final class DotScopes {
  /** A subgraph. Opening the same name again in the same place continues it, as in Graphviz. */
  final class Scope {
    /** Its position in {@link DotScopes#all}. */
    final int index = all.size();

    final @Nullable Scope parent;

    /** Empty if it has none. */
    final String name;

    final int offset;
    final Map<String, String> attributes = new HashMap<>();

    /** The defaults for the nodes and edges that follow; empty if none is set. */
    String shape = "";

    Map<String, String> edge = Map.of();
    String label = DotLabels.NAME;

    private final Map<String, Scope> children = new HashMap<>();
    private final DotMentions.Nodes nodes = mentions.new Nodes();

    /** The number of mentions when it was last opened. */
    private int start;

    private Scope(@Nullable Scope parent, String name, int offset) {
      this.parent = parent;
      this.name = name;
      this.offset = offset;
    }
  }

  /** A node's name inside a subgraph. */
  record Mention(DraftNode node, Scope scope, int offset) {}

  /** The graph itself, and then the subgraphs in the order of their first opening. */
  final List<Scope> all = new ArrayList<>();

  final List<Mention> inSubgraphs = new ArrayList<>();

  private final DotMentions mentions = new DotMentions();
  private Scope current;

  DotScopes() {
    current = new Scope(null, "", 0);
    all.add(current);
  }

  Scope current() {
    return current;
  }

  void open(String name, int offset) {
    current =
        name.isEmpty()
            ? create(name, offset)
            : current.children.computeIfAbsent(name, key -> create(key, offset));
    current.start = mentions.size();
  }

  /** A subgraph inherits what is set around it so far. Only a few such attributes matter here. */
  private Scope create(String name, int offset) {
    var scope = new Scope(current, name, offset);
    scope.shape = current.shape;
    scope.edge = current.edge;
    scope.label = current.label;
    String inherited = current.attributes.get(DotClusters.ATTRIBUTE);
    if (inherited != null) {
      scope.attributes.put(DotClusters.ATTRIBUTE, inherited);
    }
    all.add(scope);
    return scope;
  }

  /** Closes the current subgraph, and returns a live view of its nodes. */
  Collection<String> close() {
    Scope closed = current;
    closed.nodes.include(closed.start, mentions.size());
    current = requireNonNull(closed.parent);
    return closed.nodes;
  }

  void mention(DraftNode node, int offset) {
    if (current.parent != null) {
      mentions.add(node.name);
      inSubgraphs.add(new Mention(node, current, offset));
    }
  }
}
