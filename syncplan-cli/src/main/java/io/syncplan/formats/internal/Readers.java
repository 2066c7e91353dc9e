package io.syncplan.formats.internal;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.graph.DotReader;
import io.syncplan.formats.internal.graph.EdgeListReader;
import io.syncplan.formats.internal.graph.GmlList;
import io.syncplan.formats.internal.graph.GmlReader;
import io.syncplan.formats.internal.graph.Graph6Reader;
import io.syncplan.formats.internal.graph.GraphmlReader;
import io.syncplan.formats.internal.graph.OffReader;
import io.syncplan.formats.internal.graph.PublishedPair;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Source;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Tells the format of a text by how it begins, and hands it to the reader for that. */
public final class Readers {
  /**
   * One instance of a file, which is parsed when it is asked for.
   *
   * @param line where it stands in a file with one instance on each line; else 0
   */
  public record Entry(int line, Supplier<InstanceFile> instance) {}

  private static final Pattern DOT = Pattern.compile("(?i)(strict|digraph|graph)\\b");
  private static final Pattern GML = Pattern.compile("(?i)(Creator|Version|rootcluster)\\b");
  private static final Pattern GML_GRAPH = Pattern.compile("(?i)\\bgraph\\s*+\\[");
  private static final Pattern OFF = Pattern.compile("(ST)?C?N?4?OFF(\\s|\\d|$)");

  private Readers() {}

  public static InstanceFile only(Source source) {
    Iterator<Entry> entries = entries(source);
    Entry first = entries.next();
    if (entries.hasNext()) {
      throw source.error(
          source.offsetOf(entries.next().line(), 1),
          "a second line of graph6; only solve takes several graphs");
    }
    return first.instance().get();
  }

  public static Iterator<Entry> entries(Source source) {
    if (Graph6Reader.recognises(source)) {
      return new Graph6Reader(source).entries(Entry::new);
    }
    return List.of(new Entry(0, () -> read(source))).iterator();
  }

  private static InstanceFile read(Source source) {
    String text = source.text();
    int start = source.afterComments(0);
    if (start == text.length()) {
      throw source.error(0, "the file is empty");
    }
    if (text.startsWith("version https://git-lfs", start)) {
      throw source.error(
          start, "this is a Git LFS pointer, not the file itself; run 'git lfs pull'");
    }
    if (text.charAt(start) == '{' || text.charAt(start) == '[') {
      JsonValue root = JsonValue.parse(source);
      return PublishedPair.ofConstraints(root).orElseGet(() -> JsonInstances.read(root));
    }
    if (text.charAt(start) == '<') {
      return new GraphmlReader(source).read();
    }
    if (begins(OFF, text, start)) {
      return new OffReader(source).read();
    }
    boolean graphList =
        text.regionMatches(true, start, "graph", 0, 5)
            && text.startsWith("[", source.afterComments(start + 5));
    if (!graphList && begins(DOT, text, start)) {
      return new DotReader(source).read();
    }
    if (graphList || begins(GML, text, start) || GML_GRAPH.matcher(text).find(start)) {
      GmlList gml = GmlList.parse(source);
      return PublishedPair.ofGraph(source, gml).orElseGet(() -> new GmlReader(source).read(gml));
    }
    return new EdgeListReader(source).read();
  }

  private static boolean begins(Pattern pattern, String text, int start) {
    return pattern.matcher(text).region(start, text.length()).lookingAt();
  }
}
