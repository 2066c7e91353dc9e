/**
 * Orthogonal layout by topology, shape and metrics (Tamassia 1987): planarise, minimise the bends,
 * then compact. Not part of the API.
 */
@NullMarked
package io.syncplan.drawing.internal.layout;

import org.jspecify.annotations.NullMarked;
