package io.syncplan.drawing.internal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;

/** Labels that add its id to each vertex whose label another has too. */
public final class DistinctLabels implements Labels {
  private static final String VERTEX = "vertex";

  private final Labels labels;
  private final Multiset<String> uses = HashMultiset.create();

  public DistinctLabels(Graph graph, Labels labels) {
    this.labels = labels;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      uses.add(Text.tidy(labels.of(VERTEX, graph.vertexId(vertex))));
    }
  }

  @Override
  public String of(String kind, String id) {
    String label = labels.of(kind, id);
    boolean repeated = kind.equals(VERTEX) && uses.count(Text.tidy(label)) > 1;
    return repeated && !label.equals(id) ? label + " [" + id + "]" : label;
  }

  @Override
  public boolean isDirected(String edgeId) {
    return labels.isDirected(edgeId);
  }
}
