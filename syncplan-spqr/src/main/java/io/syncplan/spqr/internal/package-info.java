/**
 * The phases of the algorithms. Not part of the API, and unaware of it.
 *
 * <p>The searches start from a {@link io.syncplan.spqr.internal.PalmTree}, and use its numbers for
 * vertices and arcs.
 */
@NullMarked
package io.syncplan.spqr.internal;

import org.jspecify.annotations.NullMarked;
