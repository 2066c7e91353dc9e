/** The JSON form of instances and embeddings, one class for each problem. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.json;

import org.jspecify.annotations.NullMarked;
