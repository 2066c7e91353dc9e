/** The Synchronized Planarity solver and its schedulers. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module io.syncplan.ops {
  requires transitive com.google.guice;
  requires transitive io.syncplan.model;
  requires transitive io.syncplan.pqtree;
  requires transitive io.syncplan.sat;
  requires transitive io.syncplan.spqr;
  requires org.eclipse.collections.impl;

  // Guice is an automatic module, and so cannot ask for what it needs.
  requires com.google.common;
  requires transitive jakarta.inject;

  exports io.syncplan.ops;
}
