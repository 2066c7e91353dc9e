/** Time limits that hold in every phase of a command. Not part of the API. */
@NullMarked
package io.syncplan.cli.internal.time;

import org.jspecify.annotations.NullMarked;
