package io.syncplan.reductions.internal;

import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;

/** The format of a problem whose embeddings are nothing but the rotations of its graph. */
public interface RotationFormat<P extends Problem<RotationSystem>>
    extends ProblemFormat<P, RotationSystem> {
  @Override
  default RotationSystem readEmbedding(P problem, JsonIn embedding) {
    return embedding.rotations(problem.graph());
  }

  @Override
  default void writeEmbedding(P problem, RotationSystem embedding, JsonOut out) {
    out.rotations(embedding);
  }
}
