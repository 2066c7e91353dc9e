/** The rows of studies by instance and configuration, and what follows from them. Not API. */
@NullMarked
package io.syncplan.cli.internal.study.analysis;

import org.jspecify.annotations.NullMarked;
