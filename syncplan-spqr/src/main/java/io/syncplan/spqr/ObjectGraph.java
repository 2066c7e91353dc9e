package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.spqr.internal.Members;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An undirected multigraph of your own vertex and edge objects, which answers in those objects. It
 * is an immutable copy, and each answer is computed when it is asked for.
 *
 * <pre>{@code
 * var map = ObjectGraph.of(towns, roads, Road::from, Road::to);
 * map.cutVertices();                  // a List<Town>
 * map.embed().orElseThrow().faces();  // each with its towns and roads
 * }</pre>
 *
 * @param <V> the vertices, which are told apart by {@code equals}
 * @param <E> the edges, which are never compared
 */
public final class ObjectGraph<V, E> {
  /**
   * A {@link KuratowskiSubgraph} in your own objects.
   *
   * @param kind the graph that is subdivided
   * @param branchVertices the five or six vertices at which the paths meet
   * @param edges the edges of all paths
   * @param <V> the vertices
   * @param <E> the edges
   */
  public record Kuratowski<V, E>(
      KuratowskiSubgraph.Kind kind, List<V> branchVertices, List<E> edges) {}

  private final Members<V, E> members;
  private final Graph graph;

  private ObjectGraph(Members<V, E> members, int[] ends) {
    this.members = members;
    graph = Graph.of(members.vertices().size(), ends);
  }

  /**
   * Copies a graph. Loops and parallel edges are allowed, and null is not.
   *
   * @param source gives one end of an edge
   * @param target gives the other end
   * @throws IllegalArgumentException if a vertex is listed twice, or an end is not listed
   */
  public static <V, E> ObjectGraph<V, E> of(
      Collection<? extends V> vertices,
      Collection<? extends E> edges,
      Function<? super E, ? extends V> source,
      Function<? super E, ? extends V> target) {
    var members = new Members<V, E>(vertices, edges);
    int[] ends = new int[2 * members.edges().size()];
    int dart = 0;
    for (E edge : members.edges()) {
      ends[dart++] = members.numberOf(source.apply(edge));
      ends[dart++] = members.numberOf(target.apply(edge));
    }
    return new ObjectGraph<>(members, ends);
  }

  /** The vertices, in the order in which they were given. */
  public List<V> vertices() {
    return members.vertices();
  }

  /** The edges, in the order in which they were given. */
  public List<E> edges() {
    return members.edges();
  }

  /**
   * The same graph with each vertex and edge as its index in {@link #vertices} or {@link #edges}.
   */
  public Graph numbered() {
    return graph;
  }

  /** Whether the graph can be drawn in the plane without crossings, in linear time. */
  public boolean isPlanar() {
    return PlanarityTest.leftRight().isPlanar(graph);
  }

  /** A planar embedding, or empty if there is none, in linear time. */
  public Optional<ObjectEmbedding<V, E>> embed() {
    return PlanarityTest.leftRight().embed(graph).map(this::inObjects);
  }

  /** The number of planar embeddings. {@link PlanarEmbeddings} says when two are the same. */
  public BigInteger embeddingCount() {
    return PlanarEmbeddings.of(graph).count();
  }

  /** Each planar embedding once. They are made as they are read, each in linear time. */
  public Stream<ObjectEmbedding<V, E>> embeddings() {
    return PlanarEmbeddings.of(graph).stream().map(this::inObjects);
  }

  /**
   * Each planar embedding once, in the order of {@link PlanarEmbeddings#stream(RandomGenerator)}.
   */
  public Stream<ObjectEmbedding<V, E>> embeddings(RandomGenerator random) {
    return PlanarEmbeddings.of(graph).stream(random).map(this::inObjects);
  }

  /** A uniformly random planar embedding, or empty if there is none, in linear time. */
  public Optional<ObjectEmbedding<V, E>> randomEmbedding(RandomGenerator random) {
    return PlanarEmbeddings.of(graph).random(random).map(this::inObjects);
  }

  private ObjectEmbedding<V, E> inObjects(RotationSystem rotations) {
    return new ObjectEmbedding<>(members, rotations);
  }

  /** A subdivision of K5 or K3,3, or empty if the graph is planar. */
  public Optional<Kuratowski<V, E>> kuratowskiSubgraph() {
    return KuratowskiSubgraph.find(graph)
        .map(
            found ->
                new Kuratowski<>(
                    found.kind(),
                    members.verticesAt(found.branchVertices()),
                    members.edgesAt(found.edges())));
  }

  /** The vertices whose removal leaves more components than before. */
  public List<V> cutVertices() {
    Blocks blocks = Blocks.of(graph);
    return members.verticesAt(
        IntStream.range(0, graph.vertexCount()).filter(blocks::isCutVertex).toArray());
  }

  /** The {@link Blocks}, each as a graph of its own. A bridge and a loop are each a block. */
  public List<ObjectGraph<V, E>> blocks() {
    Blocks blocks = Blocks.of(graph);
    return IntStream.range(0, blocks.count())
        .mapToObj(block -> subgraph(blocks.vertices(block), blocks.edges(block)))
        .toList();
  }

  private ObjectGraph<V, E> subgraph(int[] ascendingVertices, int[] edges) {
    int[] ends =
        Arrays.stream(edges)
            .flatMap(edge -> IntStream.of(graph.source(edge), graph.target(edge)))
            .map(vertex -> Arrays.binarySearch(ascendingVertices, vertex))
            .toArray();
    return new ObjectGraph<>(
        new Members<>(members.verticesAt(ascendingVertices), members.edgesAt(edges)), ends);
  }

  /**
   * The nodes of the {@link SpqrTree}, in linear time.
   *
   * @throws IllegalArgumentException unless the whole graph is one block with two or more edges
   */
  public List<ObjectSpqrNode<V, E>> spqrTree() {
    Optional<String> flaw = Biconnectivity.flaw(graph, vertices()::get, edges()::get);
    if (flaw.isPresent()) {
      throw new IllegalArgumentException(flaw.get() + "; blocks() splits any graph");
    }
    return SpqrNode.allOf(SpqrForest.of(graph)).stream()
        .map(node -> new ObjectSpqrNode<>(members, node))
        .toList();
  }

  @Override
  public String toString() {
    return "Object" + graph;
  }
}
