/** What the readers and writers of DOT, GML and GraphML share. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
