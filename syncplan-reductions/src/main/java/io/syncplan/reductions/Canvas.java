package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import java.util.Optional;

/**
 * A page of panels, each of which lays out one graph. A panel without an embedding shows any, of as
 * many edges as fit. Only syncplan implements this.
 */
public interface Canvas {
  /** After this many groups the colours repeat. */
  int COLOURS = 7;

  /** Adds a panel with a graph, framed under a title unless that is empty. */
  Panel graph(String title, Graph graph, Optional<RotationSystem> rotations, Labels labels);

  /** Adds a panel with clusters as nested rectangles. Without an embedding, a minimal core. */
  void clusters(ClusteredGraph graph, Optional<ClusteredEmbedding> embedding, Labels labels);

  /** Adds a panel with levels as lines or circles. Without an embedding, a minimal core. */
  void levels(LevelGraph graph, Optional<LevelEmbedding> embedding, Labels labels);

  /** Adds a paragraph under the panels. */
  void note(String text);

  /** The looks of one graph's parts. */
  interface Panel {
    /** Shows a vertex under this text. */
    void label(int vertex, String text);

    /** Gives a vertex the colour of a group, from 0; as a square, if it is a Q-vertex. */
    void colour(int vertex, int group, boolean square);

    /** Puts a number on a dart, in the colour of its vertex. */
    void number(int dart, int number);

    /** Draws an edge bold. */
    void embolden(String edgeId);
  }
}
