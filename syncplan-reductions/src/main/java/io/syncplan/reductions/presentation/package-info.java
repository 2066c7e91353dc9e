/** The problem {@code presentation}: is the 2-complex of a group presentation thickenable? */
@NullMarked
package io.syncplan.reductions.presentation;

import org.jspecify.annotations.NullMarked;
