package io.syncplan.drawing.internal.figure;

import com.google.common.collect.Sets;
import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import java.util.List;
import java.util.Set;

/** How an edge is shown, with the ids of its ends. */
public record Link(String id, String source, String target, String label, Set<Trait> traits) {
  /** What sets an edge apart from a plain line. */
  public enum Trait {
    ARROW_AT_TARGET,
    ARROW_AT_SOURCE,
    BOLD,
    /** It is no part of the embedding. Only such an edge crosses anything. */
    MISFIT
  }

  private static final double LINE_WIDTH = 130;

  public static Link of(Graph graph, int edge, Labels labels) {
    String id = graph.edgeId(edge);
    String source = graph.vertexId(graph.source(edge));
    String target = graph.vertexId(graph.target(edge));
    var link = new Link(id, source, target, labels.textAlong(id), Set.of());
    link = labels.isDirected(id) ? link.with(Trait.ARROW_AT_TARGET) : link;
    return labels.pointsBack(id) ? link.with(Trait.ARROW_AT_SOURCE) : link;
  }

  public Link with(Trait trait) {
    return new Link(id, source, target, label, Sets.union(traits, Set.of(trait)).immutableCopy());
  }

  public boolean directed() {
    return traits.contains(Trait.ARROW_AT_TARGET);
  }

  public boolean back() {
    return traits.contains(Trait.ARROW_AT_SOURCE);
  }

  public boolean bold() {
    return traits.contains(Trait.BOLD);
  }

  public boolean misfit() {
    return traits.contains(Trait.MISFIT);
  }

  /** The lines of its label, if it has one. */
  public List<String> lines() {
    return Text.tidy(label).isEmpty() ? List.of() : Text.block(label, LINE_WIDTH);
  }

  public Ink ink() {
    int colour = misfit() ? Palette.ALERT : bold() ? 0x111111 : 0x555555;
    return new Ink(Ink.NONE, colour, bold() ? 3.4 : misfit() ? 1.7 : 1.3, misfit() ? 5 : 0);
  }
}
