package io.syncplan.formats.internal.numbered;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.regex.Pattern;

/**
 * Reads the graphs of the DIMACS challenges, and those of PACE, whose edges have no letter. Each
 * edge or arc in the file is an edge.
 */
public final class DimacsReader {
  private static final String COMMENT_MARKS = "cC#%";
  private static final Pattern PROBLEM =
      Pattern.compile("[pP]\\s++[A-Za-z][\\w-]*+(\\s++\\d++){2}");

  private final Source source;
  private final Lines lines;

  public DimacsReader(Source source) {
    this.source = source;
    lines = new Lines(source, COMMENT_MARKS);
  }

  public static boolean recognises(Source source) {
    var lines = new Lines(source, COMMENT_MARKS);
    return lines.advance() && PROBLEM.matcher(lines.text()).lookingAt();
  }

  public InstanceFile read() {
    if (!lines.advance() || !PROBLEM.matcher(lines.text()).matches()) {
      throw lines.error("expected a line such as 'p edge 5 10', with the vertices and the edges");
    }
    int problemOffset = lines.offset();
    NumberLine problem = NumberLine.of(lines);
    if (problem.word(1).matches("w?cnf|hs|htd")) {
      throw lines.error("this is a formula or a hypergraph, which is not read");
    }
    var graph = new NumberedGraph(problem.natural(2, "the number of vertices"), 1, lines::error);
    long announced = problem.natural(3, "the number of edges");
    graph.requireRoomFor(announced);
    while (lines.advance()) {
      NumberLine line = NumberLine.of(lines);
      switch (line.word(0)) {
        case "e", "E" -> graph.edge(line.natural(1, "a vertex"), line.natural(2, "a vertex"));
        case "a", "A" -> graph.arc(line.natural(1, "a vertex"), line.natural(2, "a vertex"));
        case "n", "N", "v", "d", "x" -> {} // Weights, terminals, coordinates and parameters.
        case "p", "P" -> throw lines.error("a second graph; a DIMACS file holds one");
        default -> {
          graph.edge(line.natural(0, "an edge"), line.natural(1, "a vertex"));
          line.requireEndAt(2);
        }
      }
    }
    compareCounts(announced, graph.edgeCount(), problemOffset);
    return graph.build(source.warnings());
  }

  /** Some of the published files count each edge twice. */
  private void compareCounts(long announced, int found, int offset) {
    String mismatch = "this line announces %d edges, but %d follow".formatted(announced, found);
    if (found < announced && 2L * found != announced) {
      throw source.error(offset, mismatch + "; is the file cut off?");
    }
    if (found != announced) {
      source.warn(offset, mismatch);
    }
  }
}
