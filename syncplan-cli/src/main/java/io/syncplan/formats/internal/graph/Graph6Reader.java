package io.syncplan.formats.internal.graph;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Limits;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Reads nauty's graph6: one graph on each line, six bits in each character. */
public final class Graph6Reader {
  private static final String HEADER = ">>graph6<<";
  private static final int BIAS = 63;

  private final Source source;

  public Graph6Reader(Source source) {
    this.source = source;
  }

  /** A line of 28 or 60 vertices begins like JSON, so then its length has to fit too. */
  public static boolean recognises(Source source) {
    var lines = new Lines(source, "");
    if (!lines.advance()) {
      return false;
    }
    String line = lines.text();
    boolean related = line.startsWith(">>") || line.startsWith(":") || line.startsWith("&");
    if (!line.chars().skip(related ? line.length() : 0).allMatch(Graph6Reader::isData)) {
      return false;
    }
    boolean likeOthers =
        line.matches("(?is)[\\[{].*|\\w*OFF|(strict)?(di)?graph(.?|[\\[{].*)|```.*|strict|Creator");
    return !likeOthers || (line.length() > 3 && line.length() == expectedLength(line));
  }

  private static boolean isData(int c) {
    return c >= BIAS && c <= 2 * BIAS;
  }

  /** One entry for each line, from its number and its parser. */
  public <T> Iterator<T> entries(BiFunction<Integer, Supplier<InstanceFile>, T> entry) {
    var lines = new Lines(source, "");
    return Stream.generate(lines::advance)
        .takeWhile(more -> more)
        .map(
            more -> {
              String line = lines.text();
              int offset = lines.offset();
              return entry.apply(source.lineOf(offset), () -> parse(line, offset));
            })
        .iterator();
  }

  private static int sizeLength(String line) {
    return line.startsWith("~~") ? 8 : line.startsWith("~") ? 4 : 1;
  }

  private static long vertexCount(String line) {
    long count = 0;
    for (int i = sizeLength(line) / 4; i < Math.min(sizeLength(line), line.length()); i++) {
      count = count * 64 + line.charAt(i) - BIAS;
    }
    return count;
  }

  private static long expectedLength(String line) {
    long n = Math.min(vertexCount(line), Integer.MAX_VALUE);
    return sizeLength(line) + (n * (n - 1) / 2 + 5) / 6;
  }

  private InstanceFile parse(String whole, int offset) {
    String line = whole.startsWith(HEADER) ? whole.substring(HEADER.length()) : whole;
    if (line.startsWith(">>") || line.startsWith(":") || line.startsWith("&")) {
      throw source.error(offset, "sparse6 and digraph6 are not read; 'nauty-copyg -g' converts");
    }
    long edgeCount = 0;
    for (int i = 0; i < line.length(); i++) {
      if (!isData(line.charAt(i))) {
        throw source.error(offset + whole.length() - line.length() + i, "this is not graph6");
      }
      edgeCount += Integer.bitCount(line.charAt(i) - BIAS);
    }
    if (line.length() != expectedLength(line)) {
      throw source.error(
          offset,
          "as graph6, this line of %d vertices needs %d characters, but has %d; is it cut off?"
              .formatted(vertexCount(line), expectedLength(line), line.length()));
    }
    if (edgeCount > Limits.EDGES) {
      throw source.error(offset, "more edges than the limit of " + Limits.EDGES);
    }
    int n = (int) vertexCount(line);
    var ends = new IntArrayList();
    long bit = 6L * sizeLength(line);
    for (int j = 1; j < n; j++) {
      for (int i = 0; i < j; i++, bit++) {
        if (((line.charAt((int) (bit / 6)) - BIAS) & (32 >> (bit % 6))) != 0) {
          ends.addAll(i, j);
        }
      }
    }
    return InstanceFile.of(ClusteredGraph.builder().graph(Graph.of(n, ends.toArray())).build());
  }
}
