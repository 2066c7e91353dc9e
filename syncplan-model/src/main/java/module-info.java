/** Multigraphs, rotation systems and Synchronized Planarity instances. */
@SuppressWarnings("module") // The modules that share the internals are compiled after this one.
module io.syncplan.model {
  requires static transitive org.jspecify;
  requires org.eclipse.collections.impl;

  exports io.syncplan.model;
  exports io.syncplan.model.internal to
      io.syncplan.spqr,
      io.syncplan.ops,
      io.syncplan.reductions,
      io.syncplan.cli;
}
