package io.syncplan.studies.internal.exhibit;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Keeps a user's text from being taken for markup or for a formula. */
public final class Escapes {
  private Escapes() {}

  /** A name from a file can hold line breaks and escape codes, which must not reach a terminal. */
  public static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }

  /** One line of CSV. */
  public static String csv(Stream<String> cells) {
    return CSVFormat.RFC4180.format(cells.map(Escapes::spreadsheet).toArray()) + "\n";
  }

  /** A spreadsheet would take these beginnings for a formula; an apostrophe keeps them text. */
  private static String spreadsheet(String text) {
    boolean risky = !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0;
    return risky && !text.matches("-[\\d.]+") ? "'" + text : text;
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
