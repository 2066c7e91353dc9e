package io.syncplan.cli.internal.study.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import java.util.stream.Collectors;

/** Keeps a user's text from being taken for markup or for a formula. */
public final class Escapes {
  private Escapes() {}

  /** For content or an attribute, in SVG and in HTML. Encoding it replaces a lone surrogate. */
  public static String xml(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(new String(text.getBytes(UTF_8), UTF_8));
  }

  /** A spreadsheet would take these beginnings for a formula; an apostrophe keeps them text. */
  public static String spreadsheet(String text) {
    boolean risky = !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0;
    return risky ? "'" + text : text;
  }

  /** For LaTeX without packages. A character that its fonts lack is given by its number. */
  static String latex(String text) {
    return text.codePoints().mapToObj(Escapes::latex).collect(Collectors.joining());
  }

  private static String latex(int c) {
    String itself = Character.toString(c);
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + itself;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<', '>', '|' -> "$" + itself + "$";
      case '"' -> "\\texttt{\\char34}";
      // These would form ligatures, or arguments of the line break before them.
      case '-', '`', '\'', '[', '*' -> "{" + itself + "}";
      case '≥' -> "$\\geq$";
      case '≤' -> "$\\leq$";
      case '²' -> "$^2$";
      case '–' -> "--";
      default -> Character.isISOControl(c) ? " " : isInFonts(c) ? itself : "U+%04X".formatted(c);
    };
  }

  private static boolean isInFonts(int c) {
    return c < 0x80 || (c >= 'À' && c <= 'ÿ' && "ÐðÞþ".indexOf(c) < 0);
  }
}
