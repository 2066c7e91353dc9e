package io.syncplan.reductions.internal.trees;

import com.google.common.primitives.Ints;
import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.Assembler;
import io.syncplan.reductions.internal.SolutionSpace;
import io.syncplan.reductions.internal.TiedGraph;
import io.syncplan.reductions.pq.PqTree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * Restricts the rotations of some vertices of an instance by trees. The instance's vertices and
 * darts keep their numbers, and the gadgets come after them.
 */
public final class TreeGadgets {
  private final TiedGraph base;
  private final Graph graph;
  private final Assembler result;

  /** The pipes that have not been replaced, under each of their ends. */
  private final IntObjectHashMap<Pipe> pipeAt = new IntObjectHashMap<>();

  /** The vertices that can take no tree: those of cells, and those that have one. */
  private final BitSet taken = new BitSet();

  /** For each new vertex and each new edge, the vertex in whose gadget it is. */
  private final IntArrayList vertexOwners = new IntArrayList();

  private final IntArrayList edgeOwners = new IntArrayList();
  private final BitSet caps = new BitSet();

  /** For a dart that is a leaf: its image at the cap. No dart of a gadget is 0. */
  private int[] dartAtCap = {};

  private final IntArrayList rotation = new IntArrayList();

  /** The vertices that have been replaced by the nodes of a tree. */
  private final BitSet expanded = new BitSet();

  public TreeGadgets(Reduced<?> reduced) {
    this(SolutionSpace.of(reduced).tied());
  }

  public TreeGadgets(TiedGraph base) {
    this.base = base;
    graph = base.graph();
    result = new Assembler(graph.vertexCount(), graph.edgeCount() + graph.edgeCount() / 2);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      result.addEdge(graph.source(edge), graph.target(edge));
    }
    for (Pipe pipe : base.pipes()) {
      pipeAt.put(pipe.u(), pipe);
      pipeAt.put(pipe.v(), pipe);
    }
    for (int index = 0; index < base.cells().size(); index++) {
      Cell cell = base.cells().get(index);
      IntStream.range(0, cell.size()).map(cell::vertex).forEach(taken::set);
      if (index == base.fixedCell()) {
        IntStream.range(0, cell.size())
            .forEach(i -> result.addFixedVertex(cell.vertex(i), cell.rotation(i)));
      } else {
        result.addCell(cell);
      }
    }
  }

  /** Restricts a vertex by a tree over some of its darts, or over all if it is matched. */
  public void restrict(int vertex, PqTree root, ToIntFunction<PqTree> dartOf) {
    Function<String, RuntimeException> error =
        cause -> new InvalidInstanceException("tree", graph.vertexId(vertex), cause);
    ToIntFunction<PqTree> ownDart =
        leaf -> {
          int dart = dartOf.applyAsInt(leaf);
          if (graph.vertexOf(dart) != vertex) {
            throw error.apply("edge '" + leaf.edge() + "' does not end at its vertex");
          }
          return dart;
        };
    Function<PqTree, RuntimeException> repeated =
        leaf -> error.apply("edge '" + leaf.edge() + "' is listed twice");
    var tree = new IndexedTree(root, ownDart, repeated);
    boolean isWhole = tree.leafCount() == graph.degree(vertex);
    if (taken.get(vertex) || (!isWhole && pipeAt.containsKey(vertex))) {
      throw error.apply(
          taken.get(vertex)
              ? "the vertex is in a cell, or its pipe has a tree already"
              : "a tree on a pipe must have all of its edges");
    }
    if (!isWhole) {
      cap(vertex, tree, dart -> dart);
    } else if (!tree.allowsEveryOrder()) {
      // A branch without leaves could stand anywhere, and each place would count as a solution.
      if (!tree.isReduced()) {
        tree = new IndexedTree(tree.keeping(dart -> true).orElseThrow(), dartOf, repeated);
      }
      expand(vertex, tree);
    }
  }

  /**
   * Makes the tree a component of its own, whose leaves all end at one new vertex, the cap, and
   * matches that with the vertex. An edge that the tree does not name gets a pendant at the cap.
   */
  void cap(int vertex, IndexedTree tree, IntUnaryOperator dartOfItem) {
    if (tree.allowsEveryOrder()) {
      return;
    }
    int cap = result.addVertex();
    caps.set(cap);
    if (dartAtCap.length == 0) {
      dartAtCap = new int[graph.dartCount()];
    }
    // A leaf is a new edge at the cap, whose other end the tree takes over.
    IntUnaryOperator newEdge =
        item -> {
          int dart = result.addEdge(cap, cap);
          dartAtCap[dartOfItem.applyAsInt(item)] = Graph.twin(dart);
          return dart;
        };
    constrain(tree, addNodes(tree, result.addVertex(), newEdge));
    int[] darts = graph.darts(vertex);
    int[] images = new int[darts.length];
    Arrays.setAll(
        images, i -> dartAtCap[darts[i]] > 0 ? dartAtCap[darts[i]] : result.addPendant(cap));
    result.addPipe(vertex, cap, darts, images);
    claimNewParts(vertex);
  }

  private void constrain(IndexedTree tree, InnerNodes nodes) {
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isFixed(node)) {
        result.addFixedVertex(nodes.vertices[node], nodes.darts[node]);
      } else if (tree.isQ(node) && nodes.darts[node].length > 3) {
        result.addQVertex(nodes.vertices[node], nodes.darts[node]);
      }
    }
  }

  /** For each inner node of a tree in a gadget: its vertex, and its darts in order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record InnerNodes(int[] vertices, int[][] darts) {}

  /**
   * Replaces a vertex by the tree. As in PropagatePQ, the other end of its pipe becomes the mirror
   * image, the twins of a P-node are matched, and those of a Q-node share a cell.
   */
  private void expand(int vertex, IndexedTree tree) {
    Pipe pipe = pipeAt.remove(vertex);
    InnerNodes near = replace(vertex, tree, dart -> dart);
    if (pipe == null) {
      constrain(tree, near);
      return;
    }
    var image = new IntIntHashMap(2 * pipe.degree());
    for (int i = 0; i < pipe.degree(); i++) {
      image.put(pipe.dartAtU(i), pipe.dartAtV(i));
      image.put(pipe.dartAtV(i), pipe.dartAtU(i));
    }
    int partner = pipe.u() + pipe.v() - vertex;
    pipeAt.remove(partner);
    InnerNodes far = replace(partner, tree, image::get);
    for (int node = 0; node < tree.size(); node++) {
      if (!tree.isLeaf(node) && near.darts[node].length >= 3) {
        tie(tree, node, near, far);
      }
    }
  }

  private void tie(IndexedTree tree, int node, InnerNodes near, InnerNodes far) {
    int u = near.vertices[node];
    int v = far.vertices[node];
    if (!tree.isQ(node)) {
      result.addPipe(u, v, near.darts[node], far.darts[node]);
      return;
    }
    Ints.reverse(far.darts[node]);
    if (tree.isFixed(node)) {
      result.addFixedVertex(u, near.darts[node]);
      result.addFixedVertex(v, far.darts[node]);
    } else {
      result.addCell(new Cell(new int[] {u, v}, new int[][] {near.darts[node], far.darts[node]}));
    }
  }

  private InnerNodes replace(int vertex, IndexedTree tree, IntUnaryOperator dartOfItem) {
    InnerNodes nodes = addNodes(tree, vertex, dartOfItem);
    expanded.set(vertex);
    claimNewParts(vertex);
    return nodes;
  }

  /**
   * Adds the inner nodes below a vertex for the root, and moves the darts of the leaves to them.
   */
  private InnerNodes addNodes(IndexedTree tree, int root, IntUnaryOperator dartOfItem) {
    var nodes = new InnerNodes(new int[tree.size()], new int[tree.size()][]);
    int[] dartToParent = new int[tree.size()];
    nodes.vertices[0] = root;
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        continue;
      }
      rotation.clear();
      if (node > 0) {
        rotation.add(dartToParent[node]);
      }
      for (int child = tree.firstChild(node); child < tree.firstChild(node + 1); child++) {
        if (tree.isLeaf(child)) {
          rotation.add(dartOfItem.applyAsInt(tree.item(child)));
          result.moveEnd(rotation.getLast(), nodes.vertices[node]);
        } else {
          nodes.vertices[child] = result.addVertex();
          rotation.add(result.addEdge(nodes.vertices[node], nodes.vertices[child]));
          dartToParent[child] = Graph.twin(rotation.getLast());
        }
      }
      nodes.darts[node] = rotation.toArray();
    }
    return nodes;
  }

  private void claimNewParts(int owner) {
    taken.set(owner);
    while (graph.vertexCount() + vertexOwners.size() < result.vertexCount()) {
      vertexOwners.add(owner);
    }
    while (graph.edgeCount() + edgeOwners.size() < result.edgeCount()) {
      edgeOwners.add(owner);
    }
  }

  private int ownerOf(int vertex) {
    return vertex < graph.vertexCount() ? vertex : vertexOwners.get(vertex - graph.vertexCount());
  }

  /** The instance with the gadgets. It ends this object's work. */
  public TiedGraph build() {
    base.pipes().stream().filter(pipe -> pipeAt.containsKey(pipe.u())).forEach(result::addPipe);
    int n = graph.vertexCount();
    int m = graph.edgeCount();
    return result.build(
        v -> graph.vertexId(ownerOf(v)) + (v < n ? "" : caps.get(v) ? ":cap" : ":node" + v),
        e -> e < m ? graph.edgeId(e) : graph.vertexId(edgeOwners.get(e - m)) + ":tree" + e);
  }

  /**
   * An embedding of the instance without gadgets, by contracting each tree in an embedding with
   * them.
   */
  public RotationSystem contract(RotationSystem embedding) {
    int[] next = new int[graph.dartCount()];
    for (int dart = 0; dart < next.length; dart++) {
      next[dart] = embedding.next(dart);
      while (next[dart] >= next.length) {
        next[dart] = embedding.next(Graph.twin(next[dart]));
      }
    }
    return RotationSystem.of(graph, next);
  }

  /** The reduction whose instance this began with, followed by the gadgets. */
  public <E> Reduced<E> before(Reduced<E> reduced, Reduced.Origins origins) {
    SolutionSpace<E> space = SolutionSpace.of(reduced);
    IntPredicate isOutsideCaps = v -> v < graph.vertexCount() || expanded.get(ownerOf(v));
    IntPredicate inSolution = v -> isOutsideCaps.test(v) && space.inSolution().test(ownerOf(v));
    Reduced.Origins byOwner =
        new Reduced.Origins() {
          @Override
          public Optional<String> describe(int vertex, Labels labels) {
            return origins.describe(ownerOf(vertex), labels);
          }

          @Override
          public Optional<String> refutation(Labels labels) {
            return reduced.origins().refutation(labels);
          }
        };
    return new SolutionSpace<>(
            build(), space.compose(this::contract), inSolution, space.mapping(), Optional.empty())
        .reduced(byOwner);
  }
}
