/** Writes a drawing as DOT or GraphML with coordinates. Not part of the API. */
@NullMarked
package io.syncplan.drawing.internal.export;

import org.jspecify.annotations.NullMarked;
