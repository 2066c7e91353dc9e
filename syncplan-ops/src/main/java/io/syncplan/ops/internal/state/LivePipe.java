package io.syncplan.ops.internal.state;

/** A pipe of degree 4 or more in the working instance. None of this changes while it lives. */
public final class LivePipe {
  private final int id;
  private final int u;
  private final int v;
  private final int degree;
  private final boolean isUCutVertex;
  private final boolean isVCutVertex;

  LivePipe(int id, int u, int v, WorkingGraph graph, BlockTracker blocks) {
    this.id = id;
    this.u = u;
    this.v = v;
    degree = graph.degree(u);
    isUCutVertex = blocks.isCutVertex(u);
    isVCutVertex = blocks.isCutVertex(v);
  }

  /** Pipes are numbered as they arise. */
  public int id() {
    return id;
  }

  public int u() {
    return u;
  }

  public int v() {
    return v;
  }

  public int end(PipeSide side) {
    return side == PipeSide.U ? u : v;
  }

  public int otherEnd(int end) {
    return u + v - end;
  }

  public int degree() {
    return degree;
  }

  public boolean isCutVertex(int end) {
    return end == u ? isUCutVertex : isVCutVertex;
  }

  public boolean joinsCutVertices() {
    return isUCutVertex && isVCutVertex;
  }
}
