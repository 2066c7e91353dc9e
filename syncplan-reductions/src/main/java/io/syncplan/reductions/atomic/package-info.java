/**
 * Atomic embeddability (Fulek and Tóth): can a graph be drawn without crossings on spheres, the
 * atoms, that are joined by pipes? It is equivalent to Synchronized Planarity in linear time.
 */
@NullMarked
package io.syncplan.reductions.atomic;

import org.jspecify.annotations.NullMarked;
