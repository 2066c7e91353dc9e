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
 * Finds a proof for every no-instance, by applying the paper's operations and writing each down as
 * steps.
 *
 * <p>It works in rounds. A round embeds the components that still have pipes or have changed. If
 * they are not planar, {@link KuratowskiThetas} ends the proof. Otherwise {@link Round} applies the
 * operations that this embedding shows. When no pipe of degree above three is left, {@link
 * OddCycle} ends the proof, or the instance is a yes.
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
      // A contradiction among ties may be there long before the last pipe is gone. Looking for one
      // in rounds 8, 16, 32 and so on finds it early, and adds little to the time.
      if (round >= 8 && Integer.bitCount(round) == 1 && new OddCycle(draft).refutes(checkpoint)) {
        return true;
      }
      int[] matched = Arrays.stream(open).filter(draft::hasLargePipe).toArray();
      int firstNew = draft.vertexCount();
      var faces = new TreesFromFaces(embedding.get());
      // Each step of a cascade costs a search, and most proofs end within three rounds anyway.
      boolean cascaded =
          round % 4 == 0 && new Cascade(draft, frozen, faces, matched).run(checkpoint);
      if (matched.length > 0
          && !cascaded
          && new Round(draft, frozen, faces, checkpoint).refutes(matched)) {
        return true;
      }
      // The next round looks at the pipes that are left, and at each component that has changed.
      // Such a component holds a new vertex.
      open =
          IntStream.concat(
                  Arrays.stream(matched).filter(draft::hasLargePipe),
                  IntStream.range(firstNew, draft.vertexCount()))
              .toArray();
    }
    return new OddCycle(draft).refutes(checkpoint);
  }
}
