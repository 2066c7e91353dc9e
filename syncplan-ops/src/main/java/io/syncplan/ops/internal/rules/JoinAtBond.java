package io.syncplan.ops.internal.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.Marks;
import io.syncplan.ops.internal.state.MutableRotations;
import io.syncplan.ops.internal.state.Undo;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.trees.TreeNode;
import io.syncplan.ops.internal.trees.Trees;
import io.syncplan.spqr.Blocks;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * SimplifyMatching (iii) and EncapsulateAndJoin in one step. {@code docs/solver.md} has an example.
 *
 * <p>It applies where two pipes lead from the poles of a bond with many branches to two
 * cut-vertices, each of which has most of its edges in one <em>main</em> block. SimplifyMatching
 * would discard the bond, and EncapsulateAndJoin would then build nearly the same bond again,
 * between the rays of the two main blocks. So the bond stays, and its poles serve as those rays.
 *
 * <p>A <em>strand</em> is a branch whose edge at either cut-vertex, across the pipe, lies outside
 * the main block. Only the strands move to rays of their own, and only they cost time. Sides 0 and
 * 1 are the two poles, each with its pipe and cut-vertex.
 */
final class JoinAtBond {
  /** Below this many branches that stay, copying is no slower, and the bond has no bundle. */
  private static final int LEAST_STAYING = 8;

  private final WorkingInstance instance;
  private final Trees trees;
  private final int[] poles;
  private final LivePipe[] pipes;

  /** For either side: the darts of the cut-vertex outside its main block. */
  private final int[][] leaving = new int[2][];

  private final int[] mainBlock = new int[2];

  JoinAtBond(WorkingInstance instance, Trees trees, LivePipe first, int pole, LivePipe second) {
    this.instance = instance;
    this.trees = trees;
    poles = new int[] {pole, trees.poleOf(pole)};
    pipes = new LivePipe[] {first, second};
  }

  /** Whether the two matched poles of a bond with trivial trees are worth an attempt. */
  static boolean isPromising(Trees trees, LivePipe first, int pole, LivePipe second) {
    return trees.usesBundles()
        && first.degree() > LEAST_STAYING
        && first.isCutVertex(first.otherEnd(pole))
        && second.isCutVertex(second.otherEnd(trees.poleOf(pole)));
  }

  private int cutVertex(int side) {
    return pipes[side].otherEnd(poles[side]);
  }

  /** Applies both operations, unless too much would move; then the instance stays as it is. */
  boolean attempt() {
    for (int side = 0; side < 2; side++) {
      mainBlock[side] = instance.blocks().mainBlock(cutVertex(side));
      leaving[side] = instance.blocks().dartsOutside(mainBlock[side], cutVertex(side));
    }
    int degree = pipes[0].degree();
    if (leaving[0].length + leaving[1].length > Math.min(degree / 2, degree - LEAST_STAYING)) {
      return false;
    }
    TreeNode bond = requireNonNull(trees.gatherBundle(poles[0], trees.treeOf(poles[0])));
    int[] strands = strands();
    Graph rays = rays(strands);
    Blocks blocks = Blocks.of(rays);
    if (formBranch(strands.length, blocks)) {
      int[] all = Ints.concat(strands, witnesses());
      rays = rays(all);
      join(bond, all, rays, Blocks.of(rays));
      trees.addBranches(bond, all[strands.length]);
    } else {
      join(bond, strands, rays, blocks);
    }
    return true;
  }

  /** Whether some strands make a path between the poles, which the trees there do not have yet. */
  private static boolean formBranch(int strandCount, Blocks blocks) {
    return IntStream.range(0, strandCount)
        .anyMatch(i -> blocks.blockOf(i) == blocks.blockOf(strandCount));
  }

  /**
   * Four of the branches that stay, so that a decomposition finds a P-node between the poles. They
   * are handled like strands, but keep both their ends.
   */
  private int[] witnesses() {
    var darts = new IntArrayList();
    WorkingGraph graph = instance.graph();
    for (int dart = graph.firstDart(poles[0]);
        darts.size() < Constraints.LARGE;
        dart = graph.next(dart)) {
      if (endsInMainBlock(0, dart) && endsInMainBlock(1, instance.across(dart))) {
        darts.add(dart);
      }
    }
    return darts.toArray();
  }

  private boolean endsInMainBlock(int side, int dartAtPole) {
    return instance.blocks().blockOf(instance.constraints().mate(dartAtPole)) == mainBlock[side];
  }

  /** The darts at pole 0 of the branches that move. */
  private int[] strands() {
    Constraints constraints = instance.constraints();
    var strands = IntArrayList.newListWith(constraints.mates(leaving[0]));

    for (int dart : leaving[1]) {
      int strand = instance.across(constraints.mate(dart));
      if (endsInMainBlock(0, strand)) {
        strands.add(strand);
      }
    }
    return strands.toArray();
  }

  /**
   * The bipartite graph of the join, with an edge for each strand. Vertices 0 and 1 are the poles,
   * and a last edge stands for all branches that stay.
   */
  private Graph rays(int[] strands) {
    int[] ends = new int[2 * strands.length + 2];
    int rayCount = 2;
    for (int side = 0; side < 2; side++) {
      var rayOfBlock = IntIntHashMap.newWithKeysValues(mainBlock[side], side);
      for (int i = 0; i < strands.length; i++) {
        int atPole = side == 0 ? strands[i] : instance.across(strands[i]);
        int block = instance.blocks().blockOf(instance.constraints().mate(atPole));
        ends[2 * i + side] = rayOfBlock.getIfAbsentPut(block, rayCount);
        rayCount += ends[2 * i + side] == rayCount ? 1 : 0;
      }
      ends[2 * strands.length + side] = side;
    }
    return Graph.of(rayCount, ends);
  }

  /** Each strand is replaced in the array by the plain edge that it becomes. */
  private void join(TreeNode bond, int[] strands, Graph rays, Blocks blocks) {
    instance.removePipeInPlace(pipes[0]);
    instance.removePipeInPlace(pipes[1]);
    int[] rayOf = new int[strands.length];
    for (int i = 0; i < strands.length; i++) {
      trees.removeBranch(bond, strands[i]);
      strands[i] = instance.straighten(strands[i]);
      rayOf[i] = rays.source(i);
    }
    instance.splitPoles(strands, rays, blocks);
    for (int side = 0; side < 2; side++) {
      instance.separateBlocks(cutVertex(side), leaving[side]);
    }
    for (int side = 0; side < 2; side++) {
      instance.addPipe(cutVertex(side), poles[side]);
      instance.addPipes(leaving[side], instance.constraints().mates(leaving[side]));
    }
    int staying = instance.graph().firstDart(poles[0]);
    instance.onUndoAsNow(new Contraction(instance, strands, rayOf, rays.vertexCount(), staying));
  }

  /**
   * The undoing. It contracts the rays on side 0 within the faces of the join, as
   * EncapsulateAndJoin does, and then puts the strands in the same places at the other pole and at
   * both cut-vertices.
   *
   * @param rayOf for each strand, the number of its ray on side 0, which is 0 for the pole
   * @param staying a dart that stayed at pole 0
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Contraction(
      WorkingInstance instance, int[] strands, int[] rayOf, int rayCount, int staying)
      implements Undo {
    @Override
    public void undo(MutableRotations rotations) {
      contractRays(rotations);
      int[] atOtherPole = rotations.mirrorAround(strands, instance::across);
      rotations.mirrorAround(strands, instance.constraints()::mate);
      rotations.mirrorAround(atOtherPole, instance.constraints()::mate);
    }

    /**
     * Merges all rays on side 0 into the pole. An <em>angle</em> is the gap that follows a dart in
     * its rotation. Each angle at a ray is identified with the next angle of its face on the same
     * side, for as long as that belongs to a vertex that it has not been merged with.
     */
    private void contractRays(MutableRotations rotations) {
      Marks strandOf = rotations.indexOf(strands);
      var contracted = new UnionFind(rayCount);
      for (int i = 0; i < strands.length; i++) {
        while (rayOf[i] != 0) {
          int angle = instance.across(rotations.next(instance.across(rotations.next(strands[i]))));
          int strand = strandOf.get(angle);
          if (!contracted.union(rayOf[i], strand == Marks.NONE ? 0 : rayOf[strand])) {
            break;
          }
          rotations.identify(strands[i], angle);
        }
      }
      // What is left are whole components of the join, which fit anywhere.
      for (int i = 0; i < strands.length; i++) {
        if (contracted.union(rayOf[i], 0)) {
          rotations.identify(strands[i], staying);
        }
      }
    }
  }
}
