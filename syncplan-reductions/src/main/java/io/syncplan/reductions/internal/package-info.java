/** What several reductions and generators share. Not part of the API. */
@NullMarked
package io.syncplan.reductions.internal;

import org.jspecify.annotations.NullMarked;
