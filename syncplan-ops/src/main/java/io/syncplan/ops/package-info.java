/**
 * The solver for Synchronized Planarity, and the interfaces through which its parts can be swapped.
 *
 * <p>The solver applies operations until no pipe is left, embeds what remains (the <em>base
 * case</em>), and undoes the operations on that embedding. A plug-in can be a {@link
 * io.syncplan.ops.Scheduler}, which chooses the operations, a {@link io.syncplan.ops.Rule}, which
 * adds one, or a {@link io.syncplan.ops.Listener}, which watches.
 *
 * <p>These terms are used throughout:
 *
 * <ul>
 *   <li>A <em>dart</em> is one end of an edge. The <em>rotation</em> of a vertex is the cyclic
 *       order of its darts.
 *   <li>A <em>pipe</em> matches the edges of two vertices, its <em>ends</em>, and demands that
 *       their rotations be opposite. A <em>cell</em> is a set of <em>Q-vertices</em>, which all
 *       have a given rotation or all have its reverse.
 *   <li>A <em>block</em> is a maximal biconnected subgraph. A <em>cut-vertex</em> lies in several
 *       blocks, and a <em>block-vertex</em> in one.
 *   <li>The <em>embedding tree</em> of a block-vertex is a PQ-tree of the rotations that it has in
 *       planar embeddings. It is <em>trivial</em> if it allows every rotation.
 *   <li>A <em>bond</em> is a pair of vertices, its <em>poles</em>, between which three or more
 *       <em>branches</em> lie side by side in any order. A vertex with a trivial tree is such a
 *       pole, and the other is its <em>partner pole</em>.
 *   <li>The <em>potential</em> measures what is left to do. A pipe of degree d adds d - 3 to it, or
 *       2d - 7 if both its ends are cut-vertices. Every operation lowers it.
 * </ul>
 */
@NullMarked
package io.syncplan.ops;

import org.jspecify.annotations.NullMarked;
