/**
 * The front door of the library: {@link io.syncplan.reductions.SyncPlan} solves, reduces, explains
 * and generates the problems in the packages below this one.
 */
@NullMarked
package io.syncplan.reductions;

import org.jspecify.annotations.NullMarked;
