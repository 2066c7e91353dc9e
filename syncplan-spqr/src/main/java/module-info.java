/** Blocks, planarity testing and SPQR-trees. */
module io.syncplan.spqr {
  requires transitive io.syncplan.model;
  requires org.eclipse.collections.impl;

  exports io.syncplan.spqr;
}
