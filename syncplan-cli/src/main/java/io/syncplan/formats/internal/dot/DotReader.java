package io.syncplan.formats.internal.dot;

import com.google.common.base.Ascii;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.GraphDraft;
import io.syncplan.formats.internal.graph.GraphDraft.DraftEdge;
import io.syncplan.formats.internal.graph.GraphDraft.DraftNode;
import io.syncplan.formats.internal.text.Limits;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads Graphviz's DOT, with a stack of open subgraphs in place of recursion. */
public final class DotReader {
  static final String STORED_ID = "syncplan_id";

  /** A text that the label of each node may repeat is cut here, or it could fill the heap. */
  private static final int LONGEST_SHARED = 500;

  /** All edges from some nodes to some others. They are counted before they are made. */
  private record Bundle(
      List<String> tails,
      List<String> heads,
      @Nullable String key,
      @Nullable String id,
      Map<String, String> looks,
      int offset) {}

  /** What makes two edges the same one. */
  private record Identity(String tail, String head, String key) {}

  /** The operands of a statement so far, between its edge operators. */
  private record Statement(List<Collection<String>> operands, int offset) {}

  private final Source source;
  private final DotTokens tokens;
  private final GraphDraft draft;
  private final DotScopes scopes = new DotScopes();
  private final List<Bundle> bundles = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();

  /** For each node with a label or a shape: those. Either may come first. */
  private final Map<DraftNode, String> labels = new HashMap<>();

  private final Set<DraftNode> records = new HashSet<>();

  /** For each open subgraph: the statement that it is an operand of. */
  private final Deque<Statement> interrupted = new ArrayDeque<>();

  private String operator = "--";
  private boolean strict;
  private boolean warnedOfClipping;
  private long edgeCount;

  public DotReader(Source source) {
    this.source = source;
    tokens = new DotTokens(source);
    draft = new GraphDraft(source);
  }

  public InstanceFile read() {
    DotTokens.requireShallow(source);
    strict = tokens.accept("strict");
    if (tokens.accept("digraph")) {
      operator = "->";
    } else {
      tokens.expect("graph");
    }
    String name = tokens.is("id") ? Ascii.truncate(tokens.expect("id"), LONGEST_SHARED, "...") : "";
    tokens.expect("{");
    while (!tokens.is("}") || !interrupted.isEmpty()) {
      readStatement();
    }
    tokens.expect("}");
    tokens.accept(";");
    if (!tokens.is("end")) {
      throw tokens.unexpected("the end of the file, which must hold only one graph");
    }
    labels.forEach((node, label) -> show(node, label, name));
    addEdges();
    new DotClusters(source, draft, scopes).addToDraft(ends(), declared);
    return draft.build();
  }

  private void show(DraftNode node, String label, String graphName) {
    var fields = records.contains(node) ? DotLabels.Fields.MANY : DotLabels.Fields.ONE;
    node.label = DotLabels.text(label, node.name, graphName, fields);
    node.mayBeBlank = true;
  }

  private void readStatement() {
    if (tokens.accept("}")) {
      Statement statement = interrupted.pop();
      statement.operands.add(scopes.close());
      continueAfterOperand(statement);
    } else if (tokens.accept("graph")) {
      scopes.current().attributes.putAll(attributes());
    } else if (tokens.accept("node")) {
      Map<String, String> defaults = attributes();
      DotScopes.Scope scope = scopes.current();
      scope.shape = defaults.getOrDefault("shape", scope.shape);
      scope.label =
          Ascii.truncate(defaults.getOrDefault("label", scope.label), LONGEST_SHARED, "...");
    } else if (tokens.accept("edge")) {
      scopes.current().edge = looks(edgeAttributes());
    } else if (!tokens.accept(";")) {
      var statement = new Statement(new ArrayList<>(), tokens.offset());
      if (readOperand(statement)) {
        continueAfterOperand(statement);
      }
    }
  }

  /** Tells whether the statement goes on here: not if it has ended, or a subgraph has opened. */
  private boolean readOperand(Statement statement) {
    int offset = tokens.offset();
    if (tokens.accept("subgraph") || tokens.is("{")) {
      scopes.open(tokens.is("id") ? tokens.expect("id") : "", offset);
      tokens.expect("{");
      interrupted.push(statement);
      return false;
    }
    var names = new ArrayList<String>();
    do {
      String name = tokens.expect("id");
      if (statement.operands.isEmpty() && names.isEmpty() && tokens.accept("=")) {
        scopes.current().attributes.put(name, valueOf(name));
        return false;
      }
      scopes.mention(draft.find(name).orElseGet(() -> addNode(name, offset)), offset);
      names.add(name);
      while (tokens.accept(":")) {
        tokens.expect("id");
      }
    } while (tokens.accept(","));
    statement.operands.add(names);
    if (statement.operands.size() > 1 || tokens.is("--") || tokens.is("->")) {
      return true;
    }
    declare(names, offset);
    return false;
  }

  private DraftNode addNode(String name, int offset) {
    DraftNode node = draft.addNode(name, offset);
    setShape(node, scopes.current().shape);
    if (!scopes.current().label.equals(DotLabels.NAME)) {
      labels.put(node, scopes.current().label);
    }
    return node;
  }

  private void setShape(DraftNode node, String shape) {
    if (shape.equals("record") || shape.equals("Mrecord")) {
      records.add(node);
    } else {
      records.remove(node);
    }
  }

  private void declare(List<String> names, int offset) {
    Map<String, String> attributes = attributes();
    if (tokens.is(operator)) {
      throw tokens.unexpected("the end of the statement after its attributes");
    }
    names.forEach(name -> describe(draft.get(name, offset), attributes));
    // Bare names in bare braces are mostly the ends of edges.
    if (!attributes.isEmpty() || interrupted.isEmpty() || !scopes.current().name.isEmpty()) {
      declared.addAll(names);
    }
  }

  private void continueAfterOperand(Statement statement) {
    while (tokens.accept(operator)) {
      if (!readOperand(statement)) {
        return;
      }
    }
    if (tokens.is("--") || tokens.is("->")) {
      throw tokens.unexpected("'" + operator + "', the edge operator of this kind of graph");
    }
    Map<String, String> attributes = edgeAttributes();
    for (int i = 1; i < statement.operands.size(); i++) {
      if (statement.operands.get(i - 1).isEmpty() || statement.operands.get(i).isEmpty()) {
        continue;
      }
      List<String> tails = List.copyOf(statement.operands.get(i - 1));
      List<String> heads = List.copyOf(statement.operands.get(i));
      edgeCount += (long) tails.size() * heads.size();
      if (edgeCount > Limits.EDGES) {
        throw source.error(statement.offset, "more edges than the limit of " + Limits.EDGES);
      }
      String key = attributes.get("key");
      String id = attributes.get(STORED_ID);
      bundles.add(new Bundle(tails, heads, key, id, looks(attributes), statement.offset));
    }
  }

  /** What a drawing shows of an edge with these attributes, the defaults included. */
  private Map<String, String> looks(Map<String, String> attributes) {
    if (attributes.isEmpty()) {
      return scopes.current().edge;
    }
    var looks = new HashMap<>(attributes);
    looks.keySet().removeIf(name -> !name.equals("dir") && !DotLabels.ON_EDGES.contains(name));
    scopes.current().edge.forEach(looks::putIfAbsent);
    return Map.copyOf(looks);
  }

  /** Graphviz draws an edge with lhead or ltail only up to a cluster, which is not what we read. */
  private Map<String, String> edgeAttributes() {
    int offset = tokens.offset();
    Map<String, String> attributes = attributes();
    for (String end : List.of("lhead", "ltail")) {
      String cluster = attributes.getOrDefault(end, "");
      if (!cluster.isEmpty() && !warnedOfClipping) {
        warnedOfClipping = true;
        source.warn(
            offset,
            "lhead and ltail are ignored, so such edges go on to their nodes; to end one at the cluster, write %s in place of the node",
            cluster);
      }
    }
    return attributes;
  }

  /** Reads any lists of attributes. */
  private Map<String, String> attributes() {
    var attributes = new HashMap<String, String>();
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        String name = tokens.expect("id");
        attributes.put(name, tokens.accept("=") ? valueOf(name) : "");
        if (!tokens.accept(",")) {
          tokens.accept(";");
        }
      }
    }
    return attributes;
  }

  private String valueOf(String attribute) {
    boolean isMarkup = attribute.endsWith("label") && tokens.isHtml();
    String value = tokens.expect("id");
    return isMarkup ? DotLabels.ofMarkup(value) : value;
  }

  private void describe(DraftNode node, Map<String, String> attributes) {
    Optional.ofNullable(attributes.get(STORED_ID)).ifPresent(id -> draft.restoreId(node, id));
    Optional.ofNullable(attributes.get("label")).ifPresent(label -> labels.put(node, label));
    Optional.ofNullable(attributes.get("shape")).ifPresent(shape -> setShape(node, shape));
  }

  /**
   * Two nodes have one edge for each key, and in a strict graph one in all. In a digraph, that
   * holds for each direction.
   */
  private void addEdges() {
    var made = new HashSet<Identity>();
    for (Bundle bundle : bundles) {
      String key = strict ? "" : bundle.key;
      for (String tail : bundle.tails) {
        for (String head : bundle.heads) {
          if (key == null || made.add(identity(tail, head, key))) {
            DraftEdge edge = draft.addEdge("", tail, head, bundle.offset);
            edge.arrowheads =
                switch (bundle.looks.getOrDefault("dir", "")) {
                  case "forward" -> Arrowheads.FORWARD;
                  case "back" -> Arrowheads.BACK;
                  case "both" -> Arrowheads.BOTH;
                  case "none" -> Arrowheads.NONE;
                  default -> operator.equals("->") ? Arrowheads.FORWARD : Arrowheads.NONE;
                };
            Map<String, String> looks = bundle.looks;
            String arrow = operator;
            edge.label = () -> DotLabels.ofEdge(looks, tail, arrow, head);
            if (bundle.id != null) {
              draft.restoreId(edge, bundle.id);
            }
          }
        }
      }
    }
  }

  private Identity identity(String tail, String head, String key) {
    boolean turn = operator.equals("--") && tail.compareTo(head) > 0;
    return turn ? new Identity(head, tail, key) : new Identity(tail, head, key);
  }

  private Set<String> ends() {
    var ends = new LinkedHashSet<String>();
    for (Bundle bundle : bundles) {
      ends.addAll(bundle.tails);
      ends.addAll(bundle.heads);
    }
    return ends;
  }
}
