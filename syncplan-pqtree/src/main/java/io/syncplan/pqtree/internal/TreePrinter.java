package io.syncplan.pqtree.internal;

import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/** Writes the text that {@link TreeParser} reads. */
public final class TreePrinter {
  private TreePrinter() {}

  public static String print(FlatTree tree) {
    var text = new StringBuilder(tree.isCNode(0) ? "[" : "(");
    int[] nextIndex = new int[tree.nodeCount()];
    var path = IntArrayStack.newStackWith(0);
    String separator = "";
    while (path.notEmpty()) {
      int node = path.peek();
      if (nextIndex[node] == tree.degree(node)) {
        text.append(tree.isCNode(path.pop()) ? ']' : ')');
        continue;
      }
      int entry = tree.neighbour(node, nextIndex[node]++);
      text.append(separator);
      if (tree.isLeaf(entry)) {
        text.append(entry);
        separator = " ";
      } else {
        int child = tree.nodeOf(entry);
        text.append(tree.isCNode(child) ? '[' : '(');
        separator = "";
        nextIndex[child] = 1;
        path.push(child);
      }
    }
    return text.toString();
  }
}
