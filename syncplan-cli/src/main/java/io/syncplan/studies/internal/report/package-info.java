/** Groups the rows of studies by instance and configuration, and reports what follows. */
@NullMarked
package io.syncplan.studies.internal.report;

import org.jspecify.annotations.NullMarked;
