package io.syncplan.reductions.internal.proof.narrator;

import io.syncplan.reductions.internal.proof.ProofStep;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/**
 * A checker of the narrator's own, which it steps through a proof to see what each step does.
 *
 * @param apply takes one step
 * @param dartCount the number of darts so far
 * @param vertexOf an object that stands for the vertex of a dart
 * @param dartsAt the darts of that vertex, in the checker's order
 * @param mate the dart that a pipe matches a dart with, or a negative number
 */
public record CheckerView(
    Consumer<ProofStep> apply,
    IntSupplier dartCount,
    IntFunction<Object> vertexOf,
    IntFunction<int[]> dartsAt,
    IntUnaryOperator mate) {}
