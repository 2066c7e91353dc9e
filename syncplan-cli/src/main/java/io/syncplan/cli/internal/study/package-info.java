/** What a study runs, and in which order. Not API. */
@NullMarked
package io.syncplan.cli.internal.study;

import org.jspecify.annotations.NullMarked;
