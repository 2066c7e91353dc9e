package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import java.util.Optional;

/**
 * A page of panels, each of which lays out one graph. A panel without an embedding takes that of
 * the panel with the same title in a repaired instance, or else any of as many edges as fit. The
 * other edges are routed across those, and marked. Only syncplan implements this.
 */
public interface Canvas {
  /** After this many groups the colours repeat. */
  int COLOURS = 7;

  /** Adds a panel with a graph, framed under a title unless that is empty. */
  Panel graph(String title, Graph graph, Optional<RotationSystem> rotations, Labels labels);

  /** Adds a panel with clusters as nested rectangles. */
  void clusters(ClusteredGraph graph, Optional<ClusteredEmbedding> embedding, Labels labels);

  /** Adds a panel with levels as lines or circles. */
  void levels(LevelGraph graph, Optional<LevelEmbedding> embedding, Labels labels);

  /** Adds a panel for each of two graphs, with the shared graph bold and in the same place. */
  void pair(SefeInstance graphs, Optional<SefeEmbedding> embedding, Labels labels);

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

    /**
     * Sets the components of two vertices into one face, which rotations alone leave open. It is
     * the face that follows a dart counter-clockwise, or any at the vertex for a dart of -1.
     */
    void tie(int vertex, int dart, int otherVertex, int otherDart);
  }
}
