/** Lists and counts all embeddings of a reduced instance. Not part of the API. */
@NullMarked
package io.syncplan.reductions.internal.listing;

import org.jspecify.annotations.NullMarked;
