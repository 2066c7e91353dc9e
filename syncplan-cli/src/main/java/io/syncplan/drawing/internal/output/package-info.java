/** Writes a figure as SVG, PNG or PDF. Not part of the API. */
@NullMarked
package io.syncplan.drawing.internal.output;

import org.jspecify.annotations.NullMarked;
