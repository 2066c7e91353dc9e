/** Loads schedulers, rules and problems from jars, and finds them by the names that users type. */
@NullMarked
package io.syncplan.plugins;

import org.jspecify.annotations.NullMarked;
