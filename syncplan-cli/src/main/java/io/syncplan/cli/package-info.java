/** The entry point of the command line. Its API is the commands and their flags. */
@NullMarked
package io.syncplan.cli;

import org.jspecify.annotations.NullMarked;
