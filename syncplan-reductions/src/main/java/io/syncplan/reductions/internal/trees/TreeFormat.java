package io.syncplan.reductions.internal.trees;

import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Trees as nested objects, walked without recursion. */
public final class TreeFormat {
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

  private TreeFormat() {}

  /** Hands each tree under an instance's "constraints" to a builder, with its vertex. */
  public static void readConstraints(JsonIn instance, BiConsumer<String, PqTree> builder) {
    instance
        .find("constraints")
        .map(JsonIn::members)
        .orElse(Map.of())
        .forEach((vertex, tree) -> builder.accept(vertex, read(tree, LETTERS)));
  }

  public static void writeConstraints(Map<String, PqTree> constraints, JsonOut out) {
    out.key("constraints")
        .object(() -> constraints.forEach((id, tree) -> write(tree, out.key(id))));
  }

  /** Reads a tree in which <code>{"edge": id}</code> is a passing edge. */
  public static PqTree readOfLevel(JsonIn root) {
    return read(root, List.of("P", "Q", "F", "edge"));
  }

  private static PqTree read(JsonIn root, List<String> keys) {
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
      } else if (child.allowing(keys).members().size() != 1) {
        throw child.error("a node of a tree has exactly one of the keys P, Q and F");
      } else if (child.find("edge").isPresent()) {
        node.children.add(PqTree.passing(child.get("edge").id()));
      } else {
        String letter = child.members().keySet().iterator().next();
        above.push(node);
        node = new OpenNode(letter, child.list(letter).iterator(), new ArrayList<>());
      }
    }
    return node.children.get(0);
  }

  public static void write(PqTree root, JsonOut out) {
    var open = new ArrayDeque<Iterator<PqTree>>();
    open.push(List.of(root).iterator());
    while (open.size() > 1 || open.element().hasNext()) {
      if (!open.element().hasNext()) {
        open.pop();
        out.endArray().endObject();
        continue;
      }
      PqTree node = open.element().next();
      if (node.isPassing()) {
        out.object(() -> out.key("edge").value(node.edge()));
      } else if (node.kind() == PqTree.Kind.LEAF) {
        out.value(node.edge());
      } else {
        out.startObject().key(node.isFixed() ? "F" : node.kind().name()).startArray();
        open.push(node.children().iterator());
      }
    }
  }
}
