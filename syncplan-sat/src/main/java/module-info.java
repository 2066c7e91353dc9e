/** Linear-time 2-SAT. */
module io.syncplan.sat {
  requires static transitive org.jspecify;
  requires org.eclipse.collections.impl;

  exports io.syncplan.sat;
}
