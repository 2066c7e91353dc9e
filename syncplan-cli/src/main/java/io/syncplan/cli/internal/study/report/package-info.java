/** Which figures and tables a report has, and the files that it is written to. Not API. */
@NullMarked
package io.syncplan.cli.internal.study.report;

import org.jspecify.annotations.NullMarked;
