package io.syncplan.ops.internal.plugins;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.Conflict;
import io.syncplan.ops.EdgeView;
import io.syncplan.ops.Rule;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.PipeSide;
import io.syncplan.ops.internal.state.RootPlacement;
import io.syncplan.ops.internal.state.Undo;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.trees.EmbeddingTree;
import io.syncplan.ops.internal.view.LiveEdgeView;
import io.syncplan.ops.internal.view.LivePipeView;
import io.syncplan.ops.internal.view.Views;
import io.syncplan.pqtree.PcTree;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Checks the move that a rule asks for, and keeps it until the rule has returned. So the instance
 * never changes while the rule's code is running.
 */
final class RuleMoves implements Rule.Moves {
  private final WorkingInstance instance;
  private final Views views;
  private final LivePipe pipe;
  private final int[] dartsAtU;
  private final int[] dartsAtV;
  private final Function<Consumer<Rule.Orders>, Undo> undoOf;
  private @Nullable Runnable chosen;

  RuleMoves(
      WorkingInstance instance,
      Views views,
      LivePipeView view,
      Function<Consumer<Rule.Orders>, Undo> undoOf) {
    this.instance = instance;
    this.views = views;
    this.undoOf = undoOf;
    pipe = view.pipe();
    dartsAtU = view.darts(PipeSide.U);
    dartsAtV = view.darts(PipeSide.V);
  }

  Runnable chosen() {
    if (chosen == null) {
      throw new IllegalStateException("it made no move");
    }
    return chosen;
  }

  private void choose(Runnable move) {
    if (chosen != null) {
      throw new IllegalStateException("it made a second move");
    }
    chosen = move;
  }

  @Override
  public void dropPipe(Consumer<Rule.Orders> undoing) {
    Undo undo = undoOf.apply(requireNonNull(undoing));
    choose(
        () -> {
          instance.removePipe(pipe);
          instance.onUndo(undo);
        });
  }

  @Override
  public void restrict(PcTree tree) {
    if (tree.leafCount() != pipe.degree() || tree.isTrivial()) {
      throw new IllegalArgumentException(
          "the tree must have " + pipe.degree() + " leaves, and rule out some order");
    }
    EmbeddingTree overDarts = EmbeddingTree.of(tree, dartsAtU);
    choose(() -> instance.replaceEnds(pipe, pipe.u(), overDarts, RootPlacement.NEW_VERTEX));
  }

  @Override
  public void split(Collection<EdgeView> edges) {
    var darts = new IntHashSet();
    edges.forEach(edge -> darts.add(LiveEdgeView.dartOf(views, edge)));
    int[] leaves =
        IntStream.range(0, pipe.degree())
            .filter(i -> darts.contains(dartsAtU[i]) || darts.contains(dartsAtV[i]))
            .toArray();
    if (leaves.length != edges.size()) {
      throw new IllegalArgumentException("the edges must be distinct, and at the pipe's ends");
    }
    PcTree tree = PcTree.unrestricted(pipe.degree());
    tree.restrict(leaves);
    restrict(tree);
  }

  @Override
  public void answerNo() {
    choose(
        () -> {
          throw instance.conflictAt(Conflict.Kind.NO_COMMON_ROTATION, pipe.u(), pipe.v());
        });
  }
}
