package io.syncplan.ops.internal.state;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.ops.Conflict;
import io.syncplan.spqr.Blocks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instance that the operations change; one for each run. Anyone may read its graph, constraints
 * and blocks. They change only through the methods of this class, the <em>moves</em>, each of which
 * keeps the three consistent with one another.
 */
public final class WorkingInstance {
  /** The two copies of a tree that have replaced the ends of a pipe. */
  public record Copies(Expansion atU, Expansion atV) {}

  private final SyncPlanInstance input;
  private final WorkingGraph graph;
  private final Constraints constraints;
  private final BlockTracker blocks;
  private final SmallPipes smallPipes;
  private final List<Undo> undoLog = new ArrayList<>();

  /** Pairs the two end darts of each branch of a bond that is or was set aside. */
  private final Pairing branches;

  private final Marks vertexOfBlock;
  private Watcher[] watchers = {};
  private @Nullable Components components;
  private @Nullable WorkingNames names;
  private int pipesEver;
  private long smallPipeCount;

  /** The input's graph and cells. Its pipes follow with {@link #addInputPipes}. */
  public WorkingInstance(SyncPlanInstance input, SmallPipes smallPipes, Scratch scratch) {
    branches = new Pairing(0, scratch);
    vertexOfBlock = new Marks(scratch);
    this.input = input;
    this.smallPipes = smallPipes;
    graph = new WorkingGraph(input.graph(), scratch);
    constraints = new Constraints(graph);
    for (Cell given : input.cells()) {
      int cell = constraints.addCell();
      for (int i = 0; i < given.size(); i++) {
        int[] darts = given.rotation(i);
        for (int j = 0; j < darts.length; j++) {
          darts[j] = graph.dartOf(darts[j]);
        }
        graph.reorder(darts);
        if (darts.length > 0) {
          constraints.addToCell(cell, graph.owner(darts[0]));
        }
      }
    }
    blocks = new BlockTracker(graph, constraints);
  }

  /** Names all who are told of the moves from now on. */
  public void watch(Watcher... all) {
    watchers = all;
  }

  public WorkingGraph graph() {
    return graph;
  }

  public Constraints constraints() {
    return constraints;
  }

  public BlockTracker blocks() {
    return blocks;
  }

  /** Components are tracked only if they are asked for before the first move. */
  public Components components() {
    if (components == null) {
      components = new Components(graph, input.graph());
    }
    return components;
  }

  public WorkingNames names() {
    if (names == null) {
      names = new WorkingNames(input.graph(), graph);
    }
    return names;
  }

  public boolean hadConstraints() {
    return !input.pipes().isEmpty() || !input.cells().isEmpty();
  }

  /** How many pipes have gone to {@link SmallPipes}. */
  public long smallPipeCount() {
    return smallPipeCount;
  }

  /** The exception that reports a conflict at two vertices. */
  public ConflictFound conflictAt(Conflict.Kind kind, int u, int v) {
    return new ConflictFound(kind, graph.origin(u), graph.origin(v));
  }

  // Moves on pipes and cells.

  public void addInputPipes() {
    for (Pipe pipe : input.pipes()) {
      for (int i = 0; i < pipe.degree(); i++) {
        constraints.match(graph.dartOf(pipe.dartAtU(i)), graph.dartOf(pipe.dartAtV(i)));
      }
      if (pipe.degree() == 0) {
        smallPipeCount++;
      } else {
        addPipe(
            graph.owner(graph.dartOf(pipe.dartAtU(0))), graph.owner(graph.dartOf(pipe.dartAtV(0))));
      }
    }
  }

  /**
   * Matches all darts of some unmatched vertices with all darts of others. Below degree 3 that says
   * nothing, and gives no pipe.
   */
  public void addPipes(int[] darts, int[] mates) {
    for (int i = 0; i < darts.length; i++) {
      constraints.match(darts[i], mates[i]);
    }
    for (int i = 0; i < darts.length; i++) {
      int u = graph.owner(darts[i]);
      if (graph.firstDart(u) == darts[i] && graph.degree(u) >= 3) {
        addPipe(u, graph.owner(mates[i]));
      }
    }
  }

  /** Adds the pipe between two vertices whose darts are matched already. */
  public void addPipe(int u, int v) {
    if (graph.degree(u) < Constraints.LARGE) {
      smallPipes.convert(this, u, v);
      smallPipeCount++;
      return;
    }
    var pipe =
        new LivePipe(
            pipesEver++, u, v, graph.degree(u), blocks.isCutVertex(u), blocks.isCutVertex(v));
    constraints.add(pipe);
    for (Watcher watcher : watchers) {
      watcher.pipeAdded(pipe);
    }
  }

  /** Removes a pipe. Its darts remember their mates. */
  public void removePipe(LivePipe pipe) {
    for (Watcher watcher : watchers) {
      watcher.released(pipe.u());
      watcher.released(pipe.v());
    }
    removePipeInPlace(pipe);
  }

  /** Removes a pipe whose ends are about to be matched again, and so keep what is set aside. */
  public void removePipeInPlace(LivePipe pipe) {
    constraints.remove(pipe);
    for (Watcher watcher : watchers) {
      watcher.pipeRemoved(pipe);
    }
  }

  /** Makes a cell of two vertices of degree 3. The first keeps the order that it has. */
  public void addCell(int u, int... rotationOfOther) {
    graph.reorder(rotationOfOther);
    tie(u, graph.owner(rotationOfOther[0]));
  }

  private void tie(int u, int v) {
    int cell = constraints.addCell();
    constraints.addToCell(cell, u);
    constraints.addToCell(cell, v);
  }

  /** Notes that the rest of its block keeps a Q-vertex in order, so that it needs no wheel. */
  public void markHeldByRigid(int vertex) {
    constraints.markHeldByRigid(vertex);
  }

  // Moves with trees. They log their own undoing.

  /**
   * Replaces the end u of a pipe by a tree, and the other end by its mirror image. The two copies
   * of a P-node are matched by a pipe, and those of a Q-node form a cell.
   */
  public Copies replaceEnds(LivePipe pipe, int u, ReplacementTree tree, RootPlacement placement) {
    int v = pipe.otherEnd(u);
    if (placement == RootPlacement.IN_PLACE) {
      prepareInPlace(v, tree);
      removePipeInPlace(pipe);
    } else {
      removePipe(pipe);
    }
    int[] oldDartsAtU = dartsForBlocks(pipe, u);
    int[] oldDartsAtV = dartsForBlocks(pipe, v);
    Expansion atU = Expansion.of(graph, u, tree, placement);
    Expansion atV = Expansion.mirrored(graph, v, tree, placement, constraints);
    for (int node = 0; node < tree.size(); node++) {
      if (!tree.isPNode(node)) {
        tie(atU.vertex(node), atV.vertex(node));
      }
    }
    blocks.add(atU, oldDartsAtU);
    blocks.add(atV, oldDartsAtV);
    for (int i = 0; i < 2 * atU.edgeCount(); i++) {
      constraints.match(2 * atU.firstEdge() + i, 2 * atV.firstEdge() + i);
    }
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isPNode(node)) {
        addPipe(atU.vertex(node), atV.vertex(node));
      }
    }
    if (tree.size() > 1) {
      onUndo(atU);
      onUndo(atV);
    }
    return new Copies(atU, atV);
  }

  /**
   * Tells the watchers which darts are about to leave v: the mates of all leaves but the root's.
   */
  private void prepareInPlace(int v, ReplacementTree tree) {
    for (Watcher watcher : watchers) {
      for (int node = 1; node < tree.size(); node++) {
        for (int arc = 0; arc < tree.arcCount(node); arc++) {
          if (tree.across(node, arc) >= 0) {
            watcher.leaving(constraints.mate(tree.across(node, arc)));
          }
        }
      }
      watcher.changedInPlace(v);
    }
  }

  /** Enough darts of an end to find all its blocks. */
  private int[] dartsForBlocks(LivePipe pipe, int end) {
    return pipe.isCutVertex(end) ? graph.dartsOfAllBlocks(end) : new int[] {graph.firstDart(end)};
  }

  /** Replaces the darts that an unmatched vertex has in one block by a tree over them. */
  public Expansion replaceInBlock(int vertex, int dartInBlock, ReplacementTree tree) {
    Expansion expansion = Expansion.of(graph, vertex, tree, RootPlacement.NEW_VERTEX);
    blocks.add(expansion, dartInBlock);
    if (graph.degree(vertex) > 0) {
      int elsewhere = graph.firstDart(vertex);
      onUndo(rotations -> rotations.identify(dartInBlock, elsewhere));
    }
    onUndo(expansion);
    return expansion;
  }

  // Moves that split and join. The operation logs how to undo them.

  /**
   * Gives each block among these darts of an unmatched vertex a new vertex of its own. They are
   * numbered in the order in which the darts come.
   */
  public void separateBlocks(int cutVertex, int[] darts) {
    vertexOfBlock.reset(blocks.blockBound());
    for (int dart : darts) {
      int block = blocks.blockOf(dart);
      int inBlock = vertexOfBlock.get(block);
      if (inBlock == Marks.NONE) {
        inBlock = graph.addVertex(cutVertex);
        vertexOfBlock.put(block, inBlock);
        for (Watcher watcher : watchers) {
          watcher.separated(cutVertex, inBlock);
        }
      }
      graph.moveEnd(dart, inBlock);
    }
  }

  /**
   * Adds a copy of a graph that touches nothing else, and returns the first of its edges. Its
   * vertex i has the origin of vertex {@code firstParent + i}.
   */
  public int addGraph(FlatGraph added, int firstParent) {
    int firstVertex = graph.vertexCount();
    for (int i = 0; i < added.vertexCount(); i++) {
      graph.addVertex(firstParent + i);
      connect(firstParent, firstParent + i);
    }
    int firstEdge = graph.addEdges(added.edgeCount());
    for (int dart = 0; dart < added.dartCount(); dart++) {
      graph.attach(2 * firstEdge + dart, firstVertex + added.vertexOf(dart));
    }
    blocks.addComponent(added);
    return firstEdge;
  }

  /**
   * Joins two unmatched block-vertices of different components: each pair of darts meets at a new
   * vertex of degree 2, so that all darts live on.
   */
  public void join(int[] dartsAtU, int[] dartsAtV) {
    int u = graph.owner(dartsAtU[0]);
    connect(u, graph.owner(dartsAtV[0]));
    for (int i = 0; i < dartsAtU.length; i++) {
      int joint = graph.addVertex(u);
      graph.moveEnd(dartsAtU[i], joint);
      graph.moveEnd(dartsAtV[i], joint);
    }
    blocks.merge(dartsAtU[0], dartsAtV[0]);
  }

  private void connect(int u, int v) {
    if (components != null) {
      components.connect(u, v);
    }
  }

  // Moves at a bond, of which most branches are set aside; see WorkingGraph.

  /** Sets aside a branch that has just these two darts at the poles. */
  public void setAside(int dart, int atOtherPole) {
    graph.setAside(dart);
    graph.setAside(atOtherPole);
    branches.pair(dart, atOtherPole);
  }

  /** The other end of a branch that has been set aside. */
  public int across(int dart) {
    return branches.other(dart);
  }

  /**
   * Replaces a branch that was once set aside by a single new edge between the poles, and returns
   * the dart that takes the place of the given one. The old branch becomes a component of its own,
   * in which a new vertex of degree 2 joins its two ends.
   */
  public int straighten(int dart) {
    int[] old = {dart, across(dart)};
    if (old[1] == Graph.twin(dart)) {
      return dart;
    }
    int first = 2 * graph.addEdges(1);
    int closing = graph.addVertex(graph.owner(dart));
    blocks.addEdgeBeside(dart);
    branches.pair(first, first + 1);
    for (int end = 0; end < 2; end++) {
      graph.attach(first + end, graph.owner(old[end]));
      graph.moveEnd(old[end], closing);
      constraints.match(first + end, constraints.mate(old[end]));
    }
    onUndo(
        rotations -> {
          rotations.substitute(old[0], first);
          rotations.substitute(old[1], first + 1);
        });
    return first;
  }

  /**
   * Moves the ends of some loose edges of a bond, so that the edge of {@code darts[i]} runs as edge
   * i of {@code shape} does. Its vertices 0 and 1 are the poles, and the others are new. Its last
   * edge stands for the rest of the bond.
   */
  public void splitPoles(int[] darts, Graph shape, Blocks blocksOfShape) {
    int firstNew = graph.vertexCount() - 2;
    for (int vertex = 2; vertex < shape.vertexCount(); vertex++) {
      int end = shape.dart(vertex, 0);
      graph.addVertex(graph.owner(darts[Graph.edgeOf(end)] ^ (end % 2)));
    }
    for (int end = 0; end < 2 * darts.length; end++) {
      if (shape.vertexOf(end) >= 2) {
        graph.moveEnd(darts[Graph.edgeOf(end)] ^ (end % 2), firstNew + shape.vertexOf(end));
      }
    }
    blocks.regroup(darts, blocksOfShape);
  }

  public void loosen(int dart) {
    graph.loosen(dart);
  }

  public void loosenAll(int vertex) {
    graph.loosenAll(vertex);
  }

  // The undo log.

  public void onUndo(Undo undo) {
    undoLog.add(undo);
  }

  /**
   * Logs an undoing that reads {@link Constraints#mate} and {@link #across}. Later operations
   * change those, so they are rolled back to the present state before it runs.
   */
  public void onUndoAsNow(Undo undo) {
    int ofMates = constraints.mates.moment();
    int ofBranches = branches.moment();
    onUndo(
        rotations -> {
          constraints.mates.rewindTo(ofMates);
          branches.rewindTo(ofBranches);
          undo.undo(rotations);
        });
  }

  /** Carries a valid embedding of this instance back to one of the input. */
  public RotationSystem undoAll(MutableRotations rotations) {
    for (int i = undoLog.size() - 1; i >= 0; i--) {
      undoLog.get(i).undo(rotations);
    }
    int[] inputEdges = graph.inputEdges();
    int[] next = new int[input.graph().dartCount()];
    for (int dart = 0; dart < next.length; dart++) {
      int following = rotations.next(dart);
      next[2 * inputEdges[dart >> 1] + (dart & 1)] =
          2 * inputEdges[following >> 1] + (following & 1);
    }
    return RotationSystem.of(input.graph(), next);
  }
}
