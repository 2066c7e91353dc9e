package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.spqr.internal.MixedRadix;
import java.math.BigInteger;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All planar rotation systems of a multigraph, to count, list or draw from. Immutable.
 *
 * <pre>{@code
 * var all = PlanarEmbeddings.of(Graph.of(5, 0,1, 0,2, 0,3, 0,4));
 * all.count();               // 6, the cyclic orders of four edges
 * all.random(new Random());  // each of them with probability 1/6
 * }</pre>
 *
 * <p>Two rotation systems are the same if they list the same edges in the same cyclic order at each
 * vertex. So a mirror image is another one if any order changes, and the two ends of a loop are not
 * told apart. The outer face and the nesting of components do not count.
 *
 * <p>Building takes O(n + m) time, and so does each rotation system that is listed or drawn.
 */
public final class PlanarEmbeddings {
  /** Null if the graph is not planar. */
  private final @Nullable EmbeddingDecoder decoder;

  PlanarEmbeddings(SpqrForest forest) {
    decoder = EmbeddingDecoder.of(forest).orElse(null);
  }

  /** The embeddings of any graph. It has none if it is not planar, and one if it has no edges. */
  public static PlanarEmbeddings of(Graph graph) {
    return new PlanarEmbeddings(SpqrForest.of(graph));
  }

  /** Their exact number, which is found without listing them. */
  public BigInteger count() {
    return decoder == null ? BigInteger.ZERO : choices(decoder).count();
  }

  /** Each of them once, in a fixed order. They are made as they are read, and none is kept. */
  public Stream<RotationSystem> stream() {
    return decoder == null ? Stream.empty() : choices(decoder).ascending().map(decoder::decode);
  }

  /**
   * Each of them once, as {@link #stream()} does, but in an order that depends on a generator. The
   * first is uniformly random, though the order as a whole is not. The generator is used only
   * during this call.
   */
  public Stream<RotationSystem> stream(RandomGenerator random) {
    return decoder == null
        ? Stream.empty()
        : choices(decoder).shuffled(random).map(decoder::decode);
  }

  /** One of them, each with the same probability, or empty if the graph is not planar. */
  public Optional<RotationSystem> random(RandomGenerator random) {
    return Optional.ofNullable(decoder).map(planar -> planar.decode(random::nextInt));
  }

  private static MixedRadix choices(EmbeddingDecoder decoder) {
    return MixedRadix.readBy(decoder::decode);
  }
}
