package io.syncplan.ops.internal.trees;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;
import io.syncplan.ops.internal.state.BlockTracker;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.Marks;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graph that is decomposed to get the trees of some vertices; see {@link KnownTrees}. It holds
 * a connected set of working vertices that are not known. Where one of their darts has a cap, the
 * cap's nodes take the place of whatever lies beyond that dart. Q-vertices and Q-nodes become
 * wheels, whose rims keep their edges in order. A wheel needs its hub only at a cut-vertex:
 * elsewhere the rest of the block serves as one. {@link Bundles} are left out.
 *
 * <p>One object is reused for one region after the other.
 */
final class TreeRegion {
  private final WorkingGraph graph;
  private final Constraints constraints;
  private final BlockTracker blocks;
  private final KnownTrees trees;

  /** For each working dart in the region: the region's vertex at which it lies. */
  private final Marks place;

  private final ScratchList workingVertices;
  private final ScratchList workingDarts;
  private final List<TreeNode> capNodes = new ArrayList<>();

  /**
   * For each cap node: its vertex in the region, which is the first of the rim if it is a wheel.
   */
  private final ScratchList capPlaces;

  /** For each wheel: the first vertex of its rim, the length of that, and 1 if it has a hub. */
  private final ScratchList wheels;

  /** For each region vertex: the working vertex that it is part of, or {@code ~index} of a cap. */
  private final ScratchList standsFor;

  /** For each region dart outside the wheels: its working dart, or its arc at a cap node. */
  private final ScratchList labels;

  TreeRegion(WorkingInstance instance, KnownTrees trees) {
    graph = instance.graph();
    constraints = instance.constraints();
    blocks = instance.blocks();
    this.trees = trees;
    Scratch scratch = graph.scratch();
    place = new Marks(scratch);
    workingVertices = new ScratchList(scratch, 16);
    workingDarts = new ScratchList(scratch, 16);
    capPlaces = new ScratchList(scratch, 16);
    wheels = new ScratchList(scratch, 16);
    standsFor = new ScratchList(scratch, 16);
    labels = new ScratchList(scratch, 16);
  }

  /**
   * Builds the region of {@code start}. From then on its vertices count as known and have no caps,
   * so the caller has to install their trees.
   */
  FlatGraph cutOut(int start, OmittedBundles omitted, Scratch scratch) {
    workingVertices.clear();
    workingDarts.clear();
    capPlaces.clear();
    wheels.clear();
    standsFor.clear();
    labels.clear();
    capNodes.clear();
    place.reset(graph.dartCount());
    discover(start);
    for (int i = 0; i < workingVertices.size(); i++) {
      explore(workingVertices.get(i), omitted);
    }
    return connect(scratch);
  }

  private void discover(int vertex) {
    if (!trees.isExplored(vertex)) {
      trees.markKnown(vertex);
      workingVertices.add(vertex);
    }
  }

  private void explore(int vertex, OmittedBundles omitted) {
    int degree = omitted.leaveOut(vertex);
    boolean wheel = constraints.needsWheel(vertex);
    int first = wheel ? addRim(vertex, degree) : addVertex(vertex);
    if (wheel && blocks.needsHub(vertex)) {
      addHubToLastRim(vertex);
    }
    int dart = graph.firstLooseDart(vertex);
    for (int i = 0; i < degree; i++, dart = graph.next(dart)) {
      place.put(dart, wheel ? first + i : first);
      workingDarts.add(dart);
      TreeNode cap = trees.nodeAt(dart);
      if (cap == null) {
        discover(graph.owner(Graph.twin(dart)));
      } else if (cap.index >= capNodes.size() || capNodes.get(cap.index) != cap) {
        addCap(new EmbeddingTree(cap));
      }
    }
  }

  private void addCap(EmbeddingTree cap) {
    for (int i = 0; i < cap.size(); i++) {
      TreeNode node = cap.node(i);
      node.index = capNodes.size();
      capNodes.add(node);
      capPlaces.add(isWheel(node) ? addRim(~node.index, node.degree()) : addVertex(~node.index));
      // One bundled arc is enough to find the vertex of all.
      for (int arc = Math.max(0, node.bundled - 1); arc < node.degree(); arc++) {
        if (node.neighbour(arc) == null) {
          discover(graph.owner(node.link(arc)));
        }
      }
    }
  }

  private int addVertex(int meaning) {
    standsFor.add(meaning);
    return standsFor.size() - 1;
  }

  private int addRim(int meaning, int rim) {
    int first = standsFor.size();
    for (int i = 0; i < rim; i++) {
      standsFor.add(meaning);
    }
    wheels.add(first);
    wheels.add(rim);
    wheels.add(0);
    return first;
  }

  private void addHubToLastRim(int meaning) {
    standsFor.add(meaning);
    wheels.set(wheels.size() - 1, 1);
  }

  private FlatGraph connect(Scratch scratch) {
    var region = new FlatGraph(scratch, workingDarts.size() / 2 + standsFor.size());
    region.addVertices(standsFor.size());
    for (int i = 0; i < workingDarts.size(); i++) {
      int dart = workingDarts.get(i);
      if (dart < Graph.twin(dart) && trees.nodeAt(dart) == null) {
        addEdge(region, place.get(dart), dart, place.get(dart + 1), dart + 1);
      }
    }
    for (TreeNode node : capNodes) {
      for (int arc = node.bundled; arc < node.degree(); arc++) {
        TreeNode inner = node.neighbour(arc);
        int link = node.link(arc);
        if (inner == null) {
          addEdge(region, placeOf(node, arc), arc, place.get(link), link);
          trees.forget(link);
        } else if (inner.index < node.index) {
          addEdge(region, placeOf(node, arc), arc, placeOf(inner, link), link);
        }
      }
    }
    for (int i = 0; i < wheels.size(); i += 3) {
      int first = wheels.get(i);
      int length = wheels.get(i + 1);
      region.addCycle(first, length);
      for (int spoke = 0; spoke < length * wheels.get(i + 2); spoke++) {
        region.addEdge(first + length, first + spoke);
      }
    }
    return region;
  }

  private void addEdge(FlatGraph region, int source, int label, int target, int targetLabel) {
    region.addEdge(source, target);
    labels.add(label);
    labels.add(targetLabel);
  }

  private int placeOf(TreeNode node, int arc) {
    return capPlaces.get(node.index) + (isWheel(node) ? arc : 0);
  }

  private static boolean isWheel(TreeNode node) {
    return !node.isBond() && node.degree() >= Constraints.LARGE;
  }

  /** The working dart of a dart at a working vertex, or the arc of one at a cap node. */
  int label(int regionDart) {
    return labels.get(regionDart);
  }

  /** The cap node that a region vertex stands for, or null for a working vertex. */
  @Nullable TreeNode capNode(int regionVertex) {
    int meaning = standsFor.get(regionVertex);
    return meaning < 0 ? capNodes.get(~meaning) : null;
  }

  /** Whether a vertex is matched, or stands for a bond that some tree outside still refers to. */
  boolean needsTree(int regionVertex) {
    int meaning = standsFor.get(regionVertex);
    return meaning < 0 ? capNodes.get(~meaning).isBond() : constraints.isMatched(meaning);
  }

  /** The input vertex that a region vertex came from. */
  int origin(int regionVertex) {
    TreeNode cap = capNode(regionVertex);
    return graph.origin(cap == null ? standsFor.get(regionVertex) : graph.owner(cap.anchor));
  }
}
