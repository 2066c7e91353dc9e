/** Synchronized Planarity itself, as one problem among the others. */
@NullMarked
package io.syncplan.reductions.sync;

import org.jspecify.annotations.NullMarked;
