/** What a study runs, the processes that run it, and the folder that keeps its rows. */
@NullMarked
package io.syncplan.studies.internal.run;

import org.jspecify.annotations.NullMarked;
