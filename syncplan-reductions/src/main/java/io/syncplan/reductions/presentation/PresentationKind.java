package io.syncplan.reductions.presentation;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The problem {@code presentation}. Stored proofs depend on the order of its reduction's edges. */
public final class PresentationKind
    implements ProblemKind<Presentation, Map<String, List<Integer>>> {
  /** The kind has no state. */
  public PresentationKind() {}

  @Override
  public String name() {
    return "presentation";
  }

  @Override
  public Class<Presentation> type() {
    return Presentation.class;
  }

  /**
   * The link, with a pipe between x+ and x-. A matched vertex may have no loop, so each corner is
   * subdivided, and its halves are named after their letters: "3+" is letter 3 at its plus node.
   */
  @Override
  public Reduced<Map<String, List<Integer>>> reduce(Presentation problem) {
    SyncPlanInstance.Builder builder = SyncPlanInstance.builder();
    for (Map.Entry<String, List<Integer>> generator : problem.occurrences().entrySet()) {
      String x = generator.getKey();
      List<Integer> letters = generator.getValue();
      for (int letter : letters) {
        builder.edge(letter + "+", x + "+", "corner" + Graph.edgeOf(problem.plusDart(letter)));
        builder.edge(letter + "-", x + "-", "corner" + Graph.edgeOf(problem.minusDart(letter)));
      }
      builder.pipe(x + "+", x + "-", halves(letters, "+"), halves(letters, "-"));
    }
    SyncPlanInstance instance = builder.build();
    return new Reduced<Map<String, List<Integer>>>(
            instance,
            embedding -> orders(problem, embedding),
            (vertex, labels) ->
                Optional.of(instance.graph().vertexId(vertex))
                    .filter(id -> !id.startsWith("corner"))
                    .map(id -> "generator '" + id.charAt(0) + "'"))
        .withSolutionAt(vertex -> true);
  }

  private static List<String> halves(List<Integer> letters, String sign) {
    return letters.stream().map(letter -> letter + sign).toList();
  }

  private static Map<String, List<Integer>> orders(Presentation problem, RotationSystem reduced) {
    var orders = new TreeMap<String, List<Integer>>();
    for (String x : problem.occurrences().keySet()) {
      orders.put(
          x,
          reduced.rotation(x + "+").stream()
              .map(id -> Integer.valueOf(id.replace("+", "")))
              .toList());
    }
    return orders;
  }

  @Override
  public List<List<Part>> parts(Presentation problem) {
    return List.of(problem.relators().stream().map(word -> Part.of("relator", word)).toList());
  }

  /** Copies of a relator can lie side by side, so one is kept for all. */
  @Override
  public Presentation without(Presentation problem, Set<Part> parts) {
    return new Presentation(less(problem, parts).relators().stream().distinct().toList());
  }

  @Override
  public Presentation less(Presentation problem, Set<Part> parts) {
    return new Presentation(
        problem.relators().stream()
            .filter(word -> !parts.contains(Part.of("relator", word)))
            .toList());
  }

  @Override
  public Presentation generate(GeneratorSettings settings) {
    return new RandomDiagram(settings).presentation();
  }

  @Override
  public Optional<ProblemFormat<Presentation, Map<String, List<Integer>>>> format() {
    return Optional.of(new PresentationFormat());
  }

  @Override
  public Optional<Painter<Presentation, Map<String, List<Integer>>>> painter() {
    return Optional.of(PresentationKind::paint);
  }

  /** The link, with a colour for each generator, and each letter's number at both its nodes. */
  private static void paint(
      Presentation problem,
      Optional<Map<String, List<Integer>>> orders,
      Labels labels,
      Canvas canvas) {
    Graph link = problem.graph();
    Canvas.Panel panel = canvas.graph("", link, orders.map(problem::rotations), labels);
    int colour = 0;
    for (List<Integer> letters : problem.occurrences().values()) {
      for (int letter : letters) {
        for (int dart : new int[] {problem.plusDart(letter), problem.minusDart(letter)}) {
          panel.colour(link.vertexOf(dart), colour, false);
          panel.number(dart, letter);
        }
      }
      colour++;
    }
    canvas.note(String.join(", ", problem.relators()));
  }
}
