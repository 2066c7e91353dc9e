/** The implication graph and the searches on it. Not part of the API. */
@NullMarked
package io.syncplan.sat.internal;

import org.jspecify.annotations.NullMarked;
