/**
 * Level planarity: can a graph be drawn without crossings, with each vertex on its level and each
 * edge rising steadily? Levels are parallel lines or, in the radial kind, concentric circles.
 */
@NullMarked
package io.syncplan.reductions.level;

import org.jspecify.annotations.NullMarked;
