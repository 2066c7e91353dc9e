package io.syncplan.formats.internal.result;

import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.Proof;
import java.util.List;
import java.util.Optional;

/**
 * The proof of a no.
 *
 * @param refutation why the reduction itself decided the no, so that the proof certifies nothing
 */
public record ProofExtra(Proof proof, Optional<String> refutation) implements Extra {
  public static String caveat(String refutation) {
    return "the reduction itself decided this no ("
        + refutation
        + "), so the proof certifies nothing";
  }

  @Override
  public void write(JsonOut json) {
    proof.write(json.key("proof"));
    refutation.ifPresent(why -> json.key("caveat").value(caveat(why)));
  }

  @Override
  public List<String> summary() {
    String checked = "checked, steps " + proof.length() + "; --json prints it";
    return List.of("proof:      " + refutation.map(ProofExtra::caveat).orElse(checked));
  }
}
