/** The measurements behind {@code syncplan benchmark}. Not part of the API. */
@NullMarked
package io.syncplan.cli.internal.benchmark;

import org.jspecify.annotations.NullMarked;
