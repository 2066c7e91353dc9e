package io.syncplan.reductions.internal.proof.prover;

import io.syncplan.model.Graph;
import io.syncplan.spqr.Blocks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * An immutable copy of some components of a draft, taken apart into their blocks. A vertex has one
 * <em>copy</em> in each of its blocks. Darts are numbered afresh here, and {@link #original} leads
 * back to the draft.
 */
final class FrozenBlocks {
  private final IntIntHashMap indexOf = new IntIntHashMap();
  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList edges = new IntArrayList();
  private final int[] firstCopy;
  private final Graph blocks;

  /** The components that hold these vertices. */
  FrozenBlocks(ProofDraft draft, int[] seeds) {
    Graph whole = search(draft, seeds);
    Blocks decomposition = Blocks.of(whole);
    int[] latestCopy = new int[decomposition.count()];
    Arrays.fill(latestCopy, ProofDraft.NONE);
    int[] ends = new int[whole.dartCount()];
    firstCopy = new int[whole.vertexCount() + 1];
    int copies = 0;
    for (int index = 0; index < whole.vertexCount(); index++) {
      for (int i = 0; i < whole.degree(index); i++) {
        int dart = whole.dart(index, i);
        int block = decomposition.blockOf(Graph.edgeOf(dart));
        if (latestCopy[block] < firstCopy[index]) {
          latestCopy[block] = copies++;
        }
        ends[dart] = latestCopy[block];
      }
      firstCopy[index + 1] = copies;
    }
    blocks = Graph.of(copies, ends);
  }

  private Graph search(ProofDraft draft, int[] seeds) {
    Arrays.stream(seeds).forEach(this::visit);
    var ends = new IntArrayList();
    for (int index = 0; index < vertices.size(); index++) {
      for (int dart : draft.darts(vertices.get(index))) {
        int neighbour = visit(draft.farEnd(dart));
        if (dart % 2 == 0) {
          edges.add(Graph.edgeOf(dart));
          ends.add(index);
          ends.add(neighbour);
        }
      }
    }
    return Graph.of(vertices.size(), ends.toArray());
  }

  private int visit(int vertex) {
    int index = indexOf.getIfAbsentPut(vertex, vertices.size());
    if (index == vertices.size()) {
      vertices.add(vertex);
    }
    return index;
  }

  /** The disjoint union of the blocks. */
  Graph blocks() {
    return blocks;
  }

  /** The dart of the draft that a dart of the blocks stands for. */
  int original(int dart) {
    return 2 * edges.get(Graph.edgeOf(dart)) + dart % 2;
  }

  int[] originals(int[] darts) {
    int[] originals = new int[darts.length];
    Arrays.setAll(originals, i -> original(darts[i]));
    return originals;
  }

  boolean isCutVertex(int vertex) {
    int index = indexOf.getOrThrow(vertex);
    return firstCopy[index + 1] - firstCopy[index] > 1;
  }

  /** The copy of a vertex that has the most darts. */
  int copyOf(int vertex) {
    int index = indexOf.getOrThrow(vertex);
    int largest = firstCopy[index];
    for (int copy = largest + 1; copy < firstCopy[index + 1]; copy++) {
      largest = blocks.degree(copy) > blocks.degree(largest) ? copy : largest;
    }
    return largest;
  }

  /** The darts that a vertex has in the draft, grouped by their blocks. */
  List<int[]> dartsByBlock(int vertex) {
    int index = indexOf.getOrThrow(vertex);
    return IntStream.range(firstCopy[index], firstCopy[index + 1])
        .mapToObj(copy -> originals(blocks.darts(copy)))
        .toList();
  }
}
