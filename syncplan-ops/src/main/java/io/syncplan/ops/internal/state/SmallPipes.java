package io.syncplan.ops.internal.state;

/** What becomes of two matched vertices of degree below 4, which never get a {@link LivePipe}. */
public interface SmallPipes {
  void convert(WorkingInstance instance, int u, int v);
}
