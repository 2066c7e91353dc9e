/**
 * The read-only views of pipes, vertices and edges that schedulers and rules get. Not part of the
 * API.
 */
@NullMarked
package io.syncplan.ops.internal.view;

import org.jspecify.annotations.NullMarked;
