/**
 * Positions on levels for given orders, and ways for the edges that those lack. Not part of the
 * API.
 */
@NullMarked
package io.syncplan.drawing.internal.level;

import org.jspecify.annotations.NullMarked;
