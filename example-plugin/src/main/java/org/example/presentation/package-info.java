/** The problem {@code presentation}: is a group presentation thickenable? */
@NullMarked
package org.example.presentation;

import org.jspecify.annotations.NullMarked;
