/** Writes a drawing in the format that is asked for. Not part of the API. */
@NullMarked
package io.syncplan.cli.internal.export;

import org.jspecify.annotations.NullMarked;
