package io.syncplan.formats.internal.graph;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A key of a GML file with its value: a text, or a list of further keys. */
public final class GmlList {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|\\w{2,4});");
  private static final Map<String, String> NAMED =
      Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'");

  final String key;
  final int offset;
  private final @Nullable String value;
  private final List<GmlList> children;
  private final Source source;

  private GmlList(Source source, String key, int offset, @Nullable String value) {
    this.source = source;
    this.key = key;
    this.offset = offset;
    this.value = value;
    children = value == null ? new ArrayList<>(4) : List.of();
  }

  /** The whole file, as a list without a key. */
  public static GmlList parse(Source source) {
    GmlTokens.requireShallow(source);
    var tokens = new GmlTokens(source);
    var above = new ArrayDeque<GmlList>();
    var list = new GmlList(source, "", 0, null);
    while (tokens.advance()) {
      if (tokens.is(']') && !above.isEmpty()) {
        list = above.pop();
        continue;
      }
      String key = tokens.key();
      int offset = tokens.offset();
      if (!tokens.advance()) {
        throw source.cutOff(Source.quote(key));
      }
      if (tokens.is(']')) {
        throw source.error(offset, "the key " + Source.quote(key) + " has no value");
      }
      var child = new GmlList(source, key, offset, tokens.is('[') ? null : tokens.value());
      // Geometry is most of a file, and holds nothing of use.
      if (!key.equals("graphics")) {
        list.children.add(child);
      }
      if (child.value == null) {
        above.push(list);

        list = child;
      }
    }
    if (!above.isEmpty()) {
      throw source.cutOff("the list " + Source.quote(list.key));
    }
    return list;
  }

  boolean isList() {
    return value == null;
  }

  FormatException error(String cause) {
    return source.error(offset, cause);
  }

  /** The entries of this list that have a key, whatever its case. */
  List<GmlList> all(String wanted) {
    if (value != null) {
      throw error(Source.quote(key) + " must be a list in [ ]");
    }
    var found = new ArrayList<GmlList>(1);
    for (GmlList child : children) {
      if (child.key.equalsIgnoreCase(wanted)) {
        found.add(child);
      }
    }
    return found;
  }

  /** The entry with a key that may not be repeated. */
  Optional<GmlList> one(String wanted) {
    List<GmlList> found = all(wanted);
    if (found.size() > 1) {
      throw found.get(1).error("a second '" + wanted + "', where only one is allowed");
    }
    return found.stream().findFirst();
  }

  /** The id under a key that must be there. An integer is written without sign or leading zeros. */
  String id(String wanted) {
    return one(wanted).orElseThrow(() -> error("this " + key + " has no '" + wanted + "'")).id();
  }

  String id() {
    String text = text();
    boolean padded = text.startsWith("+") || (text.length() > 1 && text.startsWith("0"));
    return padded && text.matches("\\+?\\d{1,18}") ? Long.toString(Long.parseLong(text)) : text;
  }

  String text() {
    if (value == null) {
      throw error(Source.quote(key) + " must be a number or a string, not a list");
    }
    return value.indexOf('&') < 0 ? value : ENTITY.matcher(value).replaceAll(GmlList::character);
  }

  private static String character(MatchResult entity) {
    String name = entity.group(1);
    if (!name.startsWith("#")) {
      return Matcher.quoteReplacement(NAMED.getOrDefault(name, entity.group()));
    }
    boolean hex = name.startsWith("#x");
    int code = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
    return Matcher.quoteReplacement(Character.toString(code));
  }

  /** The first text under a key, if there is one. */
  Optional<String> textOf(String wanted) {
    return children.stream()
        .filter(child -> child.value != null && child.key.equalsIgnoreCase(wanted))
        .findFirst()
        .map(GmlList::text);
  }

  /** What the tool that wrote the file shows for this node or cluster; empty if nothing. */
  String label() {
    return textOf("label")
        .or(() -> all("LabelGraphics").stream().findFirst().flatMap(label -> label.textOf("text")))
        .or(() -> textOf("name"))
        .orElse("");
  }
}
