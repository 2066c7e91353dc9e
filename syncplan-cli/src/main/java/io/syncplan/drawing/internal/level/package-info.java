/** Positions on levels, for given orders. Not part of the API. */
@NullMarked
package io.syncplan.drawing.internal.level;

import org.jspecify.annotations.NullMarked;
