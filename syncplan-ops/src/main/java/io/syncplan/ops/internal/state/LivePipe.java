package io.syncplan.ops.internal.state;

/**
 * A pipe of degree 4 or more in the working instance. None of this changes while it lives.
 *
 * @param id pipes are numbered as they arise
 */
public record LivePipe(
    int id, int u, int v, int degree, boolean isUCutVertex, boolean isVCutVertex) {

  public int end(PipeSide side) {
    return side == PipeSide.U ? u : v;
  }

  public int otherEnd(int end) {
    return u + v - end;
  }

  public boolean isCutVertex(int end) {
    return end == u ? isUCutVertex : isVCutVertex;
  }

  public boolean joinsCutVertices() {
    return isUCutVertex && isVCutVertex;
  }
}
