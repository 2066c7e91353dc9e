/**
 * One class for each operation of the paper: when it applies, what it does, and how it is undone.
 * Not part of the API.
 */
@NullMarked
package io.syncplan.ops.internal.rules;

import org.jspecify.annotations.NullMarked;
