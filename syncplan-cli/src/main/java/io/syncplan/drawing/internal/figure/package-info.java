/** Shapes with coordinates, how they are packed on a page, and their SVG. Not part of the API. */
@NullMarked
package io.syncplan.drawing.internal.figure;

import org.jspecify.annotations.NullMarked;
