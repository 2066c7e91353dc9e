package io.syncplan.formats.internal.lists;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses Python's lists, tuples, sets and dictionaries. Arrays of JSON are among them. */
final class LiteralParser {
  /** An edge needs a few levels at most. */
  private static final int DEEPEST = 100;

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final Pattern GAP = Pattern.compile("(?:\\s++|#[^\\r\\n]*+)*+");
  private static final Pattern ASSIGNMENT = Pattern.compile("\\w++\\s*+=");
  private static final Pattern CALL = Pattern.compile("[A-Za-z][\\w.]*+\\(");
  private static final Pattern ATOM =
      Pattern.compile(
          "u?'((?:[^'\\\\\\r\\n]++|\\\\.)*+)'|\"((?:[^\"\\\\\\r\\n]++|\\\\.)*+)\"|([\\p{L}\\p{M}\\p{N}_.+-]++)");

  private final Source source;
  private final String text;
  private final Matcher matcher;
  private int at;

  LiteralParser(Source source) {
    this.source = source;
    text = source.text();
    matcher = GAP.matcher(text);
  }

  /** The values of the file: either one on each line, or with commas between them all. */
  List<Literal> values() {
    skip(GAP);
    skip(ASSIGNMENT);
    var values = new ArrayList<Literal>();
    int commas = 0;
    for (skip(GAP); at < text.length(); ) {
      values.add(value(0));
      int end = at;
      boolean comma = take(',') || take(';');
      skip(GAP);
      commas += comma ? 1 : 0;
      boolean newLine = !comma && commas == 0 && source.endOfLine(end) < at;
      if (at < text.length() && !newLine && commas < values.size()) {
        throw expected("a comma");
      }
    }
    return values;
  }

  private Literal value(int depth) {
    skip(GAP);
    int offset = at;
    if (depth > DEEPEST) {
      throw source.error(at, "the nesting is deeper than the limit of " + DEEPEST);
    }
    // As in EdgeView([...]) and np.int64(3).
    if (skip(CALL)) {
      Literal argument = value(depth + 1);
      if (!take(')')) {
        throw expected("')'");
      }
      return argument;
    }
    if (skip(ATOM)) {
      int group = matcher.start(1) >= 0 ? 1 : matcher.start(2) >= 0 ? 2 : 3;
      return new Literal(offset, Literal.Syntax.ATOM, matcher.group(group), List.of());
    }
    int bracket = at < text.length() ? OPENING.indexOf(text.charAt(at)) : -1;
    if (bracket < 0) {
      throw expected("a name or a bracket");
    }
    at++;
    return collection(offset, CLOSING.charAt(bracket), depth);
  }

  private Literal collection(int offset, char closing, int depth) {
    var items = new ArrayList<Literal>();
    boolean keyed = closing == '}';
    while (!take(closing)) {
      items.add(value(depth + 1));
      if (keyed && take(':')) {
        items.add(value(depth + 1));
      } else if (keyed && items.size() > 1) {
        throw expected("':'");
      } else {
        keyed = false;
      }
      if (!take(',') && !text.startsWith(String.valueOf(closing), at)) {
        throw expected("',' or '" + closing + "'");
      }
    }
    return new Literal(
        offset, keyed ? Literal.Syntax.DICTIONARY : Literal.Syntax.SEQUENCE, "", items);
  }

  private boolean take(char symbol) {
    skip(GAP);
    boolean found = at < text.length() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private boolean skip(Pattern pattern) {
    boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private FormatException expected(String what) {
    String found = text.substring(at, source.endOfLine(at));
    return at == text.length()
        ? source.cutOff("a list")
        : source.error(at, "expected " + what + ", but found %s", found);
  }
}
