package io.syncplan.formats.internal;

import io.syncplan.formats.internal.text.Source;
import java.util.regex.Pattern;

/**
 * How the formats with a grammar begin. A keyword or a bracket alone is too little, as it may be
 * the first name of an edge list.
 */
final class Openings {
  /** A bracket, unless it is part of a name such as {@code [core] util}. */
  private static final Pattern JSON =
      Pattern.compile("(?![\\[{][^\"\\[\\]{}\\r\\n]*+[\\]}][^\\w\\r\\n]*+\\w)[\\[{]");

  private static final Pattern XML = Pattern.compile("<");
  private static final Pattern DOT =
      Pattern.compile("(?i)(strict\\s*+(/|(di)?graph)|digraph([\\s{\"</#]|$))");
  private static final Pattern DOT_GRAPH = Pattern.compile("(?i)graph[\\s\"</#]|graph\\{");
  private static final Pattern GML = Pattern.compile("(?i)Creator\\s*+\"|rootcluster\\s*+\\[");
  private static final Pattern GML_KEY = Pattern.compile("[A-Za-z_][\\w.-]*+[\\s\"\\[]");
  private static final Pattern GML_GRAPH = Pattern.compile("(?i)\\bgraph\\s*+\\[");

  private Openings() {}

  static boolean json(Source source) {
    return source.opensWith(JSON);
  }

  static boolean xml(Source source) {
    return source.opensWith(XML);
  }

  static boolean dot(Source source) {
    return source.opensWith(DOT)
        || (source.opensWith(DOT_GRAPH) && !opensGraphList(source) && source.text().contains("{"));
  }

  static boolean gml(Source source) {
    return opensGraphList(source)
        || source.opensWith(GML)
        || (source.opensWith(GML_KEY)
            && GML_GRAPH.matcher(source.text()).find(source.afterComments(0)));
  }

  private static boolean opensGraphList(Source source) {
    int start = source.afterComments(0);
    return source.text().regionMatches(true, start, "graph", 0, 5)
        && source.text().startsWith("[", source.afterComments(start + 5));
  }
}
