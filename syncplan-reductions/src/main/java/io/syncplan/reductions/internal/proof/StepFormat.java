package io.syncplan.reductions.internal.proof;

import com.google.common.primitives.ImmutableIntArray;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import java.util.List;

/** The JSON form of a step: an object with the name of its rule under "rule". */
public final class StepFormat {
  private StepFormat() {}

  public static ProofStep read(JsonIn step) {
    JsonIn rule = step.get("rule");
    return switch (rule.string()) {
      case "split" -> {
        step.allowing(List.of("rule", "darts", "via"));
        yield new ProofStep.SplitOff(darts(step.get("darts")), darts(step.get("via")));
      }
      case "join" -> new ProofStep.Join(onlyDart(step));
      case "transitive" -> new ProofStep.Transitive(step.get("at").integer(), partner(step));
      case "join-at-bond" -> new ProofStep.BondJoin(step.get("at").integer(), partner(step));
      case "toroidal" -> new ProofStep.Toroidal(onlyDart(step));
      case "small-pipe" -> new ProofStep.SmallPipe(onlyDart(step));
      case "theta" -> {
        step.allowing(List.of("rule", "paths", "to"));
        yield new ProofStep.Theta(
            step.get("paths").elements().stream().map(StepFormat::darts).toList(),
            step.get("to").integer());
      }
      default ->
          throw rule.error(
              "unknown rule; there are split, join, transitive, join-at-bond, toroidal,"
                  + " small-pipe and theta");
    };
  }

  private static int onlyDart(JsonIn step) {
    return step.allowing(List.of("rule", "at")).get("at").integer();
  }

  private static int partner(JsonIn step) {
    return step.allowing(List.of("rule", "at", "partner")).get("partner").integer();
  }

  private static ImmutableIntArray darts(JsonIn list) {
    return ImmutableIntArray.copyOf(list.elements().stream().mapToInt(JsonIn::integer));
  }

  public static void write(ProofStep step, JsonOut out) {
    out.startObject().key("rule");
    if (step instanceof ProofStep.SplitOff split) {
      write(split.darts(), out.value("split").key("darts"));
      write(split.via(), out.key("via"));
    } else if (step instanceof ProofStep.Join join) {
      out.value("join").key("at").value(join.at());
    } else if (step instanceof ProofStep.Transitive bond) {
      out.value("transitive").key("at").value(bond.at()).key("partner").value(bond.partner());
    } else if (step instanceof ProofStep.BondJoin bond) {
      out.value("join-at-bond").key("at").value(bond.at()).key("partner").value(bond.partner());
    } else if (step instanceof ProofStep.Toroidal bond) {
      out.value("toroidal").key("at").value(bond.at());
    } else if (step instanceof ProofStep.SmallPipe pipe) {
      out.value("small-pipe").key("at").value(pipe.at());
    } else if (step instanceof ProofStep.Theta theta) {
      out.value("theta").key("paths").array(theta.paths(), path -> write(path, out));
      out.key("to").value(theta.to());
    }
    out.endObject();
  }

  private static void write(ImmutableIntArray darts, JsonOut out) {
    out.array(darts.length(), i -> out.value(darts.get(i)));
  }
}
