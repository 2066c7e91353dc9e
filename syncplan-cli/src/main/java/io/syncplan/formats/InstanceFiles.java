package io.syncplan.formats;

import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.dot.DotWriter;
import io.syncplan.formats.internal.gml.GmlWriter;
import io.syncplan.formats.internal.graph.Decoration;
import io.syncplan.formats.internal.graphml.GraphmlWriter;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads and writes instances and embeddings of the built-in problems. Any input may be gzipped, and
 * in UTF-8, UTF-16 or Latin-1.
 */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads the one instance in a file; for {@code X.gml}, together with any {@code X.gml.json}.
   *
   * @throws FormatException if the file cannot be read, or is not one valid instance
   */
  public static InstanceFile read(Path file) {
    return Readers.only(Source.read(file), null, ProblemKinds.BUILT_IN);
  }

  /**
   * Reads the one instance in a file, in the format that {@code --format} knows by this name.
   *
   * @throws FormatException if there is no such format, or the file is not one valid instance in it
   */
  public static InstanceFile read(Path file, String format) {
    return Readers.only(Source.read(file), InputFormat.named(format), ProblemKinds.BUILT_IN);
  }

  /**
   * Reads the one instance in a stream, which messages call {@code name}.
   *
   * @throws FormatException if the stream cannot be read, or is not one valid instance
   */
  public static InstanceFile read(String name, InputStream in) {
    return Readers.only(Source.read(name, in), null, ProblemKinds.BUILT_IN);
  }

  /**
   * Writes an instance so that reading it gives the same ids and clusters.
   *
   * @throws FormatException before anything is written, if the format cannot hold the instance
   */
  public static void write(InstanceFile file, Format format, Writer out) throws IOException {
    switch (format) {
      case JSON -> JsonInstances.write(file, ProblemKinds.BUILT_IN, out);
      case GML -> new GmlWriter(file, out).write();
      case GRAPHML -> new GraphmlWriter(file, Decoration.NONE, out).write();
      case DOT -> new DotWriter(file, Decoration.NONE, out).write();
    }
    out.flush();
  }

  /**
   * Reads all instances in a file: many in the codes of nauty and plantri, and otherwise just one.
   *
   * @throws FormatException if the file cannot be read, or any instance is not valid
   */
  public static List<InstanceFile> readAll(Path file) {
    return all(Readers.open(Source.read(file), null, ProblemKinds.BUILT_IN));
  }

  /**
   * Reads all instances in a file, in the format that {@code --format} knows by this name.
   *
   * @throws FormatException if there is no such format, or any instance is not valid in it
   */
  public static List<InstanceFile> readAll(Path file, String format) {
    return all(Readers.open(Source.read(file), InputFormat.named(format), ProblemKinds.BUILT_IN));
  }

  private static List<InstanceFile> all(Readers.Contents contents) {
    var instances = new ArrayList<InstanceFile>();
    contents.entries().forEachRemaining(entry -> instances.add(entry.instance().get()));
    return List.copyOf(instances);
  }

  /**
   * Reads what {@link #writeEmbedding} wrote, for {@link Problem#violation} to judge.
   *
   * @throws FormatException if the text does not have the form of an embedding
   * @throws io.syncplan.model.InvalidInstanceException if its ids do not fit the problem
   */
  public static <E> E readEmbedding(Problem<E> problem, String json) {
    return JsonInstances.formatOf(problem, ProblemKinds.BUILT_IN)
        .readEmbedding(problem, JsonValue.parse(Source.of("embedding", json)));
  }

  /** Writes an embedding as the JSON value that a result has under "embedding". */
  public static <E> void writeEmbedding(Problem<E> problem, E embedding, Writer out)
      throws IOException {
    try (var json = new JsonWriter(out)) {
      JsonInstances.writeEmbedding(problem, embedding, ProblemKinds.BUILT_IN, json);
    }
  }
}
