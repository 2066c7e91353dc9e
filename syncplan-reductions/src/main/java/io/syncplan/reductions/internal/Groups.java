package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.internal.Ids;
import io.syncplan.model.internal.Incidence;
import java.util.Arrays;
import java.util.List;

/** Sorts numbers into numbered groups. */
public final class Groups {
  private Groups() {}

  /** For each group, the ascending numbers that are in it; a negative group means none. */
  public static int[][] of(int[] groupOf, int groupCount) {
    int[] sizes = new int[groupCount];
    Arrays.stream(groupOf).filter(group -> group >= 0).forEach(group -> sizes[group]++);
    int[][] groups = new int[groupCount][];
    Arrays.setAll(groups, group -> new int[sizes[group]]);
    for (int i = groupOf.length - 1; i >= 0; i--) {
      if (groupOf[i] >= 0) {
        groups[groupOf[i]][--sizes[groupOf[i]]] = i;
      }
    }
    return groups;
  }

  /**
   * For each vertex, the index of the list that names it, or -1.
   *
   * @throws InvalidInstanceException if a vertex is unknown, or is named twice
   */
  public static int[] homes(Graph graph, String kind, Ids ids, List<List<String>> members) {
    int[] home = new int[graph.vertexCount()];
    Arrays.fill(home, -1);
    for (int group = 0; group < members.size(); group++) {
      var in = new Incidence(graph, kind, ids.text(group));
      for (String id : members.get(group)) {
        int vertex = in.vertex(id);
        if (home[vertex] >= 0) {
          throw in.error(
              "vertex '" + id + "' is already in " + kind + " '" + ids.text(home[vertex]) + "'");
        }
        home[vertex] = group;
      }
    }
    return home;
  }

  /** Like {@link #homes}, where every vertex must have one. */
  public static int[] partition(Graph graph, String kind, Ids ids, List<List<String>> members) {
    int[] home = homes(graph, kind, ids, members);
    for (int vertex = 0; vertex < home.length; vertex++) {
      if (home[vertex] < 0) {
        throw new InvalidInstanceException("vertex", graph.vertexId(vertex), "it is in no " + kind);
      }
    }
    return home;
  }
}
