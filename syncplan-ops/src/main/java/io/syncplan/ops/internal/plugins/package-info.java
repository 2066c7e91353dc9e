/**
 * Turns a {@link io.syncplan.ops.Rule} from outside into an operation, and checks what it does. Not
 * part of the API.
 */
@NullMarked
package io.syncplan.ops.internal.plugins;

import org.jspecify.annotations.NullMarked;
