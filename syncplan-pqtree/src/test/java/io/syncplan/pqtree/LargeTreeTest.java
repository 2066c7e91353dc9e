package io.syncplan.pqtree;

import static io.syncplan.pqtree.RandomSets.range;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** At these sizes recursion would overflow the stack, and quadratic work would not finish. */
class LargeTreeTest {
  private static final int MILLION = 1_000_000;

  @Test
  void readsWritesAndComparesATreeOfDepthOneMillion() {
    String text = caterpillar(MILLION + 2);
    var tree = PcTree.parse(text);

    assertThat(tree.toString().equals(text)).isTrue();
    assertThat(PcTree.of(tree.shape()).equals(tree)).isTrue();
    assertThat(tree.admits(tree.anyOrder())).isTrue();
    assertThat(tree.orderCount().equals(BigInteger.TWO.pow(MILLION))).isTrue();
  }

  @Test
  void contractsAPathOfAMillionNodesAndIntersectsItWithTheOriginal() {
    var deep = PcTree.parse(caterpillar(MILLION + 2));
    var flat = deep.copy();

    assertThat(flat.restrict(0, MILLION + 1)).isTrue();
    assertThat(flat.shape().nodeCount()).isEqualTo(1);
    assertThat(flat.intersect(deep)).isTrue();
    assertThat(flat.orderCount()).isEqualTo(2);
  }

  @Test
  void smallSetsVisitNeitherABigPNodeNorABigCNode() {
    int leafCount = MILLION / 2;
    var tree = PcTree.unrestricted(leafCount);

    assertThat(IntStream.range(1, leafCount).allMatch(i -> tree.restrict(i - 1, i))).isTrue();
    assertThat(IntStream.range(2, leafCount).anyMatch(i -> tree.restrict(i - 2, i))).isFalse();
    assertThat(tree.orderCount()).isEqualTo(2);
  }

  @Test
  void smallSetsDoNotClimbToTheRoot() {
    int leafCount = MILLION / 4;
    var tree = PcTree.parse(caterpillar(leafCount));

    for (int leaf = leafCount - 2; leaf > 0; leaf--) {
      assertThat(tree.restrict(leaf, leaf + 1)).isTrue();
    }
    assertThat(tree.admits(range(leafCount))).isTrue();
  }

  @Test
  void vertexAdditionGrowsAndShrinksADeepTree() {
    var addition = new VertexAddition(0, 1);
    for (int i = 1; i <= MILLION; i++) {
      addition.replace(new int[] {i}, new int[] {i, i + 1});
    }
    assertThat(addition.tree(range(MILLION + 2)).shape().nodeCount()).isEqualTo(MILLION);

    for (int i = MILLION; i > 2; i--) {
      addition.replace(new int[] {i, i + 1}, new int[] {i});
    }
    assertThat(addition.tree(0, 1, 2, 3)).hasToString("[0 1 [2 3]]");
  }

  /** The tree {@code [0 1 [2 [3 ... [n-2 n-1]]]]}. */
  private static String caterpillar(int leafCount) {
    var text = new StringBuilder("[0 1");
    for (int leaf = 2; leaf < leafCount - 1; leaf++) {
      text.append(" [").append(leaf);
    }
    return text.append(' ').append(leafCount - 1).append("]".repeat(leafCount - 2)).toString();
  }
}
