/** Draws embeddings, and the cores of no-instances, as SVG. */
@NullMarked
package io.syncplan.drawing;

import org.jspecify.annotations.NullMarked;
