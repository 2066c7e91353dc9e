package io.syncplan.ops.internal.view;

import io.syncplan.model.Graph;
import io.syncplan.ops.EdgeView;
import io.syncplan.ops.VertexView;
import java.util.Arrays;
import java.util.List;

/** The view of a dart. */
public record LiveEdgeView(Views views, int dart) implements EdgeView {
  public static List<EdgeView> of(Views views, int[] darts) {
    views.spend(darts.length);
    return Arrays.stream(darts).<EdgeView>mapToObj(dart -> new LiveEdgeView(views, dart)).toList();
  }

  /** The dart of an edge that a plug-in hands back. */
  public static int dartOf(Views views, EdgeView edge) {
    if (edge instanceof LiveEdgeView view && view.views == views) {
      return view.dart;
    }
    throw new IllegalArgumentException("edge " + edge + " is not of this run");
  }

  @Override
  public String name() {
    return views.instance.names().edge(Graph.edgeOf(dart));
  }

  @Override
  public VertexView neighbour() {
    return new LiveVertexView(views, views.instance.graph().owner(Graph.twin(dart)));
  }

  @Override
  public EdgeView reversed() {
    return new LiveEdgeView(views, Graph.twin(dart));
  }

  @Override
  public String toString() {
    return name();
  }
}
