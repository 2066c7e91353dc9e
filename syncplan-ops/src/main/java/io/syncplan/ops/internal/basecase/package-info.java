/** Solves an instance that has no pipes left. Not part of the API. */
@NullMarked
package io.syncplan.ops.internal.basecase;

import org.jspecify.annotations.NullMarked;
