/** The processes that run a study, here or on Slurm. Not API. */
@NullMarked
package io.syncplan.cli.internal.study.run;

import org.jspecify.annotations.NullMarked;
