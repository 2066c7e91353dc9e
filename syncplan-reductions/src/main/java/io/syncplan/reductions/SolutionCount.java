package io.syncplan.reductions;

import java.math.BigInteger;

/**
 * How many solutions a problem has.
 *
 * @param count their number, or a lower bound
 * @param exact false if a limit or a cancellation ended the search
 */
public record SolutionCount(BigInteger count, boolean exact) {}
