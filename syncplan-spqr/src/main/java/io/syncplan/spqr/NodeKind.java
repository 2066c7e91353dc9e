package io.syncplan.spqr;

/** The shape of the skeleton of a node in an SPQR-tree. */
public enum NodeKind {
  /** A P-node: two vertices and three or more edges, or just two if they are a whole block. */
  BOND,

  /** An S-node: a cycle of three or more edges. */
  POLYGON,

  /** An R-node: a simple triconnected graph on four or more vertices. */
  RIGID
}
