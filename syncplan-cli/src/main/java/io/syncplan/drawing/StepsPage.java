package io.syncplan.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.syncplan.drawing.internal.PanelCanvas;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.formats.Result;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.model.Graph;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Listener;
import io.syncplan.ops.RuleStep;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.sync.SynchronizedKind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the instance after each operation of a run, and makes a page that steps through them. */
public final class StepsPage implements Listener {
  private record Shown(String name, int degree, long potential) {}

  private static final int MAX_EDGES = 500;

  private final List<SyncPlanInstance> instances = new ArrayList<>();
  private final List<Shown> steps = new ArrayList<>();
  private long firstPotential;

  /** A page for the next run, which may have 500 edges in its reduced instance. */
  public StepsPage() {}

  @Override
  public void started(SolverState state) {
    SyncPlanInstance first = state.snapshot();
    if (!instances.isEmpty()) {
      throw new DrawingException("--steps takes one instance");
    }
    if (first.graph().edgeCount() > MAX_EDGES) {
      throw new DrawingException(
          "--steps takes at most %d edges in the reduced instance, and this has %d"
              .formatted(MAX_EDGES, first.graph().edgeCount()));
    }
    instances.add(first);
    firstPotential = state.potential();
  }

  @Override
  public void applied(Step step, SolverState state) {
    add(step.operationCase().key(), step.degree(), state);
  }

  @Override
  public void ruleApplied(RuleStep step, SolverState state) {
    add(step.rule(), step.degree(), state);
  }

  private void add(String name, int degree, SolverState state) {
    steps.add(new Shown(name, degree, state.potential()));
    instances.add(state.snapshot());
  }

  /** Whether a run has been seen. */
  public boolean hasRun() {
    return !instances.isEmpty();
  }

  /** The instance at the start, and after each operation. */
  public List<Picture> pictures() {
    // One painter for all, so that a constraint keeps its colour.
    var painter = new SynchronizedKind().painter().orElseThrow();
    Stream<Figure> figures = instances.stream().map(each -> PanelCanvas.unsolved(painter, each));
    return figures.map(figure -> new Picture(figure, "", List.of())).toList();
  }

  /** The page, which needs no other file. */
  public String html(String title, Result result) {
    // With every "<" escaped, no text can end the script.
    String data = JsonWriter.line(json -> writeData(title, result, json)).replace("<", "\\u003c");
    String scripts = "<script>\nconst data = %s;\n</script>\n<script>\n%s\n</script>";
    return resource("steps.html")
        .replace("<!-- scripts -->", scripts.formatted(data, resource("steps.js")));
  }

  private void writeData(String title, Result result, JsonOut json) {
    json.key("title").value(title).key("verdict").value(result.verdict().toString());
    json.key("reason").value(result.text()).key("potential").value(firstPotential);
    json.key("drawings").array(pictures(), picture -> json.value(picture.svg()));
    json.key("steps").array(steps.size(), i -> json.object(() -> writeStep(i, json)));
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(StepsPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void writeStep(int index, JsonOut json) {
    Shown step = steps.get(index);
    List<List<String>> gone = pipesOf(instances.get(index));
    gone.removeAll(pipesOf(instances.get(index + 1)));
    json.key("case").value(step.name()).key("degree").value(step.degree());
    json.key("potential").value(step.potential()).key("pipes").array(gone, json::strings);
  }

  private static List<List<String>> pipesOf(SyncPlanInstance instance) {
    Graph graph = instance.graph();
    return instance.pipes().stream()
        .map(pipe -> List.of(graph.vertexId(pipe.u()), graph.vertexId(pipe.v())))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
