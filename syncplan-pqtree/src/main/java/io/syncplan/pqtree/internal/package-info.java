/**
 * The two forms of a PC-tree and the algorithms on them. Not part of the API.
 *
 * <p>A {@code LinkedTree} is changed in place by a {@code Restriction}. Whatever reads a whole tree
 * works on an immutable {@code FlatTree}.
 */
@NullMarked
package io.syncplan.pqtree.internal;

import org.jspecify.annotations.NullMarked;
