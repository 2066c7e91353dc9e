package io.syncplan.formats.internal.graph;

import com.google.common.primitives.Ints;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.thickenable.TwoComplex;
import java.util.ArrayList;
import java.util.Map;

/** Reads the faces of an OFF mesh as a 2-complex. Vertices are named by their position. */
public final class OffReader {
  private final Source source;
  private final Lines lines;

  public OffReader(Source source) {
    this.source = source;
    lines = new Lines(source, "#");
  }

  public InstanceFile read() {
    String header = next("the header").replaceFirst("^\\w*?OFF", "").strip();
    String[] counts = fields(header.isEmpty() ? next("the header") : header);
    int vertexCount = number(counts, 0, "the number of vertices");
    int faceCount = number(counts, 1, "the number of faces");
    TwoComplex.Builder complex = TwoComplex.builder();
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      if (fields(next("the vertices")).length < 2) {
        throw lines.error("expected the coordinates of vertex " + vertex);
      }
      complex.vertex(Integer.toString(vertex));
    }
    for (int face = 0; face < faceCount; face++) {
      String[] fields = fields(next("the faces"));
      var corners = new ArrayList<String>();
      for (int size = number(fields, 0, "the size of a face"); corners.size() < size; ) {
        int vertex = number(fields, corners.size() + 1, "a vertex of the face");
        if (vertex >= vertexCount) {
          throw lines.error("unknown vertex " + vertex + "; they are numbered from 0");
        }
        corners.add(Integer.toString(vertex));
      }
      try {
        complex.face(corners);
      } catch (InvalidInstanceException invalid) {
        throw lines.error(String.valueOf(invalid.getMessage()));
      }
    }
    if (lines.advance()) {
      throw lines.error("there are more faces than the header announces");
    }
    return new InstanceFile(complex.build(), Labels.IDS, Map.of(), source.warnings());
  }

  private String next(String part) {
    if (!lines.advance()) {
      throw source.cutOff(part);
    }
    int comment = lines.text().indexOf('#');
    return comment < 0 ? lines.text() : lines.text().substring(0, comment).strip();
  }

  private static String[] fields(String line) {
    return line.split("\\s+", -1);
  }

  private int number(String[] fields, int index, String what) {
    Integer number = index < fields.length ? Ints.tryParse(fields[index]) : null;
    if (number == null || number < 0) {
      String found = index < fields.length ? Source.quote(fields[index]) : "the end of the line";
      throw lines.error("expected " + what + ", but found " + found);
    }
    return number;
  }
}
