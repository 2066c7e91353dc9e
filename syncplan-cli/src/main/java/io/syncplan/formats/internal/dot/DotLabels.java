package io.syncplan.formats.internal.dot;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import io.syncplan.formats.internal.graph.Entities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text that Graphviz shows for a label, on one line. */
final class DotLabels {
  /** The label that a node has by default: its name. */
  static final String NAME = "\\N";

  /** The labels that an edge can have, from its tail to its head. */
  static final List<String> ON_EDGES = List.of("taillabel", "label", "xlabel", "headlabel");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  /** In a node of the shape "record", bars separate fields. */
  enum Fields {
    ONE,
    MANY
  }

  /** A record or markup with more text is a table or a listing, and no name. */
  private static final int LONGEST_STRUCTURED = 60;

  /** One statement can give a label to many edges. */
  private static final int LONGEST_ON_EDGE = 500;

  /** A label may repeat the name of its node, but not so often as to fill the heap. */
  private static final int MOST_NAMES = 4;

  private static final Pattern TAG = Pattern.compile("<[^<>]*>");
  private static final Pattern TAG_WITHIN_WORD =
      Pattern.compile("(?i)</?(b|i|u|o|s|sub|sup|font)(\\s[^<>]*)?>");
  private static final Pattern SPECIAL = Pattern.compile("[\\\\{}|<>]");

  private DotLabels() {}

  /** The quoted label with the same text as an HTML-like one. */
  static String ofMarkup(String markup) {
    String text = tidy(TAG.matcher(TAG_WITHIN_WORD.matcher(markup).replaceAll("")).replaceAll(" "));
    return text.length() > LONGEST_STRUCTURED || text.isEmpty()
        ? NAME
        : SPECIAL.matcher(text).replaceAll("\\\\$0");
  }

  /** All labels of an edge in one. They may name the edge and its ends. */
  static String ofEdge(Map<String, String> attributes, String tail, String operator, String head) {
    Map<String, String> names = Map.of("T", tail, "H", head, "E", tail + operator + head);
    Function<MatchResult, String> expansion =
        escape -> {
          String name = names.get(escape.group(1));
          return Matcher.quoteReplacement(
              name == null ? escape.group() : name.replace("\\", "\\\\"));
        };
    return ON_EDGES.stream()
        .map(name -> Ascii.truncate(attributes.getOrDefault(name, ""), LONGEST_ON_EDGE, "..."))
        .map(label -> tidy(text(ESCAPE.matcher(label).replaceAll(expansion), "", "", Fields.ONE)))
        .filter(label -> !label.isEmpty())
        .collect(Collectors.joining(" / "));
  }

  /** The text of a quoted label, for a node or cluster with this name in this graph. */
  static String text(String label, String name, String graph, Fields shape) {
    boolean isRecord = shape == Fields.MANY;
    var fields = new ArrayList<>(List.of(new StringBuilder()));
    for (int i = 0, names = 0; i < label.length(); i++) {
      StringBuilder field = fields.get(fields.size() - 1);
      char c = label.charAt(i);
      if (c == '\\' && i + 1 < label.length()) {
        char escaped = label.charAt(++i);
        if (escaped == 'N' || escaped == 'G') {
          field.append(names++ >= MOST_NAMES ? "" : escaped == 'N' ? name : graph);
        } else {
          field.append("nlr".indexOf(escaped) >= 0 ? ' ' : escaped);
        }
      } else if (isRecord && c == '<') {
        int end = label.indexOf('>', i);
        i = end < 0 ? label.length() : end;
      } else if (isRecord && "{|}".indexOf(c) >= 0) {
        fields.add(new StringBuilder());
      } else {
        field.append(c);
      }
    }
    if (fields.size() == 1) {
      return Entities.decode(fields.get(0).toString());
    }
    List<String> shown = fields.stream().map(DotLabels::tidy).filter(f -> !f.isEmpty()).toList();
    String text = String.join(" | ", shown);
    return text.length() > LONGEST_STRUCTURED || text.isEmpty() ? name : Entities.decode(text);
  }

  private static String tidy(CharSequence text) {
    return CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
  }
}
