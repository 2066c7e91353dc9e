/** The engine: the working instance, the operations and the base case. Not part of the API. */
@NullMarked
package io.syncplan.ops.internal;

import org.jspecify.annotations.NullMarked;
