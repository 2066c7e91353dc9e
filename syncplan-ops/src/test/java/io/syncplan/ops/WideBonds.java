package io.syncplan.ops;

import io.syncplan.model.Graph;
import java.util.Random;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Random planar graphs of bonds with equally many branches, a few of which are not plain. */
final class WideBonds {
  private final IntArrayList ends = new IntArrayList();
  private int vertexCount;

  private WideBonds() {}

  static Graph graph(Random random) {
    var bonds = new WideBonds();
    int degree = 9 + random.nextInt(40);
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      bonds.addBond(degree, random.nextInt(4), random);
    }
    return Graph.of(bonds.vertexCount, bonds.ends.toArray());
  }

  private void addBond(int degree, int oddities, Random random) {
    int u = vertexCount++;
    int v = vertexCount++;
    int previous = -1;
    for (int left = degree; left > 0; ) {
      int middle = vertexCount++;
      int kind = left > 4 && random.nextInt(degree) < oddities ? random.nextInt(7) : -1;
      ends.addAll(u, middle, middle, v);
      switch (kind) {
        case 0, 1 -> ends.addAll(middle, previous < 0 ? vertexCount++ : previous);
        case 2 -> ends.addAll(u, middle, middle, v);
        case 3 -> ends.addAll(u, middle, u, middle, u, middle, v, middle, v, middle, v, middle);
        case 4 -> ends.addAll(u, middle, v, vertexCount++);
        case 5 -> ends.addAll(u, vertexCount, v, vertexCount, middle, vertexCount++);
        case 6 -> ends.addAll(u, v);
        default -> {}
      }
      left -= kind == 3 ? 4 : kind < 2 ? 1 : 2;
      previous = kind == 5 ? -1 : middle;
    }
  }
}
