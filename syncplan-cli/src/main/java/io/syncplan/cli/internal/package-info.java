/** The commands, one class for each. Not part of the API. */
@NullMarked
package io.syncplan.cli.internal;

import org.jspecify.annotations.NullMarked;
