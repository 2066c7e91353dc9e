/** The formats of generators and collections, which number their vertices. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.numbered;

import org.jspecify.annotations.NullMarked;
