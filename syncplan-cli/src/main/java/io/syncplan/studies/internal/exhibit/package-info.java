/** Plots and tables, and the page and the files that hold them. They know nothing of studies. */
@NullMarked
package io.syncplan.studies.internal.exhibit;

import org.jspecify.annotations.NullMarked;
