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
  private static final List<String> LETTERS = List.of("P", "Q", "F");

  private record OpenNode(String letter, Iterator<JsonIn> unread, List<PqTree> children) {
    PqTree closed() {
      return switch (letter) {
        case "P" -> PqTree.p(children);
        case "Q" -> PqTree.q(children);
        default -> PqTree.f(children);
      };
    }
  }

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
    var node = new OpenNode("P", List.of(root).iterator(), new ArrayList<>());
    while (node.unread.hasNext() || !above.isEmpty()) {
      if (!node.unread.hasNext()) {
        PqTree done = node.closed();
        node = above.pop();
        node.children.add(done);
        continue;
      }
      JsonIn child = node.unread.next();
      if (!child.isObject()) {
        node.children.add(PqTree.leaf(child.id()));
      } else if (child.allowing(LETTERS).members().size() == 1) {
        String letter = child.members().keySet().iterator().next();
        above.push(node);
        node = new OpenNode(letter, child.list(letter).iterator(), new ArrayList<>());
      } else {
        throw child.error("a node of a tree has exactly one of the keys P, Q and F");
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
        out.startObject().key(node.letter()).startArray();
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
