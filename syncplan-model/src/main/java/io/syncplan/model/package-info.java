/**
 * Immutable multigraphs, their rotation systems, and the Synchronized Planarity instance.
 *
 * <p>Vertices and edges have both a number, counted from 0, and a textual id. Edge {@code e} has
 * two ends, the <em>darts</em> {@code 2e} and {@code 2e + 1}.
 */
@NullMarked
package io.syncplan.model;

import org.jspecify.annotations.NullMarked;
