package io.syncplan.spqr.internal;

import static io.syncplan.spqr.internal.PalmTree.NONE;

import io.syncplan.model.Graph;
import java.util.Arrays;

/**
 * Joins the rotations that the blocks have at a vertex into one, in which no two blocks alternate.
 *
 * <p>Call the place after a dart a <em>gap</em>. One block is the root. Each other block is cut
 * open at one of its gaps, its <em>anchor</em>, and put into a gap of its parent; if that is the
 * parent's anchor, the two lie side by side. No gap is taken twice, and each joint rotation is
 * exactly one such tree. The tree is read from a Prüfer code, which takes off one leaf after
 * another and names the gap that held it. For b blocks that is any list of b - 1 different gaps
 * that ends with one of the root, which we call the root's anchor. So with d darts in all, there
 * are (d - 1)! / (d - b + 1)! ways for each choice of the anchors.
 *
 * <p>The other anchor of a loop would only swap the loop's ends, so a loop has no choice.
 */
public final class BlockNesting {
  private static final int ROOT = 0;

  private final Graph graph;
  private final int[] next;
  private final Digits digits;

  /** The block of each dart. Blocks are numbered afresh at each vertex. */
  private final int[] blockOf;

  private final int[] anchor;

  private BlockNesting(Graph graph, int[] next, Digits digits) {
    this.graph = graph;
    this.next = next;
    this.digits = digits;
    blockOf = new int[next.length];
    anchor = new int[next.length];
    Arrays.fill(blockOf, NONE);
  }

  /** Changes {@code next} from one cycle for each block at a vertex to one for each vertex. */
  public static void join(Graph graph, int[] next, Digits digits) {
    var nesting = new BlockNesting(graph, next, digits);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int blocks = nesting.chooseAnchors(vertex);
      if (blocks > 1) {
        nesting.nest(nesting.chooseCode(vertex, blocks), blocks);
      }
    }
  }

  /** Numbers the blocks at a vertex, gives each its anchor, and returns how many there are. */
  private int chooseAnchors(int vertex) {
    int blocks = 0;
    for (int i = 0; i < graph.degree(vertex); i++) {
      int dart = graph.dart(vertex, i);
      if (blockOf[dart] == NONE) {
        int size = 0;
        for (; blockOf[dart] == NONE; dart = next[dart]) {
          blockOf[dart] = blocks;
          size++;
        }
        boolean hasChoice = size < graph.degree(vertex) && next[dart] != Graph.twin(dart);
        for (int steps = hasChoice ? digits.next(size) : 0; steps > 0; steps--) {
          dart = next[dart];
        }
        anchor[blocks++] = dart;
      }
    }
    return blocks;
  }

  /** The Prüfer code, as the first {@code blocks - 1} entries of an array. */
  private int[] chooseCode(int vertex, int blocks) {
    int[] gaps = graph.darts(vertex);
    gaps[Arrays.binarySearch(gaps, anchor[ROOT])] = gaps[gaps.length - 1];
    digits.draw(gaps, gaps.length - 1, blocks - 2);
    gaps[blocks - 2] = anchor[ROOT];
    return gaps;
  }

  /** The next leaf is the parent of the last if that has become one, and else the smallest. */
  private void nest(int[] code, int blocks) {
    int[] children = new int[blocks];
    for (int i = 0; i < blocks - 1; i++) {
      children[blockOf[code[i]]]++;
    }
    int step = 0;
    for (int first = ROOT + 1; first < blocks; first++) {
      for (int leaf = first; leaf != ROOT && children[leaf] == 0; ) {
        int gap = code[step++];
        int afterGap = next[gap];
        next[gap] = next[anchor[leaf]];
        next[anchor[leaf]] = afterGap;
        children[leaf] = NONE;
        leaf = blockOf[gap];
        children[leaf]--;
      }
    }
  }
}
