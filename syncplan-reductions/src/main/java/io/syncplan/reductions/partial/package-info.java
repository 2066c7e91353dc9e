/**
 * Partially Embedded Planarity (Angelini et al., "Testing Planarity of Partially Embedded Graphs"):
 * has a graph a planar embedding that extends a given one of a subgraph, its <em>fixed part</em>?
 */
@NullMarked
package io.syncplan.reductions.partial;

import org.jspecify.annotations.NullMarked;
