/**
 * Features with coordinates, where they cross, and how they are packed on a page. Not part of the
 * API.
 */
@NullMarked
package io.syncplan.drawing.internal.figure;

import org.jspecify.annotations.NullMarked;
