package io.syncplan.ops.internal.basecase;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.internal.state.ConflictFound;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.Marks;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the working graph into its blocks, and groups those into batches that can be embedded
 * independently. A Q-vertex does not merge its blocks here: they fit together exactly if no two of
 * them alternate in its rotation.
 */
final class BlockBatches {
  /** A batch takes no further block beyond this many edges, so that it stays in the cache. */
  private static final int FULL = 4096;

  private final WorkingGraph graph;
  private final Constraints constraints;
  private final int[] blockOfEdge;
  private final List<BlockBatch> batches = new ArrayList<>();

  /** The batch of each block, except of a bridge or a loop. */
  private final @Nullable BlockBatch[] batchOf;

  /** For each block and each edge in a batch: its number there. */
  private final int[] numberOfBlock;

  private final int[] numberOfEdge;

  /** For each block at the present vertex: how many darts it has there, and where they go. */
  private final Marks dartsInBlock;

  private final Marks place;
  private final ScratchList waiting;
  private final Scratch scratch;
  private int[] dartsOfBlock = {};

  BlockBatches(WorkingInstance instance, Scratch scratch) {
    this.scratch = scratch;
    dartsInBlock = new Marks(scratch);
    place = new Marks(scratch);
    waiting = new ScratchList(scratch, 16);
    graph = instance.graph();
    constraints = instance.constraints();
    blockOfEdge = instance.blocks().plainBlocks(scratch);
    batchOf = new BlockBatch[instance.blocks().blockBound()];
    numberOfBlock = scratch.ints(batchOf.length);
    numberOfEdge = scratch.ints(graph.edgeCount());
    distribute(sharedTies());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      BlockBatch batch = batchOf[blockOfEdge[edge]];
      if (batch != null) {
        numberOfEdge[edge] = batch.addEdge(edge, numberOfBlock[blockOfEdge[edge]]);
      }
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (mayBeTied(vertex)) {
        placeQVertex(vertex);
      } else {
        placePVertex(vertex);
      }
    }
  }

  List<BlockBatch> all() {
    return batches;
  }

  private int blockOf(int dart) {
    return blockOfEdge[Graph.edgeOf(dart)];
  }

  private boolean mayBeTied(int vertex) {
    return graph.degree(vertex) >= 3 && constraints.cellOf(vertex) >= 0;
  }

  private void countDarts(int vertex) {
    dartsInBlock.reset(batchOf.length);
    for (int i = 0, dart = graph.firstDart(vertex); i < graph.degree(vertex); i++) {
      dartsInBlock.put(blockOf(dart), Math.max(0, dartsInBlock.get(blockOf(dart))) + 1);
      dart = graph.next(dart);
    }
  }

  /** For each block: how many of its ties share their cell with another. */
  private int[] sharedTies() {
    var ties = new ScratchList(scratch, 4 * constraints.cellCount());
    int[] inCell = scratch.filled(constraints.cellCount(), 0);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (mayBeTied(vertex)) {
        countDarts(vertex);
        for (int i = 0, dart = graph.firstDart(vertex); i < graph.degree(vertex); i++) {
          if (dartsInBlock.get(blockOf(dart)) >= 3) {
            dartsInBlock.put(blockOf(dart), 0);
            ties.add(constraints.cellOf(vertex));
            ties.add(blockOf(dart));
            inCell[constraints.cellOf(vertex)]++;
          }
          dart = graph.next(dart);
        }
      }
    }
    int[] inBlock = scratch.filled(batchOf.length, 0);
    for (int i = 0; i < ties.size(); i += 2) {
      inBlock[ties.get(i + 1)] += inCell[ties.get(i)] > 1 ? 1 : 0;
    }
    return inBlock;
  }

  /**
   * Assigns the blocks to batches. One with at most one shared tie can satisfy that by being
   * mirrored as a whole, and so needs no SPQR-tree.
   */
  private void distribute(int[] sharedTies) {
    int[] edges = scratch.filled(batchOf.length, 0);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edges[blockOfEdge[edge]]++;
    }
    var open = new BlockBatch[2];
    for (int block = 0; block < batchOf.length; block++) {
      if (edges[block] > 1) {
        int kind = sharedTies[block] > 1 ? 1 : 0;
        if (open[kind] == null || open[kind].reserved() >= FULL) {
          open[kind] =
              new BlockBatch(
                  graph,
                  kind == 1 ? BlockBatch.MirrorUnit.SKELETON : BlockBatch.MirrorUnit.WHOLE_BLOCK,
                  scratch);
          batches.add(open[kind]);
        }
        numberOfBlock[block] = open[kind].addBlock(edges[block]);
        batchOf[block] = open[kind];
      }
    }
  }

  private int dartInBatch(int dart) {
    return 2 * numberOfEdge[Graph.edgeOf(dart)] + (dart & 1);
  }

  private void placePVertex(int vertex) {
    place.reset(batchOf.length);
    for (int i = 0, dart = graph.firstDart(vertex); i < graph.degree(vertex); i++) {
      int block = blockOf(dart);
      BlockBatch batch = batchOf[block];
      if (batch != null) {
        if (place.get(block) == Marks.NONE) {
          place.put(block, batch.addVertex());
        }
        batch.attach(dartInBatch(dart), place.get(block));
      }
      dart = graph.next(dart);
    }
  }

  /**
   * Adds a Q-vertex to each of its blocks. Around it, the darts of different blocks must nest like
   * brackets, or the graph is not planar. They wait on a stack until the last dart of their block
   * has come.
   */
  private void placeQVertex(int vertex) {
    countDarts(vertex);
    place.reset(batchOf.length);

    for (int i = 0, dart = graph.firstDart(vertex); i < graph.degree(vertex); i++) {
      int block = blockOf(dart);
      if (place.get(block) == Marks.NONE) {
        place.put(block, waiting.size());
      } else if (blockOf(waiting.last()) != block) {
        throw new ConflictFound(Conflict.Kind.NOT_PLANAR, graph.origin(vertex));
      }
      waiting.add(dart);
      if (waiting.size() - place.get(block) == dartsInBlock.get(block)) {
        int count = dartsInBlock.get(block);
        dartsOfBlock = scratch.grown(dartsOfBlock, count);
        for (int j = count - 1; j >= 0; j--) {
          dartsOfBlock[j] = dartInBatch(waiting.pop());
        }
        BlockBatch batch = batchOf[block];
        if (batch != null && count >= Constraints.LARGE && constraints.needsWheel(vertex)) {
          batch.addWheel(constraints.cellOf(vertex), dartsOfBlock, count);
        } else if (batch != null) {
          batch.addQVertex(constraints.cellOf(vertex), dartsOfBlock, count);
        }
      }
      dart = graph.next(dart);
    }
  }

  /** Joins the rotations that a vertex has in its blocks into one. */
  void setSideBySide(int vertex, int[] next) {
    place.reset(batchOf.length);
    int first = graph.firstDart(vertex);
    for (int i = 0, dart = first; i < graph.degree(vertex); i++, dart = graph.next(dart)) {
      int block = blockOf(dart);
      if (place.get(block) == Marks.NONE) {
        place.put(block, 0);
        if (batchOf[block] == null) {
          int last = graph.owner(Graph.twin(dart)) == vertex ? Graph.twin(dart) : dart;
          next[last] = dart;
          next[dart] = last;
        }
        int afterFirst = next[first];
        next[first] = next[dart];
        next[dart] = afterFirst;
      }
    }
  }
}
