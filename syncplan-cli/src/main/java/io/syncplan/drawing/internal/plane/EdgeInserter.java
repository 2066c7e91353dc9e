package io.syncplan.drawing.internal.plane;

import static io.syncplan.drawing.internal.plane.Plane.NONE;

import io.syncplan.drawing.DrawingException;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Puts edges and vertices into a plane along cheapest ways through its faces, with a node at each
 * crossing. The pinned darts keep their order.
 */
public final class EdgeInserter {
  private static final int MOST_CROSSINGS = 20_000;
  private static final int MOST_PASSES = 3;
  private static final int[] NOWHERE = {};

  final Plane plane;
  final Tolls tolls;
  final Pins pins;
  final SplittableRandom random;

  /** For each dart of the graph, its vertex. A {@link Kernel} changes some for a while. */
  final int[] home;

  private final DualSearch search;

  public EdgeInserter(Plane plane, Graph graph, Tolls tolls, Pins pins, long seed) {
    this.plane = plane;
    this.tolls = tolls;
    this.pins = pins;
    random = new SplittableRandom(seed);
    home = IntStream.range(0, graph.dartCount()).map(graph::vertexOf).toArray();
    search = new DualSearch(plane, tolls, random);
  }

  /**
   * Adds edges in turn, and then reroutes them as long as that helps.
   *
   * @throws DrawingException if there are too many crossings
   */
  public void addAll(int[] edges) {
    long most = plane.bound() + 2L * edges.length + 4 * MOST_CROSSINGS;
    for (int edge : edges) {
      add(edge);
      if (plane.bound() > most) {
        throw new DrawingException(
            "more than " + MOST_CROSSINGS + " crossings are too many to draw");
      }
    }
    settle(edges);
  }

  void settle(int[] edges) {
    long change = -1;
    for (int pass = 0; pass < MOST_PASSES && change < 0; pass++) {
      change = 0;
      for (int edge : edges) {
        change += cost(edge) == 0 ? 0 : reroute(edge);
      }
    }
  }

  /** The strokes that an edge crosses. */
  IntStream crossed(int edge) {
    return IntStream.iterate(plane.onward(plane.end(2 * edge)), dart -> dart != NONE, plane::onward)
        .map(dart -> plane.course(plane.next(dart)) >> 1);
  }

  /** The tolls that an edge pays. */
  long cost(int edge) {
    long sum = 0;
    for (int dart = plane.onward(plane.end(2 * edge)); dart != NONE; dart = plane.onward(dart)) {
      sum += tolls.toCross(edge, plane.course(plane.next(dart)) >> 1);
    }
    return sum * tolls.weight[edge];
  }

  /** Two components are joined at faces that lie in no cluster, and so stand side by side. */
  void add(int edge) {
    // If both ends of a loop share a corner, the first to be attached comes first.
    int twin = 2 * edge + 1;
    int dart = pins.lookBack(plane, 2 * edge, twin) == twin ? twin : 2 * edge;
    if (!insert(dart, Long.MAX_VALUE)) {
      int[] in = wayIn(dart);
      int[] out = wayIn(dart ^ 1);
      int[] way = new int[in.length + out.length];
      Arrays.setAll(way, i -> i < in.length ? in[in.length - 1 - i] : out[i - in.length]);
      for (int i = 1; i < in.length; i++) {
        way[i] = plane.twin(way[i]);
      }
      lay(dart, way);
    }
    plane.commit();
  }

  /** Adds the edge of a dart whose vertex is bare, in the longest face at its other end. */
  void addLeaf(int dart) {
    search.run(dart >> 1, corners(dart ^ 1), NOWHERE, 0);
    int best = NONE;
    int longest = -1;
    int[] reached = search.reached();
    for (int from = 0, to = 0; to < reached.length; to++) {
      if (plane.nextInFace(reached[to]) == reached[from]) {
        best = to - from > longest ? reached[from] : best;
        longest = Math.max(longest, to - from);
        from = to + 1;
      }
    }
    lay(dart, new int[] {NONE, best});
  }

  /** A way to the vertex of a dart from outside all clusters, less its first corner. */
  private int[] wayIn(int dart) {
    int[] outside = plane.darts().filter(d -> plane.region(d) == ClusteredGraph.ROOT).toArray();
    int corner = search.run(dart >> 1, corners(dart), outside, Long.MAX_VALUE);
    int[] way = corner == NONE ? new int[] {NONE, NONE} : search.wayFrom(corner);
    return Arrays.copyOfRange(way, 1, way.length);
  }

  /** Inserts the edge of a dart, if its ends are connected and it can be done at this cost. */
  private boolean insert(int dart, long most) {
    long farthest = Math.floorDiv(most, tolls.weight[dart >> 1]);
    int corner = search.run(dart >> 1, corners(dart ^ 1), corners(dart), farthest);
    if (corner != NONE) {
      lay(dart, search.wayFrom(corner));
    }
    return corner != NONE;
  }

  /** The way leads from a corner across some darts to a corner. A bare vertex has none. */
  private void lay(int dart, int[] way) {
    int corner = way[0] == NONE ? way[way.length - 1] : way[0];
    int region = way[0] == NONE && way.length > 2 ? plane.region(way[1]) : regionOf(corner);
    int piece = plane.addPiece(dart, region, region);
    plane.attach(piece, home[dart], way[0]);
    plane.setEnd(dart, piece);
    for (int i = 1; i + 1 < way.length; i++) {
      int ahead = plane.split(way[i]);
      int back = plane.next(ahead);
      plane.attach(plane.twin(piece), ahead);
      piece = plane.addPiece(dart, plane.region(back), plane.region(back));
      plane.attach(piece, back);
    }
    plane.attach(plane.twin(piece), home[dart ^ 1], way[way.length - 1]);
    plane.setEnd(dart ^ 1, plane.twin(piece));
  }

  private int regionOf(int corner) {
    return corner == NONE ? ClusteredGraph.ROOT : plane.region(corner);
  }

  /** For a pinned dart, those between its two neighbours of the pinned darts that are there. */
  private int[] corners(int dart) {
    int corner = plane.end(pins.lookBack(plane, dart, dart));
    if (corner == NONE) {
      return plane.rotation(home[dart]);
    }
    var corners = new IntArrayList();
    do {
      corner = plane.next(corner);
      corners.add(corner);
    } while (!pins.holds(plane.course(corner)));
    return corners.toArray();
  }

  /** Moves an edge to a cheapest way, and returns the change in cost. A bridge or a loop stays. */
  long reroute(int edge) {
    long before = cost(edge);
    plane.commit();
    plane.remove(edge);
    if (home[2 * edge] != home[2 * edge + 1] && insert(2 * edge + random.nextInt(2), before)) {
      return cost(edge) - before;
    }
    plane.rollBack();
    return 0;
  }

  /**
   * Takes out a vertex with its edges, and puts it into a random face of its cluster, among those
   * where the cost rises by at most {@code slack}. Returns the change in cost. If the neighbours
   * fall apart without the vertex, it stays.
   */
  long move(int vertex, long slack) {
    int[] darts = plane.rotation(vertex);
    int region = plane.region(darts[0]);
    plane.commit();
    for (int i = 0; i < darts.length; i++) {
      int other = random.nextInt(i + 1);
      int course = plane.course(darts[i]);
      darts[i] = darts[other];
      darts[other] = course;
    }
    long before = 0;
    for (int dart : darts) {
      before += cost(dart >> 1);
      plane.remove(dart >> 1);
    }
    int face = chooseFace(darts, region, before + slack);
    long after = 0;
    for (int i = darts.length - 1; i >= 0; i--) {
      if (face != NONE && i == darts.length - 1) {
        int[] way = search.wayFrom(face);
        way[0] = NONE;
        lay(darts[i], way);
      } else if (face == NONE || !insert(darts[i], before + slack - after)) {
        plane.rollBack();
        return 0;
      }
      after += cost(darts[i] >> 1);
    }
    return after - before;
  }

  /** Searches from each neighbour in turn, and keeps the faces that are still cheap enough. */
  private int chooseFace(int[] darts, int region, long most) {
    int[] faces = NOWHERE;
    long[] sums = {};
    int count = 0;
    long least = 0;
    for (int i = 0; i < darts.length && least <= most; i++) {
      int weight = tolls.weight[darts[i] >> 1];
      search.run(darts[i] >> 1, corners(darts[i] ^ 1), NOWHERE, (most - least) / weight);
      if (i == 0) {
        faces = search.reached();
        sums = new long[faces.length];
        count = faces.length;
      }
      int kept = 0;
      least = Long.MAX_VALUE;
      for (int j = 0; j < count; j++) {
        int distance = search.distance(faces[j]);
        long sum = sums[j] + (long) weight * distance;
        if (sum <= most && distance != DualSearch.FAR && plane.region(faces[j]) == region) {
          least = Math.min(least, sum);
          faces[kept] = faces[j];
          sums[kept++] = sum;
        }
      }
      count = kept;
    }
    return count == 0 ? NONE : faces[random.nextInt(count)];
  }
}
