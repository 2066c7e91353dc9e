/**
 * The instance while it is solved: darts, pipes, cells, blocks and the undo log. Only the moves of
 * {@link io.syncplan.ops.internal.state.WorkingInstance} change it. Not part of the API.
 */
@NullMarked
package io.syncplan.ops.internal.state;

import org.jspecify.annotations.NullMarked;
