/** Decoded input that knows its lines and columns, and its limits. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.text;

import org.jspecify.annotations.NullMarked;
