/**
 * The JSON form of instances and embeddings, around what each problem adds. Not part of the API.
 */
@NullMarked
package io.syncplan.formats.internal.json;

import org.jspecify.annotations.NullMarked;
