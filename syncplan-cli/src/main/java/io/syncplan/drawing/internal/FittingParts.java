package io.syncplan.drawing.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;

/**
 * A canvas that only keeps the embeddings which it is given. Painted with a repaired instance, it
 * then tells each panel of the whole instance how to embed the edges that fit.
 */
final class FittingParts extends BlankCanvas {
  /** Orders on levels, and the graph whose edges they place. */
  record LevelOrders(Graph graph, LevelEmbedding embedding) {}

  private final Map<String, Queue<RotationSystem>> rotations = new HashMap<>();
  final Queue<ClusteredEmbedding> clusters = new ArrayDeque<>();
  final Queue<LevelOrders> levels = new ArrayDeque<>();
  final Queue<SefeEmbedding> pairs = new ArrayDeque<>();

  /** Takes out the embedding of the next panel with this title. */
  Optional<RotationSystem> take(String title) {
    return Optional.ofNullable(rotations.get(title)).map(Queue::poll);
  }

  @Override
  public Panel graph(String title, Graph graph, Optional<RotationSystem> embedding, Labels labels) {
    embedding.ifPresent(rotations.computeIfAbsent(title, first -> new ArrayDeque<>())::add);
    return this;
  }

  @Override
  public void clusters(
      ClusteredGraph graph, Optional<ClusteredEmbedding> embedding, Labels labels) {
    embedding.ifPresent(clusters::add);
  }

  @Override
  public void levels(LevelGraph graph, Optional<LevelEmbedding> embedding, Labels labels) {
    embedding.ifPresent(orders -> levels.add(new LevelOrders(graph.graph(), orders)));
  }

  @Override
  public void pair(SefeInstance graphs, Optional<SefeEmbedding> embedding, Labels labels) {
    embedding.ifPresent(pairs::add);
  }
}
