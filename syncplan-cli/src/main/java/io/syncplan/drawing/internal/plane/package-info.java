/**
 * A plane graph with a node at each crossing, and the search that removes crossings from it. Not
 * part of the API.
 */
@NullMarked
package io.syncplan.drawing.internal.plane;

import org.jspecify.annotations.NullMarked;
