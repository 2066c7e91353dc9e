/** Helpers that the syncplan modules share. Not part of the API. */
@NullMarked
package io.syncplan.model.internal;

import org.jspecify.annotations.NullMarked;
