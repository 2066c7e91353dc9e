/** Experiments: what to run, the processes that run it, and the folder of results. Not API. */
@NullMarked
package io.syncplan.cli.internal.study;

import org.jspecify.annotations.NullMarked;
