package io.syncplan.formats.internal.off;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.thickenable.TwoComplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads the faces of an OFF mesh as a 2-complex. Vertices are named by their position.
 *
 * <p>Most writers give each vertex a line, with whatever numbers they like. Geomview instead counts
 * the numbers, wherever the lines break. A file must fit one of these readings to its very end, and
 * if it fits both, they must agree.
 */
public final class OffReader {
  private record FaceEntry(List<String> corners, int offset) {}

  private final Source source;

  public OffReader(Source source) {
    this.source = source;
  }

  /** Whether the text has OFF's keyword, or else is a mesh with one item on each line. */
  public static boolean recognises(Source source) {
    return OffHeader.hasKeyword(source)
        || ifItFits(() -> new OffReader(source).isBareMesh()).orElse(false);
  }

  private boolean isBareMesh() {
    var tokens = new OffTokens(source, 0);
    if (tokens.skipLine("the header") != 3) {
      return false;
    }
    OffHeader header = OffHeader.read(source);
    for (int vertex = 0; vertex < header.vertices(); vertex++) {
      if (tokens.skipLine("a vertex") != 3) {
        return false;
      }
    }
    for (int face = 0; face < header.faces(); face++) {
      int size = tokens.count("a face");
      if (size < 3 || size > header.vertices() || tokens.skipRestOfLine() < size) {
        return false;
      }
    }
    return header.faces() > 0 && tokens.atEnd();
  }

  public InstanceFile read() {
    OffHeader header = OffHeader.read(source);
    List<FaceEntry> faces = faces(header);
    if (!header.hasKeyword()) {
      source.warn(0, "it has the form of an OFF mesh, so it was read as one; begin it with 'OFF'");
    }
    TwoComplex.Builder complex = TwoComplex.builder();
    for (int vertex = 0; vertex < header.vertices(); vertex++) {
      complex.vertex(Integer.toString(vertex));
    }
    for (FaceEntry face : faces) {
      try {
        complex.face(face.corners);
      } catch (InvalidInstanceException invalid) {
        throw source.error(face.offset, String.valueOf(invalid.getMessage()));
      }
    }
    return new InstanceFile(complex.build(), Labels.IDS, Map.of(), source.warnings());
  }

  private List<FaceEntry> faces(OffHeader header) {
    Optional<List<FaceEntry>> counted =
        ifItFits(() -> faces(header, afterCountedVertices(header), OffTokens::skipRestOfLine))
            .or(() -> ifItFits(() -> faces(header, afterCountedVertices(header), tokens -> {})));
    Supplier<List<FaceEntry>> byLines =
        () -> faces(header, afterVertexLines(header), OffTokens::skipRestOfLine);
    if (counted.isEmpty()) {
      return byLines.get();
    }
    if (!ifItFits(byLines).orElseGet(counted::get).equals(counted.get())) {
      throw source.error(
          header.end(), "it is unclear where the vertices end; put each on a line of its own");
    }
    return counted.get();
  }

  private OffTokens afterCountedVertices(OffHeader header) {
    var tokens = new OffTokens(source, header.end());
    for (long left = header.vertices() * header.vertexWidth(); left > 0; left--) {
      tokens.word("the last vertex");
    }
    return tokens;
  }

  private OffTokens afterVertexLines(OffHeader header) {
    var tokens = new OffTokens(source, header.end());
    tokens.skipRestOfLine();
    for (int vertex = 0; vertex < header.vertices(); vertex++) {
      int offset = tokens.offset();
      if (tokens.skipLine("the last vertex") < 2) {
        throw source.error(offset, "expected the coordinates of vertex " + vertex);
      }
    }
    return tokens;
  }

  /** The rest of a face's last line is either its colour or the next face. */
  private List<FaceEntry> faces(
      OffHeader header, OffTokens tokens, Consumer<OffTokens> skipColour) {
    var faces = new ArrayList<FaceEntry>();
    while (faces.size() < header.faces()) {
      faces.add(face(header, tokens));
      skipColour.accept(tokens);
    }
    skipEdges(header, tokens);
    return faces;
  }

  private FaceEntry face(OffHeader header, OffTokens tokens) {
    var face = new FaceEntry(new ArrayList<>(), tokens.offset());
    for (int size = tokens.count("the size of a face"); face.corners.size() < size; ) {
      int vertex = tokens.count("a vertex of the face");
      if (vertex >= header.vertices()) {
        throw source.error(face.offset, "unknown vertex " + vertex + "; they are numbered from 0");
      }
      face.corners.add(Integer.toString(vertex));
    }
    return face;
  }

  /** Some collections of polyhedra list the edges last. Nothing else may follow the faces. */
  private void skipEdges(OffHeader header, OffTokens tokens) {
    int offset = tokens.offset();
    int edges = 0;
    for (; !tokens.atEnd(); edges++) {
      if (tokens.skipLine("an edge") != 2 || edges == header.edges()) {
        throw source.error(offset, "there are more faces than the header announces");
      }
    }
  }

  private static <T> Optional<T> ifItFits(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (FormatException misfit) {
      return Optional.empty();
    }
  }
}
