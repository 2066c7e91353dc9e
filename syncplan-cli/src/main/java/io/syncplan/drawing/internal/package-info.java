/** The canvas on which painters draw. Not part of the API. */
@NullMarked
package io.syncplan.drawing.internal;

import org.jspecify.annotations.NullMarked;
