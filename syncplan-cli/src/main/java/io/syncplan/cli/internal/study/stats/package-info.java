/** Intervals, tests and fits on plain numbers. Not API. */
@NullMarked
package io.syncplan.cli.internal.study.stats;

import org.jspecify.annotations.NullMarked;
