package io.syncplan.studies.internal.exhibit;

import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Keeps a user's text from being taken for a terminal's command or a spreadsheet's formula. */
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
}
