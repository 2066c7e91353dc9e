package io.syncplan.cli.internal.solving;

import io.syncplan.formats.internal.json.JsonOut;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes each operation as a line of JSON, and reads such lines back. */
public final class Trace implements Listener {
  private static final int FORMAT = 1;

  private final Writer out;
  private int run = -1;

  public Trace(Writer out) {
    this.out = out;
  }

  @Override
  public void started(SolverState state) {
    run++;
  }

  @Override
  public void applied(Step step, SolverState state) {
    String line =
        JsonOut.line(
            json -> {
              json.key("format").value(FORMAT).key("run").value(run);
              json.key("step").value(state.stepCount()).key("pipe").value(step.pipe());
              json.key("operation").value(step.operation().name());
              json.key("case").value(step.operationCase().key());
              json.key("degree").value(step.degree()).key("blockSize").value(step.blockSize());
              json.key("potentialBefore").value(step.potentialBefore());
              json.key("potentialAfter").value(step.potentialAfter());
              json.key("nanos").value(step.nanos());
              json.key("treesComputed").array(step.treesComputed(), end -> write(end, json));
            });
    try {
      out.write(line + "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void write(Step.End end, JsonOut json) {
    json.object(() -> json.key("pipe").value(end.pipe()).key("end").value(end.isU() ? "u" : "v"));
  }

  public boolean hasRun() {
    return run >= 0;
  }

  /** The steps of each run. */
  static Map<Integer, List<Step>> read(Source trace) {
    var runs = new HashMap<Integer, List<Step>>();
    for (var lines = new Lines(trace, ""); lines.advance(); ) {
      JsonValue json = JsonValue.parse(trace, lines.offset(), trace.endOfLine(lines.offset()));
      json.requireFormat(FORMAT);
      runs.computeIfAbsent(json.get("run").integer(), run -> new ArrayList<>()).add(step(json));
    }
    return runs;
  }

  private static Step step(JsonValue json) {
    return new Step(
        json.get("pipe").integer(),
        named(json.get("operation"), Operation.values(), Operation::name),
        named(json.get("case"), OperationCase.values(), OperationCase::key),
        json.get("degree").integer(),
        json.get("blockSize").integer(),
        json.get("potentialBefore").wholeNumber(),
        json.get("potentialAfter").wholeNumber(),
        json.get("nanos").wholeNumber(),
        json.list("treesComputed").stream().map(Trace::end).toList());
  }

  private static Step.End end(JsonValue json) {
    return new Step.End(
        json.get("pipe").integer(),
        named(json.get("end"), new Boolean[] {true, false}, isU -> isU ? "u" : "v"));
  }

  private static <T> T named(JsonValue name, T[] values, Function<T, String> nameOf) {
    return Arrays.stream(values)
        .filter(value -> nameOf.apply(value).equals(name.string()))
        .findFirst()
        .orElseThrow(
            () ->
                name.error(
                    "expected one of "
                        + Arrays.stream(values).map(nameOf).toList()
                        + ", but found "
                        + Source.quote(name.string())));
  }
}
