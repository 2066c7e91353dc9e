/**
 * Clustered planarity: can a graph be drawn without crossings so that each cluster is a disc, which
 * holds exactly its vertices and whose boundary no edge crosses twice? It reduces to Synchronized
 * Planarity through the CD-tree.
 */
@NullMarked
package io.syncplan.reductions.clustered;

import org.jspecify.annotations.NullMarked;
