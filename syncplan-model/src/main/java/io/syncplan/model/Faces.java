package io.syncplan.model;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The faces of a rotation system, each component by itself. The face of a dart lies to the right of
 * someone who leaves the dart's vertex along it; {@code next(twin(dart))} continues that face.
 */
public final class Faces {
  private final RotationSystem rotations;
  private final int[] faceOf;
  private final IntArrayList firstDart = new IntArrayList();

  Faces(RotationSystem rotations) {
    this.rotations = rotations;
    faceOf = new int[rotations.graph().dartCount()];
    Arrays.fill(faceOf, -1);
    for (int first = 0; first < faceOf.length; first++) {
      if (faceOf[first] < 0) {
        for (int dart = first; faceOf[dart] < 0; dart = rotations.next(Graph.twin(dart))) {
          faceOf[dart] = firstDart.size();
        }
        firstDart.add(first);
      }
    }
  }

  /** The number of faces. An isolated vertex has none. */
  public int count() {
    return firstDart.size();
  }

  /** The face to the right of a dart. */
  public int faceOf(int dart) {
    return faceOf[dart];
  }

  /** The darts of a face in the order of its walk, as a new array. */
  public int[] darts(int face) {
    var darts = new IntArrayList();
    int dart = firstDart.get(face);
    do {
      darts.add(dart);
      dart = rotations.next(Graph.twin(dart));
    } while (dart != darts.getFirst());
    return darts.toArray();
  }
}
