/** What each problem looks like: one painter for each. Not part of the API. */
@NullMarked
package io.syncplan.drawing.internal;

import org.jspecify.annotations.NullMarked;
