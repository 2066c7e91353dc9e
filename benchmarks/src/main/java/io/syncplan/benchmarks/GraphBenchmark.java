package io.syncplan.benchmarks;

import io.syncplan.model.Graph;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrForest;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Planarity and SPQR-trees on a random planar graph with 2.5 edges for each vertex. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-Xss256m"})
public class GraphBenchmark {
  @Param("100000")
  public int vertices;

  private Graph graph = Graph.of(0);
  private final SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);

  /** Builds the same graph for both libraries. */
  @Setup
  public void generate() {
    graph =
        SyncPlan.create()
            .generate("synchronized", GeneratorSettings.of(vertices, 1).withDensity(2.5))
            .graph();
    IntStream.range(0, vertices).forEach(copy::addVertex);
    IntStream.range(0, graph.edgeCount())
        .forEach(e -> copy.addEdge(graph.source(e), graph.target(e)));
  }

  /** The left-right test. */
  @Benchmark
  public boolean planarity() {
    return PlanarityTest.leftRight().isPlanar(graph);
  }

  /** The left-right test, with its embedding. */
  @Benchmark
  public boolean planarityWithEmbedding() {
    return PlanarityTest.leftRight().embed(graph).isPresent();
  }

  /** JGraphT's test, without reading its embedding. */
  @Benchmark
  public boolean planarityOfJgrapht() {
    return new BoyerMyrvoldPlanarityInspector<>(copy).isPlanar();
  }

  /** The SPQR-trees of all blocks. */
  @Benchmark
  public int spqrTrees() {
    return SpqrForest.of(graph).nodeCount();
  }
}
