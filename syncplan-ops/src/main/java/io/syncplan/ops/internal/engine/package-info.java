/** The main loop and the phases of a run. It knows no operation by name. Not part of the API. */
@NullMarked
package io.syncplan.ops.internal.engine;

import org.jspecify.annotations.NullMarked;
