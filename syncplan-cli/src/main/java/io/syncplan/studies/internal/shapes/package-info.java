/** Generators of yes-instances that are hard for a careless solver. */
@NullMarked
package io.syncplan.studies.internal.shapes;

import org.jspecify.annotations.NullMarked;
