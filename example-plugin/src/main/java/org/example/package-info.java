/** A scheduler and a rule, as a plug-in would bring them. */
@NullMarked
package org.example;

import org.jspecify.annotations.NullMarked;
