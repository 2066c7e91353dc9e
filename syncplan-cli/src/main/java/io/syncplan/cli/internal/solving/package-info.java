/** How commands set up and watch a solver: plug-ins, variants, traces. Not part of the API. */
@NullMarked
package io.syncplan.cli.internal.solving;

import org.jspecify.annotations.NullMarked;
