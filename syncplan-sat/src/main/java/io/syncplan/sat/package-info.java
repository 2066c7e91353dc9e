/**
 * 2-SAT in linear time: a {@link io.syncplan.sat.TwoSatSolver} answers a {@link
 * io.syncplan.sat.Formula} with an assignment or with a chain of implications that refutes it.
 */
@NullMarked
package io.syncplan.sat;

import org.jspecify.annotations.NullMarked;
