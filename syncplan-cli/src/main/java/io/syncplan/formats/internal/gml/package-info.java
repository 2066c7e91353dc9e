/** Reads and writes GML. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.gml;

import org.jspecify.annotations.NullMarked;
