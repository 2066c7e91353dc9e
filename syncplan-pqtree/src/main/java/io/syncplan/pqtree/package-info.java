/**
 * PC-trees, which represent the cyclic orders in which given sets are consecutive.
 *
 * <p>{@link io.syncplan.pqtree.PcTree} has a fixed set of leaves, and in {@link
 * io.syncplan.pqtree.VertexAddition} they come and go. A PQ-tree is a PC-tree with one more leaf,
 * at which the orders are cut open: {@link io.syncplan.pqtree.ConsecutiveOnes} works that way.
 */
@NullMarked
package io.syncplan.pqtree;

import org.jspecify.annotations.NullMarked;
