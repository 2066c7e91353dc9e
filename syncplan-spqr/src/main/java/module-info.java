/** Blocks, planarity testing and SPQR-trees. */
@SuppressWarnings("module") // The solver, which runs the searches on its own arrays, comes later.
module io.syncplan.spqr {
  requires transitive io.syncplan.model;
  requires org.eclipse.collections.impl;

  exports io.syncplan.spqr;
  exports io.syncplan.spqr.internal to
      io.syncplan.ops;
}
