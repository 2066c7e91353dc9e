/** PQ-trees, PC-trees and the consecutive-ones property. */
module io.syncplan.pqtree {
  requires static transitive org.jspecify;
  requires org.eclipse.collections.impl;

  exports io.syncplan.pqtree;
}
