/**
 * Reads and writes instances and embeddings: JSON for every problem, and the graph files of other
 * tools. Unless the caller names a format, the content decides it, never the file's name.
 */
@NullMarked
package io.syncplan.formats;

import org.jspecify.annotations.NullMarked;
