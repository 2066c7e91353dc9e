package io.syncplan.formats;

import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.ops.Listener;
import io.syncplan.ops.RuleStep;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/** Writes each operation as a line of JSON, and repeats the runs of such lines. */
public final class Trace implements Listener {
  static final int FORMAT = 1;

  private final Writer out;
  private int run = -1;

  /** A listener that writes to {@code out}. */
  public Trace(Writer out) {
    this.out = out;
  }

  @Override
  public void started(SolverState state) {
    run++;
  }

  @Override
  public void applied(Step step, SolverState state) {
    write(
        state,
        step.pipe(),
        json -> {
          json.key("operation").value(step.operation().name());
          json.key("case").value(step.operationCase().key());
          json.key("degree").value(step.degree()).key("blockSize").value(step.blockSize());
          writeEffect(step.potentialBefore(), state, step.nanos(), step.treesComputed(), json);
        });
  }

  @Override
  public void ruleApplied(RuleStep step, SolverState state) {
    write(
        state,
        step.pipe(),
        json -> {
          json.key("rule").value(step.rule());
          json.key("degree").value(step.degree()).key("blockSize").value(step.blockSize());
          writeEffect(step.potentialBefore(), state, step.nanos(), step.treesComputed(), json);
        });
  }

  private static void writeEffect(
      long before, SolverState after, long nanos, List<Step.End> trees, JsonOut json) {
    json.key("potentialBefore").value(before).key("potentialAfter").value(after.potential());
    json.key("nanos").value(nanos).key("treesComputed").array(trees, end -> write(end, json));
  }

  private void write(SolverState state, int pipe, Consumer<JsonOut> rest) {
    String line =
        JsonWriter.line(
            json -> {
              json.key("format").value(FORMAT).key("run").value(run);
              rest.accept(json.key("step").value(state.stepCount()).key("pipe").value(pipe));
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

  /**
   * A library that repeats the runs of a trace, one after the other.
   *
   * @param name what messages call the trace
   * @param warnings is told of each run that ends after another number of steps than recorded
   * @throws FormatException if the trace is not valid
   */
  public static SyncPlan.Builder replaying(
      SyncPlan.Builder library, String name, InputStream trace, Consumer<String> warnings) {
    var replay = new TraceReplay(Source.read(name, trace), warnings);
    return library.scheduler(replay).listener(replay);
  }

  /** Whether a run has begun. */
  public boolean hasRun() {
    return run >= 0;
  }
}
