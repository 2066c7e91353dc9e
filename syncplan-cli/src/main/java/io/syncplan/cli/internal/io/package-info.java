/** Standard streams, output files and exit statuses. Not part of the API. */
@NullMarked
package io.syncplan.cli.internal.io;

import org.jspecify.annotations.NullMarked;
