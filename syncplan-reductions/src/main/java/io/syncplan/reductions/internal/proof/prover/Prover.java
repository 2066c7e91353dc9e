package io.syncplan.reductions.internal.proof.prover;

import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.spqr.PlanarityTest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a proof for every no-instance. Each operation keeps the verdict, one applies as long as a
 * pipe of degree above three is left, and without those an instance is a no only if it is not
 * planar or has an odd cycle of ties.
 */
public final class Prover {
  private Prover() {}

  /**
   * The steps of a proof, or nothing for a yes.
   *
   * @param checkpoint runs often, and may throw to end the search
   */
  public static Optional<List<ProofStep>> steps(SyncPlanInstance instance, Runnable checkpoint) {
    var draft = new ProofDraft(instance);
    return refute(draft, checkpoint) ? Optional.of(draft.steps()) : Optional.empty();
  }

  private static boolean refute(ProofDraft draft, Runnable checkpoint) {
    int[] open = IntStream.range(0, draft.vertexCount()).toArray();
    for (int round = 1; open.length > 0; round++) {
      checkpoint.run();
      var frozen = new FrozenBlocks(draft, open);
      Optional<RotationSystem> embedding = PlanarityTest.leftRight().embed(frozen.blocks());
      if (embedding.isEmpty()) {
        KuratowskiThetas.thetas(frozen).forEach(draft::conclude);
        return true;
      }
      // A few ties should not have to wait for a long run that has nothing to do with them.
      if (round >= 8 && Integer.bitCount(round) == 1 && new OddCycle(draft).refutes(checkpoint)) {
        return true;
      }
      int[] matched = Arrays.stream(open).filter(draft::hasLargePipe).toArray();
      int firstNew = draft.vertexCount();
      var faces = new TreesFromFaces(embedding.get());
      // Most proofs are done before a cascade, whose steps each cost a search, could pay.
      boolean cascaded =
          round % 4 == 0 && new Cascade(draft, frozen, faces, matched).run(checkpoint);
      if (matched.length > 0
          && !cascaded
          && new Round(draft, frozen, faces, checkpoint).refutes(matched)) {
        return true;
      }
      // A component that has changed holds a new vertex.
      open =
          IntStream.concat(
                  Arrays.stream(matched).filter(draft::hasLargePipe),
                  IntStream.range(firstNew, draft.vertexCount()))
              .toArray();
    }
    return new OddCycle(draft).refutes(checkpoint);
  }
}
