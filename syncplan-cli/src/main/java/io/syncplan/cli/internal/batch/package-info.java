/** Solves the instances of many files, and prints their results in order. Not part of the API. */
@NullMarked
package io.syncplan.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
