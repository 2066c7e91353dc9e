package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Euler;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * For checkers: rotations that are said to lie on several spheres. On each sphere an edge must
 * stand exactly twice, and Euler's formula must hold. The solver uses none of this.
 */
public final class Spheres {
  private static final int CLOSED = -1;
  private static final int UNSEEN = -2;

  /**
   * For each pair of a sphere and an edge: the dart that is still to be listed, or CLOSED. Most
   * edges lie on one sphere only, so the first sphere of each is kept in an array.
   */
  private final LongIntHashMap open = new LongIntHashMap();

  private final int[] firstSphere;
  private final int[] openOnFirst;

  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList next = new IntArrayList();
  private int vertexCount;
  private boolean wellFormed = true;

  /** No number from {@code edgeCount} on is an edge. */
  public Spheres(int edgeCount) {
    firstSphere = new int[edgeCount];
    openOnFirst = new int[edgeCount];
    Arrays.fill(openOnFirst, UNSEEN);
  }

  /** Adds a vertex with these edges in counter-clockwise order. */
  public void add(int sphere, int[] edges) {
    int[] darts = new int[edges.length];
    for (int i = 0; i < edges.length; i++) {
      darts[i] = edges[i] < 0 || edges[i] >= firstSphere.length ? CLOSED : take(sphere, edges[i]);
      if (darts[i] == CLOSED) {
        wellFormed = false;
        return;
      }
      ends.set(darts[i], vertexCount);
    }
    for (int i = 0; i < darts.length; i++) {
      next.set(darts[i], darts[(i + 1) % darts.length]);
    }
    vertexCount++;
  }

  /** The first dart of an edge on a sphere, then its second, and from then on CLOSED. */
  private int take(int sphere, int edge) {
    boolean isFirst = openOnFirst[edge] == UNSEEN || firstSphere[edge] == sphere;
    long key = ((long) sphere << 32) + edge;
    int dart = isFirst ? openOnFirst[edge] : open.getIfAbsent(key, UNSEEN);
    int following = CLOSED;
    if (dart == UNSEEN) {
      dart = ends.size();
      following = dart + 1;
      for (int end = 0; end < 2; end++) {
        ends.add(-1);
        next.add(-1);
      }
    }
    if (isFirst) {
      firstSphere[edge] = sphere;
      openOnFirst[edge] = following;
    } else {
      open.put(key, following);
    }
    return dart;
  }

  /** Adds a vertex with these edges in clockwise order. */
  public void addReversed(int sphere, int[] edges) {
    add(sphere, IntArrayList.newListWith(edges.clone()).reverseThis().toArray());
  }

  /** Adds all vertices of an embedded graph. */
  public void addAll(RotationSystem rotations, IntUnaryOperator sphereOf) {
    for (int vertex = 0; vertex < rotations.graph().vertexCount(); vertex++) {
      int[] edges = rotations.darts(vertex);
      Arrays.setAll(edges, i -> Graph.edgeOf(edges[i]));
      add(sphereOf.applyAsInt(vertex), edges);
    }
  }

  /** Whether each edge stands twice on each sphere that has it. */
  public boolean areComplete() {
    return wellFormed && !ends.contains(-1);
  }

  /** Whether the spheres are complete, and free of crossings. */
  public boolean arePlanar() {
    return areComplete() && Euler.holds(vertexCount, ends::get, next.toArray());
  }

  /** Whether two lists hold the same numbers equally often. */
  public static boolean sameItems(int[] a, int[] b) {
    return Arrays.equals(Arrays.stream(a).sorted().toArray(), Arrays.stream(b).sorted().toArray());
  }
}
