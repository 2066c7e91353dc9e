package io.syncplan.reductions.pq;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Trees as nested objects, walked without recursion. */
final class PqConstrainedFormat implements ProblemFormat<PqConstrainedGraph, RotationSystem> {
  private record OpenNode(boolean isQ, Iterator<JsonIn> unread, List<PqTree> children) {}

  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "constraints");
  }

  @Override
  public PqConstrainedGraph read(JsonIn instance) {
    PqConstrainedGraph.Builder builder = instance.graph(PqConstrainedGraph.builder());
    instance
        .find("constraints")
        .map(JsonIn::members)
        .orElse(Map.of())
        .forEach((vertex, tree) -> builder.constraint(vertex, readTree(tree)));
    return builder.build();
  }

  private static PqTree readTree(JsonIn root) {
    var above = new ArrayDeque<OpenNode>();
    var node = new OpenNode(false, List.of(root).iterator(), new ArrayList<>());
    while (node.unread.hasNext() || !above.isEmpty()) {
      if (!node.unread.hasNext()) {
        PqTree done = node.isQ ? PqTree.q(node.children) : PqTree.p(node.children);
        node = above.pop();
        node.children.add(done);
        continue;
      }
      JsonIn child = node.unread.next();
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
    out.graph(problem.graph());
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
  public RotationSystem readEmbedding(PqConstrainedGraph problem, JsonIn embedding) {
    return embedding.rotations(problem.graph());
  }

  @Override
  public void writeEmbedding(PqConstrainedGraph problem, RotationSystem embedding, JsonOut out) {
    out.rotations(embedding);
  }
}
