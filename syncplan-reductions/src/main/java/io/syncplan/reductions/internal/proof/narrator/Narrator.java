package io.syncplan.reductions.internal.proof.narrator;

import static io.syncplan.model.Graph.twin;
import static io.syncplan.reductions.internal.proof.narrator.NamedInstance.list;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import io.syncplan.model.Cell;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.internal.proof.ProofStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Tells each step of a valid proof in a few sentences, and then the contradiction. */
public final class Narrator {
  private final NamedInstance now;
  private final TieChain ties;
  private final List<String> lines = new ArrayList<>();

  /** The number of the present step, from 1. */
  private int number;

  private @Nullable String toroidalEnding;

  /** The checker must not have taken a step yet. The names come with their quotes, if any. */
  public Narrator(
      SyncPlanInstance instance,
      CheckerView checker,
      IntFunction<String> vertexName,
      IntFunction<String> edgeName) {
    now = new NamedInstance(checker, instance.graph(), vertexName, edgeName);
    ties = new TieChain(now);
    if (!instance.pipes().isEmpty()) {
      lines.add(
          "A pipe matches the edges of two vertices, and demands that they run "
              + "opposite ways around them.");
    }
    if (now.dartCount() > instance.graph().dartCount()) {
      lines.add(
          "A vertex with more than three edges in a fixed rotation counts as a tree "
              + "of pieces with three edges each. New edges are called +1, +2 and so on.");
    }
    tieCells(instance.cells());
  }

  /** The checker lists the darts of each piece of a Q-vertex in their reference order. */
  private void tieCells(List<Cell> cells) {
    var cellOf = new HashMap<Integer, Integer>();
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int i = 0; i < cells.get(cell).size(); i++) {
        cellOf.put(cells.get(cell).vertex(i), cell);
      }
    }
    var firstOfCell = new HashMap<Integer, int[]>();
    for (int dart = 0; dart < now.dartCount(); dart++) {
      int[] darts = now.dartsAt(dart);
      Integer cell = cellOf.get(now.origin(dart));
      if (cell != null && darts.length == 3 && darts[0] == dart) {
        ties.tieInCell(darts, firstOfCell.computeIfAbsent(cell, unused -> darts));
      }
    }
  }

  /**
   * A line for each step, between a few on terms and those of the contradiction.
   *
   * @param checkpoint runs before each step, and may throw to end the narration
   */
  public List<String> tell(List<ProofStep> steps, Runnable checkpoint) {
    for (ProofStep step : steps) {
      checkpoint.run();
      number++;
      lines.add("Step " + number + ": " + take(step));
    }
    lines.addAll(toroidalEnding == null ? ties.tell() : List.of(toroidalEnding));
    return List.copyOf(lines);
  }

  /** The last three kinds of step change no vertex, so the checker need not take them. */
  private String take(ProofStep step) {
    if (step instanceof ProofStep.SplitOff split) {
      return split(split);
    } else if (step instanceof ProofStep.Join join) {
      return "A pipe matches %s, which are both cut-vertices. "
              .formatted(pair(join.at(), now.mate(join.at())))
          + separate(step, join.at(), now.mate(join.at()));
    } else if (step instanceof ProofStep.Transitive bond) {
      String text =
          linkedPipes(bond.at(), bond.partner()) + ", and one pipe between them replaces the two.";
      now.apply(step);
      return text;
    } else if (step instanceof ProofStep.BondJoin bond) {
      return linkedPipes(bond.at(), bond.partner())
          + ". Both are cut-vertices. "
          + separate(step, now.mate(bond.at()), now.mate(bond.partner()));
    } else if (step instanceof ProofStep.Toroidal bond) {
      return toroidal(bond.at());
    } else if (step instanceof ProofStep.SmallPipe pipe) {
      int[] darts = now.dartsAt(pipe.at());
      return "A pipe matches %s. ".formatted(pair(pipe.at(), now.mate(pipe.at())))
          + opposite(darts, now.mates(darts));
    }
    return theta((ProofStep.Theta) step);
  }

  private String pair(int dart, int other) {
    return now.vertex(dart) + " and " + now.vertex(other);
  }

  private String split(ProofStep.SplitOff split) {
    int[] darts = split.darts().toArray();
    int[] mates = now.mates(darts);
    String reason =
        ("At %s, the edges %s lead into one connected part of the graph, and all others into a"
                + " second. So these edges stand next to one another, and by the pipe so do %s at %s.")
            .formatted(
                now.vertex(darts[0]), withFarEnds(darts), withFarEnds(mates), now.vertex(mates[0]));
    int link = now.dartCount();
    now.apply(split);
    return reason
        + " They move to %s, which get a pipe of their own. The new edges %s lead there."
            .formatted(pair(darts[0], mates[0]), now.edges(new int[] {link, link + 2}));
  }

  private String withFarEnds(int[] darts) {
    return list(darts.length, i -> now.edge(darts[i]) + " (to " + now.vertex(twin(darts[i])) + ")");
  }

  private String linkedPipes(int pole, int partner) {
    return ("The edges of %s lead to those of %s by disjoint paths, so they run opposite ways"
            + " around the two. Then so do the edges at %s, the other ends of their pipes")
        .formatted(now.vertex(pole), now.vertex(partner), pair(now.mate(pole), now.mate(partner)));
  }

  /** Takes a step that joins two cut-vertices, and tells what becomes of them. */
  private String separate(ProofStep step, int u, int v) {
    int[] darts = Ints.concat(now.dartsAt(u), now.dartsAt(v));
    now.apply(step);
    var seen = new HashSet<Object>();
    int[] pieces = Arrays.stream(darts).filter(dart -> seen.add(now.vertexOf(dart))).toArray();
    Arrays.stream(pieces).forEach(now::nameMirrorOf);
    return "Each falls apart into one piece for each part of the graph that hangs on it: "
        + list(
            pieces.length,
            i -> "%s (with %s)".formatted(now.vertex(pieces[i]), now.edges(now.dartsAt(pieces[i]))))
        + ". A pipe matches each piece with a new vertex, its mirror. For each two edges"
        + " that had to correspond, an edge joins the mirrors of their pieces.";
  }

  private String toroidal(int at) {
    int[] darts = now.dartsAt(at);
    var image = new HashMap<Integer, Integer>();
    List<int[]> beginnings = Arrays.stream(darts).mapToObj(dart -> new int[] {dart}).toList();
    for (int[] path : WholePaths.of(now, beginnings, now.mate(at))) {
      image.put(path[0], now.mate(arrival(path)));
    }
    var dartOfLength = new TreeMap<Integer, Integer>();
    for (int first : darts) {
      int before = image.size();
      Integer dart = first;
      while (dart != null) {
        dart = image.remove(dart);
      }
      dartOfLength.putIfAbsent(before - image.size(), first);
    }
    dartOfLength.remove(0);
    toroidalEnding =
        ("Contradiction: the map of step %d keeps the cyclic order around %s, so it turns all"
                + " edges by the same number of places, and all would come back at the same time."
                + " So there is no solution.")
            .formatted(number, now.vertex(at));
    return ("A pipe matches %s, and disjoint paths join their edges. Going along a path and back"
            + " through the pipe maps each edge of the first to an edge of the first. If that is"
            + " repeated, the edge %s first comes back in round %d, but %s in round %d.")
        .formatted(
            pair(at, now.mate(at)),
            now.edge(dartOfLength.firstEntry().getValue()),
            dartOfLength.firstKey(),
            now.edge(dartOfLength.lastEntry().getValue()),
            dartOfLength.lastKey());
  }

  private String theta(ProofStep.Theta theta) {
    List<int[]> beginnings = theta.paths().stream().map(ImmutableIntArray::toArray).toList();
    List<int[]> paths = WholePaths.of(now, beginnings, theta.to());
    int[] departures = paths.stream().mapToInt(path -> path[0]).toArray();
    return "Three disjoint paths lead from %s to %s: %s. "
            .formatted(
                now.vertex(departures[0]),
                now.vertex(theta.to()),
                String.join("; ", paths.stream().map(this::route).toList()))
        + opposite(departures, paths.stream().mapToInt(Narrator::arrival).toArray());
  }

  private static int arrival(int[] path) {
    return twin(path[path.length - 1]);
  }

  private String route(int[] path) {
    return path.length == 1
        ? "along the edge " + now.edge(path[0])
        : "through " + list(path.length - 1, i -> now.vertex(path[i + 1]));
  }

  private String opposite(int[] three, int[] others) {
    ties.tieOpposite(three, others, number);
    return "So the edges %s run one way around %s, and %s run the other way around %s."
        .formatted(
            now.edges(three), now.vertex(three[0]), now.edges(others), now.vertex(others[0]));
  }
}
