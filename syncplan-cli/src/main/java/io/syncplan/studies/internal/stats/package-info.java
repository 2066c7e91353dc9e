/** Ratios, intervals, tests and fits. They know nothing of studies. */
@NullMarked
package io.syncplan.studies.internal.stats;

import org.jspecify.annotations.NullMarked;
