package io.syncplan.drawing.internal;

import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import java.util.Optional;

/** A canvas that ignores all that a subclass does not take up. */
abstract class BlankCanvas implements Canvas, Canvas.Panel {
  @Override
  public void clusters(
      ClusteredGraph graph, Optional<ClusteredEmbedding> embedding, Labels labels) {}

  @Override
  public void levels(LevelGraph graph, Optional<LevelEmbedding> embedding, Labels labels) {}

  @Override
  public void pair(SefeInstance graphs, Optional<SefeEmbedding> embedding, Labels labels) {}

  @Override
  public void note(String text) {}

  @Override
  public void label(int vertex, String text) {}

  @Override
  public void colour(int vertex, int group, boolean square) {}

  @Override
  public void number(int dart, int number) {}

  @Override
  public void embolden(String edgeId) {}

  @Override
  public void tie(int vertex, int dart, int otherVertex, int otherDart) {}
}
