/**
 * Wheels, and SPQR-trees with embedded skeletons, as the trees and the base case both need them.
 * Not part of the API.
 */
@NullMarked
package io.syncplan.ops.internal.skeletons;

import org.jspecify.annotations.NullMarked;
