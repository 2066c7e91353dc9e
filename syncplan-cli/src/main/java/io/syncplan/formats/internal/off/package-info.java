/** Reads meshes in the Object File Format. Not part of the API. */
@NullMarked
package io.syncplan.formats.internal.off;

import org.jspecify.annotations.NullMarked;
