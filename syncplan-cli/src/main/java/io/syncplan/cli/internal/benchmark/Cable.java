package io.syncplan.cli.internal.benchmark;

import io.syncplan.model.SyncPlanInstance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A family of instances: wide bonds that pipes link into a chain or a ring, whose sections repeat.
 *
 * @param bonds how many; 0 for as many as they are wide
 */
public record Cable(int bonds, boolean ring, List<Section> sections) {
  /**
   * One bond, and the pipe that follows it.
   *
   * @param loose how many edges each pole has outside the bond
   * @param blockAtU how many of those form one block at the first pole
   * @param blockAtV the same at the second
   * @param joined how many pairs of neighbouring branches an edge joins
   * @param shift by how many places the pipe turns the edges
   */
  public record Section(int loose, int blockAtU, int blockAtV, int joined, int shift) {}

  /** The member with about this many edges. */
  public SyncPlanInstance withEdges(int edges) {
    int count = bonds > 0 ? bonds : (int) Math.sqrt(edges);
    int degree = Math.max(4, edges / count);
    SyncPlanInstance.Builder builder = SyncPlanInstance.builder();
    var atU = new ArrayList<List<String>>();
    var atV = new ArrayList<List<String>>();
    for (int i = 0; i < count; i++) {
      Section section = sections.get(i % sections.size());
      int loose = Math.min(section.loose, degree - 2);
      atU.add(new ArrayList<>());
      atV.add(new ArrayList<>());
      addBranches(builder, i, degree - loose, section.joined, atU.get(i), atV.get(i));
      addLoose(builder, "u" + i, loose, section.blockAtU, atU.get(i));
      addLoose(builder, "v" + i, loose, section.blockAtV, atV.get(i));
      Collections.rotate(atV.get(i), section.shift);
    }
    for (int i = 0; i < (ring ? count : count - 1); i++) {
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

  private static void addLoose(
      SyncPlanInstance.Builder builder, String pole, int count, int blockSize, List<String> edges) {
    for (int i = 0; i < count; i++) {
      builder.edge(pole + "." + i, pole, pole + "." + i / blockSize);
      edges.add(pole + "." + i);
    }
  }
}
