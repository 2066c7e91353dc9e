package io.syncplan.reductions.thickenable;

import io.syncplan.reductions.internal.RandomSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes random triangles of the Kuhn triangulation of a grid in space. Its twelve triangles at a
 * point p are p, p + a, p + a + b, for disjoint non-empty sets of axes a and b.
 */
final class ComplexGenerator {
  private final RandomSource random;
  private final int vertexCount;
  private final int side;
  private final List<int[]> faces = new ArrayList<>();

  ComplexGenerator(RandomSource random) {
    this.random = random;
    vertexCount = random.settings().vertices();
    side = (int) Math.ceil(Math.cbrt(vertexCount));
  }

  TwoComplex generate() {
    for (int point = 0; point < vertexCount; point++) {
      for (int a = 1; a < 8; a++) {
        for (int b = 1; b < 8; b++) {
          if ((a & b) == 0 && step(point, a | b) >= 0) {
            faces.add(new int[] {point, step(point, a), step(point, a | b)});
          }
        }
      }
    }
    random.shuffle(faces);
    faces.subList(Math.min(faces.size(), random.edgesFor(vertexCount)), faces.size()).clear();
    for (int i = random.perturbations(); i > 0; i--) {
      twist();
    }
    int[] name = random.permutation(vertexCount);
    TwoComplex.Builder complex = TwoComplex.builder();
    IntStream.range(0, vertexCount).mapToObj(Integer::toString).forEach(complex::vertex);
    random.shuffle(faces);
    for (int[] face : faces) {
      complex.face(
          Arrays.stream(random.turned(face, random.direction()))
              .mapToObj(point -> Integer.toString(name[point]))
              .toList());
    }
    return complex.build();
  }

  /** The point one step further along each of a set of axes, or -1 outside the grid. */
  private int step(int point, int axes) {
    int moved = point;
    for (int axis = 0, unit = 1; axis < 3; axis++, unit *= side) {
      if ((axes >> axis & 1) == 1) {
        if (point / unit % side == side - 1) {
          return -1;
        }
        moved += unit;
      }
    }
    return moved < vertexCount ? moved : -1;
  }

  /** Glues a projective plane to six random points, and gives it some fins that may not fit. */
  private void twist() {
    if (vertexCount < 6) {
      return;
    }
    int[] p = random.permutation(vertexCount);
    // A fan of five triangles around p[5], and a Möbius band on its rim.
    for (int i = 0; i < 5; i++) {
      faces.add(new int[] {p[5], p[i], p[(i + 1) % 5]});
      faces.add(new int[] {p[i], p[(i + 1) % 5], p[(i + 3) % 5]});
    }
    for (int fins = 1 + random.below(3); fins > 0; fins--) {
      int[] corners = random.permutation(6);
      faces.add(new int[] {p[corners[0]], p[corners[1]], p[corners[2]]});
    }
  }
}
