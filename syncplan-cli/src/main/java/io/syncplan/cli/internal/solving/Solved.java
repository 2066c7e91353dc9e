package io.syncplan.cli.internal.solving;

import io.syncplan.formats.internal.InputFormat;
import io.syncplan.reductions.Labels;
import org.jspecify.annotations.Nullable;

/**
 * A result with all that its printing needs.
 *
 * @param format null if no more than the verdict is to be shown
 * @param input the line that held the instance, if it had one of its own
 */
public record Solved(
    ResultPrinter.Place place,
    @Nullable InputFormat format,
    Result result,
    Labels labels,
    String input) {}
