package io.syncplan.drawing.internal.plane;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds what it costs an edge to reach the faces of a plane from some corners. Faces have no
 * numbers, so each dart holds the distance of the face on its right. As nearly all tolls are equal,
 * a plain queue serves, and a face is entered again if a cheaper way turns up.
 */
final class DualSearch {
  static final int FAR = Integer.MAX_VALUE;

  private final Plane plane;
  private final Tolls tolls;
  private final SplittableRandom random;
  private int[] distance = new int[0];

  /** For each dart, the number of the last search that started in its corner, or aimed for it. */
  private int[] start = new int[0];

  private int[] goal = new int[0];
  private int search;

  private int[] queue = new int[64];
  private int size;
  private int edge;
  private int limit;
  private int found;

  DualSearch(Plane plane, Tolls tolls, SplittableRandom random) {
    this.plane = plane;
    this.tolls = tolls;
    this.random = random;
  }

  /** Searches up to a distance, and returns one of the nearest goals or {@link Plane#NONE}. */
  int run(int forEdge, int[] starts, int[] goals, long farthest) {
    clear();
    edge = forEdge;
    limit = (int) Math.min(farthest, Tolls.BARRED - 1);
    for (int corner : goals) {
      goal[corner] = search;
    }
    int first = starts.length < 2 ? 0 : random.nextInt(starts.length);
    for (int i = 0; i < starts.length && limit >= 0; i++) {
      int corner = starts[(first + i) % starts.length];
      start[corner] = search;
      if (distance[corner] != 0) {
        enter(corner, 0);
      }
    }
    for (int head = 0; head < size; head++) {
      int dart = queue[head];
      int beyond = distance[dart] + toll(dart);
      if (beyond <= limit && beyond < distance[plane.twin(dart)]) {
        enter(plane.twin(dart), beyond);
      }
    }
    return found;
  }

  private void clear() {
    for (; size > 0; size--) {
      distance[queue[size - 1]] = FAR;
    }
    if (distance.length < plane.bound()) {
      distance = new int[2 * plane.bound()];
      start = new int[distance.length];
      goal = new int[distance.length];
      Arrays.fill(distance, FAR);
    }
    search++;
    found = Plane.NONE;
  }

  private void enter(int first, int cost) {
    if (size + plane.bound() > queue.length) {
      queue = Arrays.copyOf(queue, 2 * (size + plane.bound()));
    }
    int dart = first;
    do {
      distance[dart] = cost;
      queue[size++] = dart;
      if (goal[dart] == search && (found == Plane.NONE || cost < limit || random.nextBoolean())) {
        found = dart;
        limit = cost;
      }
      dart = plane.nextInFace(dart);
    } while (dart != first);
  }

  private int toll(int dart) {
    return tolls.toCross(edge, plane.course(dart) >> 1);
  }

  int distance(int dart) {
    return distance[dart];
  }

  /** The darts of all faces that were reached, some perhaps twice. */
  int[] reached() {
    return Arrays.copyOf(queue, size);
  }

  /**
   * A random cheapest way from a corner back to a start: that corner, the darts that it crosses
   * from right to left, and the start.
   */
  int[] wayFrom(int corner) {
    var way = new IntArrayList(8);
    way.add(corner);
    int dart = corner;
    while (distance[dart] > 0) {
      way.add(exit(dart));
      dart = plane.twin(way.getLast());
    }
    while (start[dart] != search) {
      dart = plane.nextInFace(dart);
    }
    way.add(dart);
    return way.toArray();
  }

  private int exit(int first) {
    int chosen = Plane.NONE;
    int choices = 0;
    int dart = first;
    do {
      if (distance[plane.twin(dart)] == distance[dart] - toll(dart)
          && (++choices == 1 || random.nextInt(choices) == 0)) {
        chosen = dart;
      }
      dart = plane.nextInFace(dart);
    } while (dart != first);
    return chosen;
  }
}
