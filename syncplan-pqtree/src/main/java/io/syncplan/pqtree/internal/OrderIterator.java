package io.syncplan.pqtree.internal;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/**
 * Lists the orders of a tree, each from leaf 0 and in linear time. It counts like an odometer whose
 * digits are the arrangements of each node's children.
 */
public final class OrderIterator implements Iterator<int[]> {
  private final FlatTree tree;

  /** For each slot, the slot whose child stands there now. A digit is zero when these ascend. */
  private final int[] arrangement;

  private boolean exhausted;

  public OrderIterator(FlatTree tree) {
    this.tree = tree;
    arrangement = new int[tree.slotCount()];
    Arrays.setAll(arrangement, slot -> slot);
  }

  @Override
  public boolean hasNext() {
    return !exhausted;
  }

  @Override
  public int[] next() {
    if (exhausted) {
      throw new NoSuchElementException();
    }
    int[] order = readLeaves();
    exhausted = tree.leafCount() < 3 || !advance();
    return order;
  }

  private int[] readLeaves() {
    int[] order = new int[tree.leafCount()];
    int free = order.length;
    var stack = IntArrayStack.newStackWith(tree.entryOf(0));
    // The last child is popped first, so the order fills from its end. Leaf 0 is in place.
    while (stack.notEmpty()) {
      int entry = stack.pop();
      if (tree.isLeaf(entry)) {
        order[--free] = entry;
      } else {
        int node = tree.nodeOf(entry);
        for (int i = 1; i < tree.degree(node); i++) {
          stack.push(tree.entryAt(arrangement[tree.slot(node, i)]));
        }
      }
    }
    return order;
  }

  /** Like the two methods below, returns false on wrapping around to the start. */
  private boolean advance() {
    for (int node = tree.nodeCount() - 1; node >= 0; node--) {
      int first = tree.slot(node, 1);
      int last = tree.slot(node, tree.degree(node) - 1);
      if (tree.isCNode(node) ? flip(first, last) : permute(first, last)) {
        return true;
      }
    }
    return false;
  }

  private boolean flip(int first, int last) {
    reverse(first, last);
    return arrangement[first] > arrangement[last];
  }

  /** Steps to the next permutation in lexicographic order. */
  private boolean permute(int first, int last) {
    int tail = last;
    while (tail > first && arrangement[tail - 1] > arrangement[tail]) {
      tail--;
    }
    reverse(tail, last);
    if (tail == first) {
      return false;
    }
    int larger = tail;
    while (arrangement[larger] < arrangement[tail - 1]) {
      larger++;
    }
    swap(tail - 1, larger);
    return true;
  }

  private void reverse(int first, int last) {
    for (int i = 0; first + i < last - i; i++) {
      swap(first + i, last - i);
    }
  }

  private void swap(int a, int b) {
    int slot = arrangement[a];
    arrangement[a] = arrangement[b];
    arrangement[b] = slot;
  }
}
