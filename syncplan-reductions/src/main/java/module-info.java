/** Constrained planarity problems, and the front door of the library. */
module io.syncplan.reductions {
  requires transitive io.syncplan.ops;
  requires com.google.common;
  requires org.eclipse.collections.impl;

  exports io.syncplan.reductions;
  exports io.syncplan.reductions.atomic;
  exports io.syncplan.reductions.clustered;
  exports io.syncplan.reductions.level;
  exports io.syncplan.reductions.partial;
  exports io.syncplan.reductions.pq;
  exports io.syncplan.reductions.presentation;
  exports io.syncplan.reductions.sefe;
  exports io.syncplan.reductions.sync;
  exports io.syncplan.reductions.thickenable;
}
