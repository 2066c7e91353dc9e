package io.syncplan.reductions.internal.proof.checker;

import static io.syncplan.reductions.internal.proof.checker.Flaw.require;
import static io.syncplan.reductions.internal.proof.checker.PipedGraph.twin;

import com.google.common.primitives.ImmutableIntArray;
import io.syncplan.model.Cell;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.reductions.internal.proof.checker.PipedGraph.Vertex;
import io.syncplan.reductions.internal.proof.checker.Ties.DartTurn;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The rules. Why each is sound stands in {@code docs/proofs.md}. */
public final class ProofChecker {
  final PipedGraph graph;
  private final Witnesses witnesses;
  private final Ties ties = new Ties();
  boolean refuted;

  /** A checker to watch step by step, for a proof that {@link #flaw} has found valid. */
  public ProofChecker(SyncPlanInstance instance) {
    graph = new PipedGraph(instance);
    witnesses = new Witnesses(graph);
    replaceCells(instance.cells());
  }

  /**
   * Why the steps do not refute the instance, or nothing if they do.
   *
   * @param checkpoint runs before each step, and may throw to end the check
   */
  public static Optional<String> flaw(
      SyncPlanInstance instance, List<ProofStep> steps, Runnable checkpoint) {
    var checker = new ProofChecker(instance);
    for (int i = 0; i < steps.size(); i++) {
      checkpoint.run();
      try {
        checker.apply(steps.get(i));
      } catch (Flaw flaw) {
        return Optional.of("step " + i + " of the proof: " + flaw.getMessage());
      }
    }
    return checker.refuted ? Optional.empty() : Optional.of("the proof reaches no contradiction");
  }

  /** Turns each Q-vertex into a tree of vertices of degree three, and ties all those of a cell. */
  private void replaceCells(List<Cell> cells) {
    record Member(int cell, List<Integer> rotation) {}
    var members = new TreeMap<Integer, Member>();
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      for (int i = 0; i < cell.size(); i++) {
        members.put(
            cell.vertex(i), new Member(index, Arrays.stream(cell.rotation(i)).boxed().toList()));
      }
    }
    var firstOfCell = new HashMap<Integer, DartTurn>();
    for (Member member : members.values()) {
      var rotation = new ArrayDeque<>(member.rotation);
      while (rotation.size() >= 3) {
        int[] three = {rotation.remove(), rotation.remove(), 0};
        if (rotation.size() == 1) {
          three[2] = rotation.remove();
        } else {
          three[2] = graph.addEdge();
          rotation.add(twin(three[2]));
        }
        graph.gather(three);
        DartTurn turn = DartTurn.of(three);
        refuted |= ties.tie(turn, firstOfCell.computeIfAbsent(member.cell, unused -> turn));
      }
    }
  }

  public int dartCount() {
    return graph.dartCount();
  }

  /** An object that stands for the vertex of a dart. */
  public Object vertexOf(int dart) {
    return graph.vertexOf(dart);
  }

  /** The darts of that vertex, in the order of searches; not to be changed. */
  public int[] dartsAt(int dart) {
    return graph.vertexOf(dart).darts;
  }

  public int mate(int dart) {
    return graph.mate(dart);
  }

  public void apply(ProofStep step) {
    if (step instanceof ProofStep.SplitOff split) {
      split(split.darts().toArray(), split.via().toArray());
    } else if (step instanceof ProofStep.Join join) {
      join(graph.matchedVertexOf(join.at()));
    } else if (step instanceof ProofStep.Transitive bond) {
      transitive(graph.matchedVertexOf(bond.at()), graph.matchedVertexOf(bond.partner()));
    } else if (step instanceof ProofStep.BondJoin bond) {
      joinAtBond(bond.at(), graph.matchedVertexOf(bond.partner()));
    } else if (step instanceof ProofStep.Toroidal bond) {
      toroidal(graph.matchedVertexOf(bond.at()));
    } else if (step instanceof ProofStep.SmallPipe pipe) {
      smallPipe(graph.matchedVertexOf(pipe.at()));
    } else if (step instanceof ProofStep.Theta theta) {
      theta(theta.paths().stream().map(ImmutableIntArray::toArray).toList(), theta.to());
    }
  }

  private void split(int[] set, int[] via) {
    require(set.length >= 2, "fewer than two darts are split off");
    Vertex vertex = graph.matchedVertexOf(set[0]);
    require(set.length + 2 <= vertex.darts.length, "fewer than two darts stay");
    var distinct = new HashSet<Integer>();
    for (int dart : set) {
      require(graph.vertexOf(dart) == vertex, "the darts are not at one vertex");
      require(distinct.add(dart), "a dart is listed twice");
    }
    int other =
        Arrays.stream(vertex.darts).filter(d -> !distinct.contains(d)).findFirst().orElseThrow();
    witnesses.requireConsecutive(vertex, set, via, other);
    int here = graph.splitOff(set);
    int there = graph.splitOff(graph.mates(set));
    graph.match(here, there);
    graph.match(twin(here), twin(there));
  }

  private void join(Vertex u) {
    Vertex v = otherEnd(u);
    int[] ascending = u.darts.clone();
    Arrays.sort(ascending);
    for (int dart : ascending) {
      int edge = graph.addEdge();
      graph.match(graph.mate(dart), twin(edge));
      graph.match(dart, edge);
    }
    separate(u, v);
  }

  /**
   * The second half of a join, in which the mates of two cut-vertices are a bond of plain edges.
   */
  private void separate(Vertex u, Vertex v) {
    for (Vertex end : List.of(u, v)) {
      List<int[]> groups = witnesses.splitComponents(end);
      require(groups.size() >= 2, "an end of the pipe is no cut-vertex");
      for (int[] group : groups) {
        graph.gather(group);
        graph.gather(graph.mates(group));
      }
    }
  }

  private void transitive(Vertex u, Vertex partner) {
    require(otherEnd(u) != partner, "the poles are matched with each other");
    int[] across = acrossBond(u, u.darts, partner);
    for (int i = 0; i < across.length; i++) {
      graph.match(graph.mate(u.darts[i]), graph.mate(across[i]));
      graph.unmatch(u.darts[i]);
      graph.unmatch(across[i]);
    }
  }

  private void joinAtBond(int at, Vertex partner) {
    Vertex pole = graph.matchedVertexOf(at);
    Vertex u = otherEnd(pole);
    Vertex v = otherEnd(partner);
    require(u != partner, "the poles are matched with each other");
    int[] behind =
        Arrays.stream(pole.darts)
            .filter(d -> d == at || graph.farEnd(d) != partner)
            .sorted()
            .toArray();
    int[] across = acrossBond(pole, behind, partner);
    for (int i = 0; i < behind.length; i++) {
      int edge = graph.addEdge();
      graph.match(graph.mate(behind[i]), edge);
      graph.match(graph.mate(across[i]), twin(edge));
      graph.unmatch(behind[i]);
      graph.unmatch(across[i]);
    }
    graph.gather(behind);
    graph.gather(across);
    separate(u, v);
  }

  private void toroidal(Vertex u) {
    int[] back = graph.mates(acrossBond(u, u.darts, otherEnd(u)));
    var image = new HashMap<Integer, Integer>();
    IntStream.range(0, back.length).forEach(i -> image.put(u.darts[i], back[i]));
    var lengths = new HashSet<Integer>();
    for (int first : u.darts) {
      int length = 0;
      for (Integer dart = image.remove(first); dart != null; dart = image.remove(dart)) {
        length++;
      }
      if (length > 0) {
        lengths.add(length);
      }
    }
    require(lengths.size() > 1, "all cycles have the same length");
    refuted = true;
  }

  private void smallPipe(Vertex u) {
    require(u.darts.length == 3, "the pipe does not have degree three");
    tieOpposite(u.darts, graph.mates(u.darts));
  }

  private void theta(List<int[]> paths, int to) {
    require(paths.size() == 3, "a theta has three paths");
    require(paths.stream().allMatch(path -> path.length > 0), "a path is empty");
    int[] departures = paths.stream().mapToInt(path -> path[0]).toArray();
    Vertex from = graph.vertexOf(departures[0]);
    tieOpposite(departures, witnesses.disjointPaths(from, graph.vertexOf(to), paths));
  }

  private void tieOpposite(int[] three, int[] others) {
    refuted |= ties.tie(DartTurn.of(three), DartTurn.of(others).reversed());
  }

  /** For some darts of one pole, the dart by which the path of each arrives at the other. */
  private int[] acrossBond(Vertex u, int[] darts, Vertex partner) {
    require(u.darts.length == partner.darts.length, "the poles differ in degree");
    return witnesses.disjointPaths(
        u, partner, Arrays.stream(darts).mapToObj(dart -> new int[] {dart}).toList());
  }

  private Vertex otherEnd(Vertex matched) {
    return graph.vertexOf(graph.mate(matched.darts[0]));
  }
}
