package io.syncplan.formats.internal.numbered;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import java.util.List;
import java.util.function.Function;

/**
 * One graph in a code of nauty.
 *
 * @param data the number of vertices and then the edges, six bits in each character
 */
record NautyLine(NautyCode code, String data) {
  private static final int BIAS = 63;
  private static final int BITS = 6;

  static NautyLine of(String line) {
    String rest = line;
    NautyCode found = NautyCode.GRAPH6;
    for (NautyCode code : NautyCode.values()) {
      rest = rest.startsWith(code.header()) ? rest.substring(code.header().length()) : rest;
    }
    for (NautyCode code : NautyCode.values()) {
      found = rest.startsWith(code.mark) ? code : found;
    }
    return new NautyLine(found, rest.substring(found.mark.length()));
  }

  boolean isInAlphabet() {
    for (int i = 0; i < data.length(); i++) {
      if (data.charAt(i) < BIAS || data.charAt(i) > 2 * BIAS) {
        return false;
      }
    }
    return !data.isEmpty();
  }

  /** Whether a matrix has the length that its size asks for, and is padded with zeros. */
  boolean isExactMatrix() {
    return isInAlphabet()
        && data.length() == matrixLength()
        && bits(matrixEnd(), (int) (end() - matrixEnd())) == 0;
  }

  InstanceFile read(Function<String, FormatException> error) {
    if (data.startsWith(";")) {
      throw error.apply("incremental sparse6 is not read; 'copyg -s' converts it");
    }
    if (!isInAlphabet() || data.length() < sizeLength()) {
      throw error.apply("this is not " + code.title);
    }
    var graph = new NumberedGraph(vertexCount(), 0, error);
    if (code == NautyCode.SPARSE6) {
      readList(graph);
    } else if (data.length() == matrixLength()) {
      readMatrix(graph);
    } else {
      throw error.apply(
          "as %s, this line of %d vertices needs %d characters, but has %d; is it cut off?"
              .formatted(code.title, vertexCount(), matrixLength(), data.length()));
    }
    return graph.build(List.of());
  }

  private void readMatrix(NumberedGraph graph) {
    graph.requireRoomFor(
        data.chars().skip(sizeLength()).mapToLong(c -> Integer.bitCount(c - BIAS)).sum());
    long n = vertexCount();
    long at = start();
    boolean triangle = code == NautyCode.GRAPH6;
    for (int outer = 0; outer < n; outer++) {
      for (int inner = 0; inner < (triangle ? outer : n); inner++) {
        if (bits(at++, 1) == 1) {
          graph.edge(triangle ? inner : outer, triangle ? outer : inner);
        }
      }
    }
  }

  /** Each item is a bit that moves on to the next vertex, and a vertex to join or to jump to. */
  private void readList(NumberedGraph graph) {
    long n = vertexCount();
    int width = Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, n - 1));
    long current = 0;
    for (long at = start(); at + width < end(); at += width + 1) {
      current += bits(at, 1);
      long other = bits(at + 1, width);
      if (other > current) {
        current = other;
      } else if (current < n) {
        graph.edge(other, current);
      }
    }
  }

  private int sizeLength() {
    return data.startsWith("~~") ? 8 : data.startsWith("~") ? 4 : 1;
  }

  private long vertexCount() {
    int marks = sizeLength() / 4;
    return data.length() < sizeLength()
        ? 0
        : bits((long) BITS * marks, BITS * (sizeLength() - marks));
  }

  private long start() {
    return (long) BITS * sizeLength();
  }

  private long end() {
    return (long) BITS * data.length();
  }

  private long matrixEnd() {
    long n = Math.min(vertexCount(), Integer.MAX_VALUE);
    return start() + (code == NautyCode.GRAPH6 ? n * (n - 1) / 2 : n * n);
  }

  private long matrixLength() {
    return (matrixEnd() + BITS - 1) / BITS;
  }

  private long bits(long from, int count) {
    long value = 0;
    for (long at = from; at < from + count; at++) {
      value = value << 1 | ((data.charAt((int) (at / BITS)) - BIAS) >> (BITS - 1 - at % BITS) & 1);
    }
    return value;
  }
}
