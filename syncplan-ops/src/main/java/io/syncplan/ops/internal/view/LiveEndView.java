package io.syncplan.ops.internal.view;

import io.syncplan.model.Graph;
import io.syncplan.ops.EdgeView;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.VertexView;
import io.syncplan.ops.internal.state.BlockTracker;
import io.syncplan.ops.internal.state.PipeSide;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.pqtree.PcTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** The view of one end of a pipe. */
record LiveEndView(Views views, LivePipeView pipe, PipeSide side) implements PipeView.End {
  private int vertexId() {
    return pipe.pipe().end(side);
  }

  @Override
  public VertexView vertex() {
    return new LiveVertexView(views, vertexId());
  }

  @Override
  public List<EdgeView> edges() {
    return LiveEdgeView.of(views, pipe.darts(side));
  }

  @Override
  public boolean isCutVertex() {
    return pipe.pipe().isCutVertex(vertexId());
  }

  private int dartInLargestBlock() {
    BlockTracker blocks = views.instance.blocks();
    int best = pipe.someDart(side);
    if (isCutVertex()) {
      views.spend(pipe.degree());
      for (int dart : views.instance.graph().darts(vertexId())) {
        best = blocks.sizeAt(dart) > blocks.sizeAt(best) ? dart : best;
      }
    }
    return best;
  }

  @Override
  public int blockSize() {
    return views.instance.blocks().sizeAt(dartInLargestBlock());
  }

  @Override
  public int blockId() {
    return views.instance.blocks().blockOf(dartInLargestBlock());
  }

  @Override
  public List<VertexView> block() {
    int block = blockId();
    return reachedBy(dart -> views.instance.blocks().blockOf(dart) == block);
  }

  @Override
  public List<VertexView> component() {
    return reachedBy(dart -> true);
  }

  private List<VertexView> reachedBy(IntPredicate usable) {
    WorkingGraph graph = views.instance.graph();
    var reached = new ArrayList<>(List.of(vertex()));
    var seen = IntHashSet.newSetWith(vertexId());
    long darts = 0;
    for (int i = 0; i < reached.size(); i++) {
      darts += graph.degree(reached.get(i).id());
      for (int dart : graph.darts(reached.get(i).id())) {
        int neighbour = graph.owner(Graph.twin(dart));
        if (usable.test(dart) && seen.add(neighbour)) {
          reached.add(new LiveVertexView(views, neighbour));
        }
      }
    }
    views.spend(darts);
    return Collections.unmodifiableList(reached);
  }

  @Override
  public boolean isTreeKnown() {
    return pipe.isLive() && views.trees.isKnown(pipe.pipe(), vertexId());
  }

  private boolean hasTree() {
    if (pipe.availability() != LivePipeView.Availability.GONE) {
      views.attempt(() -> views.trees.compute(pipe.pipe(), vertexId()));
    }
    return isTreeKnown();
  }

  @Override
  public boolean hasTrivialTree() {
    return hasTree() && views.trees.isTrivial(vertexId());
  }

  @Override
  public Optional<PcTree> tree() {
    if (!hasTree()) {
      return Optional.empty();
    }
    views.spend(pipe.degree());
    return Optional.of(views.trees.pcTreeOf(vertexId(), pipe.darts(side)));
  }

  @Override
  public Optional<VertexView> partnerPole() {
    return hasTrivialTree()
        ? Optional.of(new LiveVertexView(views, views.trees.poleOf(vertexId())))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return vertex().name();
  }
}
