package io.syncplan.formats;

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
import java.util.List;

/**
 * Shortcuts for the built-in problems. {@link InstanceReader} and {@link InstanceWriter} also take
 * those of plug-ins, and {@link Result} writes a whole result.
 */
public final class InstanceFiles {
  private static final InstanceReader READER = InstanceReader.of(ProblemKinds.BUILT_IN);

  private InstanceFiles() {}

  /**
   * Reads the one instance in a file; for {@code X.gml}, together with any {@code X.gml.json}.
   *
   * @throws FormatException if the file cannot be read, or is not one valid instance
   */
  public static InstanceFile read(Path file) {
    return READER.read(file);
  }

  /**
   * Reads the one instance in a file, in the format that {@code --format} knows by this name.
   *
   * @throws FormatException if there is no such format, or the file is not one valid instance in it
   */
  public static InstanceFile read(Path file, String format) {
    return READER.withFormat(format).read(file);
  }

  /**
   * Reads the one instance in a stream, which messages call {@code name}.
   *
   * @throws FormatException if the stream cannot be read, or is not one valid instance
   */
  public static InstanceFile read(String name, InputStream in) {
    return READER.read(name, in);
  }

  /**
   * Writes an instance so that reading it gives the same ids and clusters.
   *
   * @throws FormatException before anything is written, if the format cannot hold the instance
   */
  public static void write(InstanceFile file, Format format, Writer out) throws IOException {
    InstanceWriter.of(ProblemKinds.BUILT_IN).write(file, format, out);
  }

  /**
   * Reads all instances in a file: many in the codes of nauty and plantri, and otherwise just one.
   *
   * @throws FormatException if the file cannot be read, or any instance is not valid
   */
  public static List<InstanceFile> readAll(Path file) {
    return READER.stream(file).toList();
  }

  /**
   * Reads all instances in a file, in the format that {@code --format} knows by this name.
   *
   * @throws FormatException if there is no such format, or any instance is not valid in it
   */
  public static List<InstanceFile> readAll(Path file, String format) {
    return READER.withFormat(format).stream(file).toList();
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
