/**
 * Trees that restrict an order: their files, their checker and their gadgets. Not part of the API.
 */
@NullMarked
package io.syncplan.reductions.internal.trees;

import org.jspecify.annotations.NullMarked;
