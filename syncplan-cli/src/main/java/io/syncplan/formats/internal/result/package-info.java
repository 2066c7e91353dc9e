/** The parts of a result, as JSON and as text for a person. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.result;

import org.jspecify.annotations.NullMarked;
