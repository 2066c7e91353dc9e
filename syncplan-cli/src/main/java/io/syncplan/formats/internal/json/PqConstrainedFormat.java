package io.syncplan.formats.internal.json;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.pq.PqConstrainedKind;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Trees as nested objects, walked without recursion. */
final class PqConstrainedFormat implements ProblemFormat<PqConstrainedGraph, RotationSystem> {
  private record OpenNode(boolean isQ, Iterator<JsonValue> unread, List<PqTree> children) {}

  @Override
  public PqConstrainedKind kind() {
    return new PqConstrainedKind();
  }

  @Override
  public List<String> keys() {
    return List.of("edges", "constraints");
  }

  @Override
  public PqConstrainedGraph read(JsonValue instance) {
    PqConstrainedGraph.Builder builder = GraphJson.read(instance, PqConstrainedGraph.builder());
    instance
        .find("constraints")
        .map(JsonValue::members)
        .orElse(Map.of())
        .forEach((vertex, tree) -> builder.constraint(vertex, readTree(tree)));
    return builder.build();
  }

  private static PqTree readTree(JsonValue root) {
    var above = new ArrayDeque<OpenNode>();
    var node = new OpenNode(false, List.of(root).iterator(), new ArrayList<>());
    while (node.unread.hasNext() || !above.isEmpty()) {
      if (!node.unread.hasNext()) {
        PqTree done = node.isQ ? PqTree.q(node.children) : PqTree.p(node.children);
        node = above.pop();
        node.children.add(done);
        continue;
      }
      JsonValue child = node.unread.next();
      if (!child.isObject()) {
        node.children.add(PqTree.leaf(child.id()));
      } else if (child.allowing(List.of("P", "Q")).members().size() == 1) {
        boolean isQ = child.find("Q").isPresent();
        above.push(node);
        node = new OpenNode(isQ, child.list(isQ ? "Q" : "P").iterator(), new ArrayList<>());
      } else {
        throw child.error("a node of a tree has exactly one of the keys P and Q");
      }
    }
    return node.children.get(0);
  }

  @Override
  public void write(PqConstrainedGraph problem, JsonOut out) {
    GraphJson.writeEdges(problem.graph(), out);
    out.key("constraints")
        .object(() -> problem.constraints().forEach((id, tree) -> writeTree(tree, out.key(id))));
  }

  private static void writeTree(PqTree root, JsonOut out) {
    var open = new ArrayDeque<Iterator<PqTree>>();
    open.push(List.of(root).iterator());
    while (open.size() > 1 || open.element().hasNext()) {
      if (!open.element().hasNext()) {
        open.pop();
        out.endArray().endObject();
        continue;
      }
      PqTree node = open.element().next();
      if (node.kind() == PqTree.Kind.LEAF) {
        out.value(node.edge());
      } else {
        out.startObject().key(node.kind().name()).startArray();
        open.push(node.children().iterator());
      }
    }
  }

  @Override
  public Map<String, Integer> counts(PqConstrainedGraph problem) {
    return Map.of("trees", problem.constraints().size());
  }

  @Override
  public RotationSystem readEmbedding(PqConstrainedGraph problem, JsonValue embedding) {
    return GraphJson.readRotations(problem.graph(), embedding);
  }

  @Override
  public void writeEmbedding(PqConstrainedGraph problem, RotationSystem embedding, JsonOut out) {
    out.object(() -> GraphJson.writeRotations(embedding, out));
  }
}
