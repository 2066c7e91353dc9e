package io.syncplan.drawing.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Text;
import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns any text into LaTeX that shows it, with nothing but the fonts that LaTeX always has. */
public final class TexText {
  /** For a letter that those fonts lack. A document can define it first, to suit its own fonts. */
  public static final String PREAMBLE =
      "\\providecommand\\syncplanletter[2]{\\ifdefined\\Umathchar#2\\else{\\tiny U+#1}\\fi}";

  /** Combining marks, each followed by the name of its command. */
  private static final String ACCENTS =
      "\u0300`\u0301'\u0302^\u0303~\u0304=\u0306u\u0307.\u0308\"\u030ar\u030bH\u030cv\u0327c";

  /** Characters, each followed by the name of its command; in mathematics after a dollar sign. */
  private static final Map<Integer, String> COMMANDS =
      Splitter.on(' ')
          .splitToStream(
              "\\textbackslash <textless >textgreater |textbar ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi"
                  + " –textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft"
                  + " ”textquotedblright …dots ×$times ·$cdot ±$pm ≤$leq ≥$geq ≠$neq ∞$infty"
                  + " →$rightarrow ←$leftarrow α$alpha β$beta γ$gamma δ$delta ε$varepsilon ζ$zeta"
                  + " η$eta θ$theta ι$iota κ$kappa λ$lambda μ$mu µ$mu ν$nu ξ$xi π$pi ρ$rho σ$sigma"
                  + " τ$tau υ$upsilon φ$varphi χ$chi ψ$psi ω$omega Γ$Gamma Δ$Delta Θ$Theta Λ$Lambda"
                  + " Ξ$Xi Π$Pi Σ$Sigma Φ$Phi Ψ$Psi Ω$Omega ²textsuperscript2")
          .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));

  private TexText() {}

  public static String of(String text) {
    String whole =
        Normalizer.normalize(new String(text.getBytes(UTF_8), UTF_8), Normalizer.Form.NFC);
    String tex = whole.codePoints().mapToObj(TexText::of).collect(Collectors.joining());
    // Two of these would make one sign, and a bracket or a star would belong to a line break.
    return tex.replaceAll("([-',])(?=\\1)", "$1{}").replaceFirst("^[\\[*]", "{$0}");
  }

  private static String of(int c) {
    String command = COMMANDS.get(c);
    String letter = Character.toString(c);
    if (command != null) {
      return command.startsWith("$") ? "$\\" + command.substring(1) + "$" : "\\" + command + "{}";
    }
    if ("#%&{}".indexOf(c) >= 0) {
      return "\\" + letter;
    }
    if ("$_^~\"`".indexOf(c) >= 0) {
      return "\\texttt{\\string" + letter + "}";
    }
    if (c < 0x7f || Character.isSpaceChar(c)) {
      return c < ' ' || c > 0x7f ? " " : letter;
    }
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    if (parts.matches("[a-zA-Z].") && ACCENTS.indexOf(parts.charAt(1)) >= 0) {
      char accent = ACCENTS.charAt(ACCENTS.indexOf(parts.charAt(1)) + 1);
      return "\\" + accent + "{" + (parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1)) + "}";
    }
    return "\\syncplanletter{%04X}{%s}"
        .formatted(c, Character.isISOControl(c) || !Character.isDefined(c) ? "" : letter);
  }

  /** The commands that choose a face. Its size is one that the fonts have. */
  static String font(Mark.Lettering face) {
    return "\\sffamily\\fontsize{%s}{%s}"
            .formatted(
                Math.max(5, Math.round(Editable.SCALE * face.size())),
                Editable.points(Text.LEADING))
        + (face.italic() ? "\\slshape" : face.bold() ? "\\bfseries" : "\\selectfont");
  }
}
