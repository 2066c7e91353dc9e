package io.syncplan.formats;

/** The formats that can be written. */
public enum Format {
  /** Holds every problem. */
  JSON,
  /** OGDF's dialect; holds a clustered or a plain graph. */
  GML,
  /** With nested graphs; holds a clustered or a plain graph. */
  GRAPHML,
  /** With cluster subgraphs; holds a clustered or a plain graph. */
  DOT
}
