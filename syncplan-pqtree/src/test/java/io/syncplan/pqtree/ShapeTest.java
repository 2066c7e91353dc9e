package io.syncplan.pqtree;

import static io.syncplan.pqtree.RandomSets.range;
import static io.syncplan.pqtree.RandomSets.shuffled;
import static io.syncplan.pqtree.RandomSets.treeAround;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.syncplan.pqtree.PcTree.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShapeTest {
  @Property(tries = 300)
  void aTreesShapeIsNormalAndGivesTheTreeBack(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    PcTree tree = treeAround(random, shuffled(random, range(3 + random.nextInt(40))));
    Shape shape = tree.shape();

    for (int node = 0; node < shape.nodeCount(); node++) {
      assertThat(shape.degree(node)).isGreaterThanOrEqualTo(shape.isCNode(node) ? 3 : 4);
      assertThat(shape.neighbour(node, 0)).isLessThan(shape.leafCount() + node);
    }
    assertThat(PcTree.of(shape)).isEqualTo(tree);
  }

  @Property(tries = 500)
  void anyShapeHasTheOrdersThatCanBeReadAroundIt(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int leafCount = random.nextInt(7);
    Shape shape = randomShape(random, leafCount, 1 + random.nextInt(6));
    var expected = NaiveOrders.all(range(leafCount));
    for (int node = 0; node < shape.nodeCount(); node++) {
      var branches = new ArrayList<List<Integer>>();
      for (int i = 0; i < shape.degree(node); i++) {
        branches.add(leavesBehind(shape, leafCount + node, shape.neighbour(node, i)));
      }
      branches.removeIf(List::isEmpty);
      for (int i = 0; i < branches.size(); i++) {
        var set = new ArrayList<>(branches.get(i));
        expected = NaiveOrders.restrict(expected, NaiveOrders.array(set));
        if (shape.isCNode(node)) {
          set.addAll(branches.get((i + 1) % branches.size()));
          expected = NaiveOrders.restrict(expected, NaiveOrders.array(set));
        }
      }
    }

    assertThat(NaiveOrders.of(PcTree.of(shape))).isEqualTo(expected);
  }

  @Test
  void fewerThanThreeLeavesNeedNoNode() {
    for (int leafCount = 0; leafCount < 3; leafCount++) {
      var tree = PcTree.unrestricted(leafCount);

      assertThat(PcTree.of(pNodes(leafCount))).isEqualTo(tree);
      assertThat(tree.shape()).isEqualTo(pNodes(leafCount, range(leafCount)));
    }
  }

  @Test
  void refusesListsThatAreNoTree() {
    assertRefused("no node lists leaf 0", new int[][] {});
    assertRefused("no node lists leaf 2", new int[][] {{0, 1}});
    assertRefused("leaf 1 is listed twice", new int[][] {{0, 1, 1, 2}});
    assertRefused("no leaf and no node", new int[][] {{0, 1, 2, 4}});
    assertRefused("no leaf and no node", new int[][] {{0, 1, 2, -1}});
    assertRefused("not the other way round", new int[][] {{0, 1, 4}, {2}});
    assertRefused("cannot be reached", new int[][] {{0, 1}, {2}});
    assertRefused("closes a cycle", new int[][] {{0, 1, 2, 3}});
    assertRefused("closes a cycle", new int[][] {{0, 1, 4}, {2, 3, 3}});
    assertRefused("closes a cycle", new int[][] {{0, 4, 5}, {1, 3, 5}, {2, 3, 4}});
  }

  private static void assertRefused(String cause, int[][] neighbours) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PcTree.of(pNodes(3, neighbours)))
        .withMessageContaining(cause);
  }

  private static Shape pNodes(int leafCount, int[]... neighbours) {
    return new Shape(leafCount, neighbours, new boolean[neighbours.length]);
  }

  private static Shape randomShape(Random random, int leafCount, int nodeCount) {
    var lists = new ArrayList<List<Integer>>();
    var cNode = new boolean[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      cNode[node] = random.nextBoolean();
      lists.add(new ArrayList<>());
      if (node > 0) {
        int parent = random.nextInt(node);
        lists.get(node).add(leafCount + parent);
        lists.get(parent).add(leafCount + node);
      }
    }
    for (int leaf = 0; leaf < leafCount; leaf++) {
      lists.get(random.nextInt(nodeCount)).add(leaf);
    }
    int[][] neighbours =
        lists.stream().map(list -> shuffled(random, NaiveOrders.array(list))).toArray(int[][]::new);
    return new Shape(leafCount, neighbours, cNode);
  }

  private static List<Integer> leavesBehind(Shape shape, int from, int entry) {
    if (entry < shape.leafCount()) {
      return List.of(entry);
    }
    var leaves = new ArrayList<Integer>();
    int node = entry - shape.leafCount();
    for (int i = 0; i < shape.degree(node); i++) {
      if (shape.neighbour(node, i) != from) {
        leaves.addAll(leavesBehind(shape, entry, shape.neighbour(node, i)));
      }
    }
    return leaves;
  }
}
