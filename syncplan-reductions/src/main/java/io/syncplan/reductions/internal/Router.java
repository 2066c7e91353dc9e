package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Cuts the edges of a graph where they pass through <em>passages</em>: cluster boundaries, pipes
 * between atoms, or levels. A passage has a <em>mouth</em> on either side, a new vertex at which
 * the pieces on that side end, and the two mouths are matched.
 */
public final class Router {
  /** More passes than this would not fit in any usual heap. */
  public static final int MAX_PASSES = 50_000_000;

  private Assembler assembler;
  private final int firstMouth;
  private final int passageCount;

  /** For each piece, the edge that it is part of; for each edge, its first piece. */
  private final IntArrayList edgeOfPiece = new IntArrayList();

  private final IntArrayList firstPiece = IntArrayList.newListWith(0);
  private int position;

  public Router(int vertexCount, int passageCount) {
    assembler = new Assembler(vertexCount + 2 * passageCount, 2 * vertexCount);
    firstMouth = vertexCount;
    this.passageCount = passageCount;
  }

  /** The mouth of a passage on side 0 or 1. */
  public int mouth(int passage, int side) {
    return firstMouth + 2 * passage + side;
  }

  /** The passage of a mouth; negative for any other vertex. */
  public int passageOf(int vertex) {
    return (vertex - firstMouth) >> 1;
  }

  /** Begins the next edge; they are numbered from 0. */
  public void start(int vertex) {
    position = vertex;
  }

  /** Enters a passage on one side, and leaves it on the other. */
  public void pass(int passage, int side) {
    addPiece(mouth(passage, side));
    position = mouth(passage, 1 - side);
  }

  public void finish(int vertex) {
    addPiece(vertex);
    firstPiece.add(edgeOfPiece.size());
  }

  private void addPiece(int target) {
    assembler.addEdge(position, target);
    edgeOfPiece.add(firstPiece.size() - 1);
  }

  /** What to call the mouth of a passage on side 0 or 1. */
  public interface MouthName {
    String of(int passage, int side);
  }

  /** The pieces of an edge "e" that is cut are called "e:1", "e:2" and so on. */
  public SyncPlanInstance build(
      IntFunction<String> vertexName, MouthName mouthName, IntFunction<String> edgeName) {
    Assembler complete = assembler;
    assembler = new Assembler(0); // The router lives on for the lifting, which needs no edges.
    return complete.buildWithPairedVertices(
        firstMouth,
        passageCount,
        v ->
            v < firstMouth ? vertexName.apply(v) : mouthName.of(passageOf(v), (v - firstMouth) % 2),
        piece -> {
          int edge = edgeOfPiece.get(piece);
          boolean isCut = firstPiece.get(edge + 1) - firstPiece.get(edge) > 1;
          return edgeName.apply(edge) + (isCut ? ":" + (piece - firstPiece.get(edge) + 1) : "");
        });
  }

  /** The edge that a dart of the reduced graph is part of. */
  public int edgeOf(int pieceDart) {
    return edgeOfPiece.get(Graph.edgeOf(pieceDart));
  }

  /** The dart of the reduced graph that a dart of the routed graph became. */
  public int pieceDart(int dart) {
    int edge = Graph.edgeOf(dart);
    return dart % 2 == 0 ? 2 * firstPiece.get(edge) : 2 * firstPiece.get(edge + 1) - 1;
  }

  /** The rotations of the graph whose edges were routed, in their order and direction. */
  public RotationSystem rotations(Graph graph, RotationSystem reduced) {
    int[] next = new int[graph.dartCount()];
    for (int dart = 0; dart < next.length; dart++) {
      int following = reduced.next(pieceDart(dart));
      next[dart] = 2 * edgeOf(following) + following % 2;
    }
    return RotationSystem.of(graph, next);
  }

  /** For each passage, the edges in the rotation of its mouth on side 0. */
  public int[][] orders(RotationSystem reduced) {
    int[][] orders = new int[passageCount][];
    for (int passage = 0; passage < passageCount; passage++) {
      int[] order = reduced.darts(mouth(passage, 0));
      Arrays.setAll(order, i -> edgeOf(order[i]));
      orders[passage] = order;
    }
    return orders;
  }
}
