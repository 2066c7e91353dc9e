/**
 * The embedding trees of the matched vertices, computed on demand and kept up to date. Not part of
 * the API.
 */
@NullMarked
package io.syncplan.ops.internal.trees;

import org.jspecify.annotations.NullMarked;
