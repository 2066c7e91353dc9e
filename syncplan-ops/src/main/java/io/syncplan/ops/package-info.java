/**
 * The solver for Synchronized Planarity, and the seams at which its parts can be swapped.
 *
 * <p>A {@link io.syncplan.ops.Scheduler} chooses operations, the solver applies them until no pipe
 * is left, and a {@link io.syncplan.ops.Listener} may watch.
 */
@NullMarked
package io.syncplan.ops;

import org.jspecify.annotations.NullMarked;
