package io.syncplan.reductions.internal.proof.checker;

import com.google.common.primitives.ImmutableIntArray;
import io.syncplan.reductions.internal.proof.ProofStep;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up steps that look right in a graph: their witnesses are random walks, with some slips. */
record RandomSteps(PipedGraph graph, Random random) {
  ProofStep step() {
    int at = anyDart();
    int across = PipedGraph.twin(walk(at).reduce((a, b) -> b).orElse(at));
    return switch (random.nextInt(12)) {
      case 0 -> new ProofStep.Join(at);
      case 1 -> new ProofStep.Transitive(at, across);
      case 2 -> new ProofStep.Toroidal(at);
      case 3 -> new ProofStep.SmallPipe(at);
      case 7, 8 -> new ProofStep.BondJoin(at, across);
      case 4, 5, 6 -> split(at);
      default ->
          new ProofStep.Theta(
              Stream.generate(() -> ImmutableIntArray.copyOf(walk(beside(at))))
                  .limit(slips() ? random.nextInt(5) : 3)
                  .toList(),
              across);
    };
  }

  private ProofStep split(int at) {
    int[] set =
        IntStream.generate(() -> beside(at)).limit(slips() ? 1 : 2 + random.nextInt(2)).toArray();
    return new ProofStep.SplitOff(
        ImmutableIntArray.copyOf(set), ImmutableIntArray.copyOf(walk(set[0]).skip(1)));
  }

  private IntStream walk(int first) {
    int length = slips() ? 0 : 1 + random.nextInt(random.nextBoolean() ? 1 : 4);
    return IntStream.iterate(first, dart -> beside(PipedGraph.twin(dart))).limit(length);
  }

  private int beside(int dart) {
    int[] darts = graph.vertexOf(dart).darts;
    return slips() ? anyDart() : darts[random.nextInt(darts.length)];
  }

  private int anyDart() {
    return random.nextInt(graph.dartCount());
  }

  private boolean slips() {
    return random.nextInt(15) == 0;
  }
}
