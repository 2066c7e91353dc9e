/** From bytes to text, and from text to the reader for its format. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal;

import org.jspecify.annotations.NullMarked;
