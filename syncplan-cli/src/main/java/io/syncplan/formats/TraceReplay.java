package io.syncplan.formats;

import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.ops.ForwardingScheduler;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.RuleStep;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import io.syncplan.reductions.JsonIn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The strategy that repeats the runs of a trace, one after the other, and tells where they part.
 */
final class TraceReplay implements SchedulerFactory, Listener {
  /** The steps of one run. */
  private record Recorded(List<Step> steps, List<RuleStep> ruleSteps) {
    Recorded() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    int size() {
      return steps.size() + ruleSteps.size();
    }
  }

  private final String name;
  private final Map<Integer, Recorded> runs = new HashMap<>();
  private final Consumer<String> warnings;
  private int run;
  private Recorded recorded = new Recorded();
  private int applied;

  TraceReplay(Source trace, Consumer<String> warnings) {
    name = trace.name();
    this.warnings = warnings;
    for (var lines = new Lines(trace, ""); lines.advance(); ) {
      JsonValue json = JsonValue.ofLine(lines);
      json.requireFormat(Trace.FORMAT);
      add(json, runs.computeIfAbsent(json.get("run").integer(), number -> new Recorded()));
    }
  }

  private static void add(JsonIn json, Recorded to) {
    int pipe = json.get("pipe").integer();
    int degree = json.get("degree").integer();
    int size = json.get("blockSize").integer();
    long before = json.get("potentialBefore").wholeNumber();
    long after = json.get("potentialAfter").wholeNumber();
    long nanos = json.get("nanos").wholeNumber();
    List<Step.End> trees = json.list("treesComputed").stream().map(TraceReplay::end).toList();
    if (json.find("rule").isPresent()) {
      String rule = json.get("rule").string();
      to.ruleSteps.add(
          new RuleStep(to.size(), pipe, rule, degree, size, before, after, nanos, trees));
    } else {
      Operation operation = named(json.get("operation"), Operation.values(), Operation::name);
      OperationCase which = named(json.get("case"), OperationCase.values(), OperationCase::key);
      to.steps.add(new Step(pipe, operation, which, degree, size, before, after, nanos, trees));
    }
  }

  private static Step.End end(JsonIn json) {
    String end = named(json.get("end"), new String[] {"u", "v"}, word -> word);
    return new Step.End(json.get("pipe").integer(), end.equals("u"));
  }

  private static <T> T named(JsonIn name, T[] values, Function<T, String> nameOf) {
    List<String> names = Stream.of(values).map(nameOf).toList();
    if (!names.contains(name.string())) {
      throw name.error("expected one of " + names + ", but found " + Source.quote(name.string()));
    }
    return values[names.indexOf(name.string())];
  }

  @Override
  public String name() {
    return "replay";
  }

  @Override
  public Scheduler create(long seed) {
    recorded = runs.getOrDefault(run++, new Recorded());
    applied = 0;
    return new ForwardingScheduler(Schedulers.replaying(recorded.steps(), recorded.ruleSteps())) {
      @Override
      public PipeView nextPipe(SolverState state) {
        return fitting(() -> super.nextPipe(state));
      }

      @Override
      public Operation operationFor(PipeView pipe) {
        return fitting(() -> super.operationFor(pipe));
      }
    };
  }

  private <T> T fitting(Supplier<T> choice) {
    try {
      return choice.get();
    } catch (IllegalArgumentException misfit) {
      throw new FormatException(name + ": " + misfit.getMessage());
    }
  }

  @Override
  public void ruleApplied(RuleStep step, SolverState state) {
    applied++;
  }

  @Override
  public void applied(Step step, SolverState state) {
    applied++;
  }

  @Override
  public void finished() {
    if (applied != recorded.size()) {
      warnings.accept(
          "%s: the trace has %d steps for this run, which took %d"
              .formatted(name, recorded.size(), applied));
    }
  }
}
