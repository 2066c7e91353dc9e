/**
 * PQ-trees and PC-trees, which represent the linear and the cyclic orders in which given sets are
 * consecutive.
 *
 * <p>{@link io.syncplan.pqtree.RootedPqTree} orders your own elements in a line, and {@link
 * io.syncplan.pqtree.ConsecutiveOnes} the columns of a matrix. Both rest on {@link
 * io.syncplan.pqtree.PcTree}, which has a fixed set of numbered leaves. In {@link
 * io.syncplan.pqtree.VertexAddition} leaves come and go.
 */
@NullMarked
package io.syncplan.pqtree;

import org.jspecify.annotations.NullMarked;
