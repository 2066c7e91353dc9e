package io.syncplan.ops.internal;

import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Step;
import org.jspecify.annotations.Nullable;

/** One end of a live pipe, and the operation that its embedding tree allows. */
final class PipeEnd implements PipeView.End {
  private final WorkingInstance instance;
  private final LivePipe pipe;
  private final int vertex;
  private final int someDart;
  private final boolean isU;
  private final boolean isCutVertex;

  PipeEnd(WorkingInstance instance, LivePipe pipe, int vertex, boolean isU) {
    this.instance = instance;
    this.pipe = pipe;
    this.vertex = vertex;
    this.isU = isU;
    someDart = instance.graph.firstDart(vertex);
    isCutVertex = !instance.bundles.isPole(vertex) && instance.blocks.isCutVertex(vertex);
  }

  int vertex() {
    return vertex;
  }

  @Override
  public boolean isCutVertex() {
    return isCutVertex;
  }

  @Override
  public int blockSize() {
    int size = instance.blocks.sizeAt(someDart);
    if (isCutVertex) {
      for (int dart : instance.graph.darts(vertex)) {
        size = Math.max(size, instance.blocks.sizeAt(dart));
      }
    }
    return size;
  }

  private boolean hasTree() {
    return !isCutVertex && pipe.state != LivePipe.State.GONE;
  }

  @Override
  public boolean isTreeKnown() {
    return hasTree() && instance.trees.obstacle(vertex) < 0;
  }

  @Override
  public boolean hasTrivialTree() {
    learn();
    return hasTree() && instance.trees.looksTrivial(vertex);
  }

  void learn() {
    if (hasTree() && instance.decomposer.learn(vertex)) {
      instance.treesComputed.add(new Step.End(pipe.id(), isU));
    }
  }

  @Nullable Operation operation() {
    learn();
    return knownOperation();
  }

  /** The operation that applies here, or null if there is none or the tree is not known. */
  @Nullable Operation knownOperation() {
    if (!isTreeKnown()) {
      return null;
    }
    if (!instance.trees.looksTrivial(vertex)) {
      return isU ? Operation.PROPAGATE_FROM_U : Operation.PROPAGATE_FROM_V;
    }
    if (blocker() != null) {
      return null;
    }
    return isU ? Operation.SIMPLIFY_AT_U : Operation.SIMPLIFY_AT_V;
  }

  /**
   * For a known trivial tree: the pipe at the partner pole, if that pole is a cut-vertex or has a
   * non-trivial tree. Either is so exactly when it has more edges than the bond has branches.
   */
  @Nullable LivePipe blocker() {
    LivePipe atPole = instance.constraints.pipeAt(instance.trees.poleOf(vertex));
    return atPole != null && atPole.degree() > pipe.degree() ? atPole : null;
  }

  /** Ranks the known operations of the two ends: less is better. */
  int workLeft() {
    if (instance.trees.looksTrivial(vertex)) {
      return instance.constraints.isMatched(instance.trees.poleOf(vertex)) ? -1 : -2;
    }
    return new EmbeddingTree(instance.trees.rootOf(vertex)).potential();
  }
}
