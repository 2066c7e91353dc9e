package io.syncplan.pqtree.internal;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/** Writes a tree as nested lists. {@link TreeParser} reads those of an unrooted one. */
public final class TreePrinter {
  private TreePrinter() {}

  public static String print(FlatTree tree) {
    return print(tree, 0, 0, tree::isCNode, Integer::toString);
  }

  /** The PQ-tree below a node, with the given names for its leaves. */
  public static String printRooted(FlatTree tree, int top, IntFunction<?> name) {
    return print(tree, top, 1, tree::isQNode, name);
  }

  private static String print(
      FlatTree tree, int top, int firstIndex, IntPredicate isSquare, IntFunction<?> name) {
    var text = new StringBuilder(isSquare.test(top) ? "[" : "(");
    var path = IntArrayStack.newStackWith(top);
    var nextIndices = IntArrayStack.newStackWith(firstIndex);
    String separator = "";
    while (path.notEmpty()) {
      int node = path.peek();
      int index = nextIndices.pop();
      if (index == tree.degree(node)) {
        text.append(isSquare.test(path.pop()) ? ']' : ')');
        continue;
      }
      nextIndices.push(index + 1);
      int entry = tree.neighbour(node, index);
      text.append(separator);
      if (tree.isLeaf(entry)) {
        text.append(name.apply(entry));
        separator = " ";
      } else {
        int child = tree.nodeOf(entry);
        text.append(isSquare.test(child) ? '[' : '(');
        separator = "";
        path.push(child);
        nextIndices.push(1);
      }
    }
    return text.toString();
  }
}
