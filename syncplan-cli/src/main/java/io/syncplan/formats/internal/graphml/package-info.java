/** Reads and writes GraphML. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.graphml;

import org.jspecify.annotations.NullMarked;
