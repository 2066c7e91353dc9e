package io.syncplan.studies.internal.shapes;

import io.syncplan.model.SyncPlanInstance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/**
 * A family of instances: wide bonds that pipes link into a chain or a ring, whose sections repeat.
 *
 * @param bonds how many; 0 for as many as they are wide
 */
public record Cable(int bonds, Topology topology, List<Section> sections) {
  /**
   * One bond, and the pipe that follows it.
   *
   * @param loose how many edges each pole has outside the bond
   * @param blockAtU how many of those form one block at the first pole
   * @param blockAtV the same at the second
   * @param joined how many pairs of neighbouring branches an edge joins
   * @param shift by how many places the pipe turns the edges
   */
  public record Section(
      int loose, int blockAtU, int blockAtV, int joined, int shift, Spread spread) {}

  /** Whether the last bond has a pipe to the first. */
  public enum Topology {
    CHAIN,
    RING
  }

  /**
   * Scattered loose edges multiply by the root of the degree, and their blocks lie in random
   * places. They then meet as they travel along the cable.
   */
  public enum Spread {
    LAST,
    SCATTERED
  }

  /** The member with about this many edges. */
  public SyncPlanInstance withEdges(int edges) {
    int count = bonds > 0 ? bonds : (int) Math.sqrt(edges);
    int degree = Math.max(4, edges / count);
    SyncPlanInstance.Builder builder = SyncPlanInstance.builder();
    var atU = new ArrayList<List<String>>();
    var atV = new ArrayList<List<String>>();
    for (int i = 0; i < count; i++) {
      Section section = sections.get(i % sections.size());
      boolean scattered = section.spread == Spread.SCATTERED;
      int loose = Math.min(section.loose * (scattered ? (int) Math.sqrt(degree) : 1), degree - 2);
      IntUnaryOperator place = scattered ? new Random(i)::nextInt : size -> size;
      atU.add(new ArrayList<>());
      atV.add(new ArrayList<>());
      addBranches(builder, i, degree - loose, section.joined, atU.get(i), atV.get(i));
      addLoose(builder, "u" + i, loose, section.blockAtU, place, atU.get(i));
      addLoose(builder, "v" + i, loose, section.blockAtV, place, atV.get(i));
      Collections.rotate(atV.get(i), section.shift);
    }
    for (int i = 0; i < (topology == Topology.RING ? count : count - 1); i++) {
      builder.pipe("v" + i, "u" + (i + 1) % count, atV.get(i), atU.get((i + 1) % count));
    }
    return builder.build();
  }

  private static void addBranches(
      SyncPlanInstance.Builder builder,
      int bond,
      int count,
      int joined,
      List<String> atU,
      List<String> atV) {
    for (int branch = 0; branch < count; branch++) {
      String id = bond + "." + branch;
      atU.add(id);
      if (branch / 2 >= joined) {
        builder.edge(id, "u" + bond, "v" + bond);
        atV.add(id);
        continue;
      }
      builder.edge(id, "u" + bond, id).edge(id + "'", id, "v" + bond);
      atV.add(id + "'");
      if (branch % 2 == 1) {
        builder.edge(id + "-", bond + "." + (branch - 1), id);
      }
    }
  }

  /** A block goes where {@code place} says, given the number of edges so far. */
  private static void addLoose(
      SyncPlanInstance.Builder builder,
      String pole,
      int count,
      int blockSize,
      IntUnaryOperator place,
      List<String> edges) {
    for (int i = 0, at = 0; i < count; i++) {
      at = i % blockSize == 0 ? place.applyAsInt(edges.size()) : at + 1;
      builder.edge(pole + "." + i, pole, pole + "." + i / blockSize);
      edges.add(at, pole + "." + i);
    }
  }
}
