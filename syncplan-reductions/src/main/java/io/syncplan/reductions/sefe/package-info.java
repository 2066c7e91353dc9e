/**
 * Simultaneous embedding with fixed edges: can two graphs each be drawn without crossings, with the
 * same drawing of what they share? It is solved for a connected shared graph, where it is enough
 * that the rotations agree on the shared edges.
 */
@NullMarked
package io.syncplan.reductions.sefe;

import org.jspecify.annotations.NullMarked;
