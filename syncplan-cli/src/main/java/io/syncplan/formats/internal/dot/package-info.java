/** Reads and writes Graphviz's DOT. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.dot;

import org.jspecify.annotations.NullMarked;
