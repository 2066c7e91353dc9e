package io.syncplan.formats.internal.numbered;

/** The three codes of nauty. A line tells its own by its first character. */
public enum NautyCode {
  /** The upper triangle of the adjacency matrix, column by column. */
  GRAPH6("graph6", ""),
  /** A list of edges, sorted by their greater end. */
  SPARSE6("sparse6", ":"),
  /** The whole adjacency matrix, row by row. */
  DIGRAPH6("digraph6", "&");

  final String title;
  final String mark;

  NautyCode(String title, String mark) {
    this.title = title;
    this.mark = mark;
  }

  String header() {
    return ">>" + title + "<<";
  }
}
