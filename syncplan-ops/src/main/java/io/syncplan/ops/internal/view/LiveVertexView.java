package io.syncplan.ops.internal.view;

import io.syncplan.ops.EdgeView;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.VertexView;
import java.util.List;
import java.util.Optional;

/** The view of a vertex. */
record LiveVertexView(Views views, int id) implements VertexView {
  @Override
  public String name() {
    return views.instance.names().vertex(id);
  }

  @Override
  public int degree() {
    return views.instance.graph().degree(id);
  }

  @Override
  public List<EdgeView> edges() {
    return LiveEdgeView.of(views, views.instance.graph().darts(id));
  }

  @Override
  public Optional<PipeView> pipe() {
    return Optional.ofNullable(views.instance.constraints().pipeAt(id)).map(views::of);
  }

  @Override
  public boolean isQVertex() {
    return views.instance.constraints().cellOf(id) >= 0;
  }

  @Override
  public String toString() {
    return name();
  }
}
