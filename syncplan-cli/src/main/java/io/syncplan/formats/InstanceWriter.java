package io.syncplan.formats;

import io.syncplan.formats.internal.dot.DotWriter;
import io.syncplan.formats.internal.gml.GmlWriter;
import io.syncplan.formats.internal.graph.Decoration;
import io.syncplan.formats.internal.graphml.GraphmlWriter;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import java.io.Writer;

/** Writes instances so that reading them gives the same ids and constraints. Immutable. */
public final class InstanceWriter {
  private final ProblemKinds kinds;

  private InstanceWriter(ProblemKinds kinds) {
    this.kinds = kinds;
  }

  /** A writer for these problems. */
  public static InstanceWriter of(ProblemKinds kinds) {
    return new InstanceWriter(kinds);
  }

  /**
   * Writes one instance.
   *
   * @throws FormatException before anything is written, if the format cannot hold the instance
   */
  public void write(InstanceFile file, Format format, Writer out) throws IOException {
    switch (format) {
      case JSON -> JsonInstances.write(file, kinds, out);
      case GML -> new GmlWriter(file, out).write();
      case GRAPHML -> new GraphmlWriter(file, Decoration.NONE, out).write();
      case DOT -> new DotWriter(file, Decoration.NONE, out).write();
    }
    out.flush();
  }

  /** An instance as one line of JSON with its line break, for a file of many. */
  public String line(Problem<?> problem) {
    return JsonInstances.line(problem, kinds);
  }
}
