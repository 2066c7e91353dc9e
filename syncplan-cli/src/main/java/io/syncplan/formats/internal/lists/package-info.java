/**
 * Lists of edges or neighbours, which have no specification. Where one could mean two graphs, the
 * reader warns or refuses. Not part of the API.
 */
@NullMarked
package io.syncplan.formats.internal.lists;

import org.jspecify.annotations.NullMarked;
