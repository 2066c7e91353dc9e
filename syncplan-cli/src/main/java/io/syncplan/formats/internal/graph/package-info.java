/** The graph files of other tools. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
