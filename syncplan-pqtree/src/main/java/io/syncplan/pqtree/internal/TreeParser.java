package io.syncplan.pqtree.internal;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/** Reads nested lists of leaves: a P-node in parentheses, a C-node in square brackets. */
public final class TreeParser {
  private final String text;
  private final boolean[] listed;
  private final int[][] neighbours;
  private final boolean[] cNode;

  /** The nodes whose closing bracket is still to come. */
  private final IntArrayStack open = new IntArrayStack();

  /** The neighbours of the open nodes so far, one list after the other. */
  private final IntArrayList entries = new IntArrayList();

  private final IntArrayStack listStarts = new IntArrayStack();
  private int nodeCount;
  private int position;

  private TreeParser(String text) {
    this.text = text;
    int numbers = 0;
    int brackets = 0;
    for (int i = 0; i < text.length(); i++) {
      numbers += isDigit(i) && !isDigit(i + 1) ? 1 : 0;
      brackets += isOpeningBracket(i) ? 1 : 0;
    }
    listed = new boolean[numbers];
    neighbours = new int[brackets][];
    cNode = new boolean[brackets];
  }

  /** The normal tree for a text, or an {@link IllegalArgumentException} with the position. */
  public static FlatTree parse(String text) {
    return Normaliser.normalise(new TreeParser(text).readTree());
  }

  private FlatTree readTree() {
    skipSpace();
    if (!isOpeningBracket(position)) {
      throw expected("'(' or '['");
    }
    do {
      if (isOpeningBracket(position)) {
        openNode();
      } else if (isDigit(position)) {
        readLeaf();
      } else {
        closeNode();
      }
      skipSpace();
    } while (open.notEmpty());
    if (position < text.length()) {
      throw expected("the end");
    }
    return FlatTree.of(listed.length, neighbours, cNode);
  }

  private void openNode() {
    int node = nodeCount++;
    cNode[node] = text.charAt(position++) == '[';
    if (open.isEmpty()) {
      listStarts.push(0);
    } else {
      entries.add(listed.length + node);
      listStarts.push(entries.size());
      entries.add(listed.length + open.peek());
    }
    open.push(node);
  }

  private void closeNode() {
    int node = open.pop();
    String bracket = cNode[node] ? "]" : ")";
    if (!text.startsWith(bracket, position)) {
      throw expected("a leaf, a node or '" + bracket + "'");
    }
    position++;
    int[] list = new int[entries.size() - listStarts.pop()];
    for (int i = list.length - 1; i >= 0; i--) {
      list[i] = entries.removeAtIndex(entries.size() - 1);
    }
    neighbours[node] = list;
  }

  private void readLeaf() {
    int end = position;
    long leaf = 0;
    for (; isDigit(end); end++) {
      leaf = Math.min(10 * leaf + (text.charAt(end) - '0'), Integer.MAX_VALUE);
    }
    if (leaf >= listed.length) {
      throw error(
          "leaf %s is not below the leaf count %d"
              .formatted(text.substring(position, end), listed.length));
    }
    if (listed[(int) leaf]) {
      throw error("leaf " + leaf + " is listed twice");
    }
    listed[(int) leaf] = true;
    entries.add((int) leaf);
    position = end;
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private boolean isOpeningBracket(int index) {
    return index < text.length() && (text.charAt(index) == '(' || text.charAt(index) == '[');
  }

  private IllegalArgumentException expected(String what) {
    String found = position < text.length() ? "'" + text.charAt(position) + "'" : "the end";
    return error("expected " + what + ", but found " + found);
  }

  private IllegalArgumentException error(String cause) {
    return new IllegalArgumentException("position " + position + ": " + cause);
  }
}
