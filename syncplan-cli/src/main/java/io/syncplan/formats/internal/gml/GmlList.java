package io.syncplan.formats.internal.gml;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.graph.Entities;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A key of a GML file with its value: a text, or a list of further keys. */
final class GmlList {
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
  static GmlList parse(Source source) {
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
        throw source.error(offset, "the key %s has no value", key);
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

  /** Whether this is a list with any of these keys. */
  boolean has(String... keys) {
    return isList() && Arrays.stream(keys).anyMatch(wanted -> !all(wanted).isEmpty());
  }

  /** Keys are case-sensitive, so another case counts only where the right one is absent. */
  private List<GmlList> best(String wanted) {
    List<GmlList> found = all(wanted);
    if (found.size() > 1 && found.stream().anyMatch(entry -> entry.key.equals(wanted))) {
      found.removeIf(entry -> !entry.key.equals(wanted));
    }
    return found;
  }

  /** The entry with a key that may not be repeated. */
  Optional<GmlList> one(String wanted) {
    List<GmlList> found = best(wanted);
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
    return Entities.decode(value);
  }

  /** The texts under a key. */
  List<String> textsOf(String wanted) {
    return isList()
        ? best(wanted).stream().filter(entry -> !entry.isList()).map(GmlList::text).toList()
        : List.of();
  }

  /** The first text under a key, if there is one. */
  Optional<String> textOf(String wanted) {
    return textsOf(wanted).stream().findFirst();
  }

  /** What the tool that wrote the file shows for this node, edge or cluster; empty if nothing. */
  String label() {
    return textOf("label")
        .or(() -> all("LabelGraphics").stream().findFirst().flatMap(label -> label.textOf("text")))
        .or(() -> textOf("name"))
        .orElse("");
  }
}
