/**
 * Reads and writes instances and embeddings: JSON for every problem, and GML, GraphML, DOT, OFF,
 * edge lists and graph6 from other tools. The content decides the format, never the file's name.
 */
@NullMarked
package io.syncplan.formats;

import org.jspecify.annotations.NullMarked;
