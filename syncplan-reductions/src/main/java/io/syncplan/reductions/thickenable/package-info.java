/**
 * Orientable thickenability: does a 2-complex embed in some orientable 3-manifold? By Neuwirth's
 * criterion it does when its links have planar embeddings that agree along each edge.
 */
@NullMarked
package io.syncplan.reductions.thickenable;

import org.jspecify.annotations.NullMarked;
