package io.syncplan.formats.internal.json;

import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKind;
import java.util.List;
import java.util.Map;

/** The JSON reader and writer of one problem. {@link ProblemFormats} lists them all. */
public interface ProblemFormat<P extends Problem<E>, E> {
  /** The problem, which has the name and the type. */
  ProblemKind<P, E> kind();

  default String name() {
    return kind().name();
  }

  /** The keys of an instance, besides those that every problem has. */
  List<String> keys();

  P read(JsonValue instance);

  /** Writes the members that {@link #keys} names. */
  void write(P problem, JsonOut out);

  /** How many constraints an instance has, under their plural names. */
  Map<String, Integer> counts(P problem);

  E readEmbedding(P problem, JsonValue embedding);

  void writeEmbedding(P problem, E embedding, JsonOut out);
}
