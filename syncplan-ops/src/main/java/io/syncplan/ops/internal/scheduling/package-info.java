/** The built-in schedulers, which use nothing but the public view. Not part of the API. */
@NullMarked
package io.syncplan.ops.internal.scheduling;

import org.jspecify.annotations.NullMarked;
