/**
 * Experiments on schedulers, variants and rules. A {@link io.syncplan.studies.Study} says what to
 * run, and running it gives a {@link io.syncplan.studies.StudyReport} with a row for each run.
 */
@NullMarked
package io.syncplan.studies;

import org.jspecify.annotations.NullMarked;
