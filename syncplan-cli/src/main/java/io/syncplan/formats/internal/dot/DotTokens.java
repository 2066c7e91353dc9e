package io.syncplan.formats.internal.dot;

import com.google.common.base.CharMatcher;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.text.Source;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/** Splits DOT into symbols and ids: words, numerals, quoted, joined and HTML strings. */
final class DotTokens {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final Source source;
  private final String text;
  private final BiConsumer<Integer, String> warnings;
  private int start;
  private int end;

  /** The symbol or the keyword in lower case; "id" for an id; "end" after the last token. */
  private String kind = "";

  private String value = "";

  DotTokens(Source source) {
    this(source, source::warn);
  }

  private DotTokens(Source source, BiConsumer<Integer, String> warnings) {
    this.source = source;
    this.warnings = warnings;
    text = source.text();
    advance();
  }

  /** Refuses nesting past the limit before anything is built, which could fill the heap first. */
  static void requireShallow(Source source) {
    if (source.mayNestTooDeeply('{')) {
      var tokens = new DotTokens(source, (offset, warning) -> {});
      for (int depth = -1; !tokens.is("end"); tokens.advance()) {
        depth += tokens.is("{") ? 1 : tokens.is("}") ? -1 : 0;
        source.requireDepth(depth, tokens.offset());
      }
    }
  }

  int offset() {
    return start;
  }

  boolean is(String wanted) {
    return kind.equals(wanted);
  }

  boolean isHtml() {
    return is("id") && text.charAt(start) == '<';
  }

  boolean accept(String wanted) {
    boolean found = is(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  /** Consumes a token of this kind, and returns its text. */
  String expect(String wanted) {
    String found = value;
    if (!accept(wanted)) {
      throw unexpected(wanted.equals("id") ? "a name" : "'" + wanted + "'");
    }
    return found;
  }

  FormatException unexpected(String expected) {
    return is("end")
        ? source.cutOff("the graph")
        : source.error(start, "expected " + expected + ", but found " + Source.quote(value));
  }

  private void advance() {
    start = source.afterComments(end);
    end = start;
    kind = "id";
    if (start == text.length()) {
      kind = "end";
    } else if (opensString(start)) {
      value = joinedStrings();
    } else if (isLetter(start)) {
      skipWhile(at -> isLetter(at) || isDigit(at));
      value = text.substring(start, end);
      if (CharMatcher.whitespace().matchesAnyOf(value)) {
        warnings.accept(
            start,
            "a no-break or wide space is part of the name %s, as in Graphviz; use plain blanks"
                .formatted(Source.quote(value)));
      }
      kind =
          KEYWORDS.contains(value.toLowerCase(Locale.ROOT)) ? value.toLowerCase(Locale.ROOT) : kind;
    } else if (!numeral()) {
      end += text.startsWith("--", start) || text.startsWith("->", start) ? 2 : 1;
      value = text.substring(start, end);
      kind = value;
    }
  }

  private boolean numeral() {
    int first = text.startsWith("-", start) ? start + 1 : start;
    if (!isDigit(first) && !(text.startsWith(".", first) && isDigit(first + 1))) {
      return false;
    }
    end = first;
    skipWhile(this::isDigit);
    end += text.startsWith(".", end) ? 1 : 0;
    skipWhile(this::isDigit);
    value = text.substring(start, end);
    if (isLetter(end) || text.startsWith(".", end)) {
      warnings.accept(
          start,
          "the number " + Source.quote(value) + " ends here, as in Graphviz; quote the name");
    }
    return true;
  }

  private String joinedStrings() {
    var joined = new StringBuilder();
    while (true) {
      if (text.charAt(end) == '<') {
        joined.append(html());
      } else {
        appendString(joined);
      }
      int plus = source.afterComments(end);
      if (!text.startsWith("+", plus) || !opensString(source.afterComments(plus + 1))) {
        return joined.toString();
      }
      end = source.afterComments(plus + 1);
    }
  }

  private boolean opensString(int at) {
    return text.startsWith("\"", at) || text.startsWith("<", at);
  }

  /** A backslash escapes only a quote or a line break. Two backslashes stay two. */
  private void appendString(StringBuilder to) {
    for (end++; !text.startsWith("\"", end); end++) {
      if (end + 1 >= text.length()) {
        throw source.cutOff("a string");
      }
      char c = text.charAt(end);
      char following = text.charAt(end + 1);
      if (c == '\\' && (following == '\n' || following == '\r')) {
        end += text.startsWith("\r\n", end + 1) ? 2 : 1;
      } else if (c == '\\' && (following == '"' || following == '\\')) {
        to.append(following == '"' ? "\"" : "\\\\");
        end++;
      } else if (c != '\r' || following != '\n') {
        to.append(c);
      }
    }
    end++;
  }

  private String html() {
    int first = end;
    for (int depth = 0; end == first || depth > 0; end++) {
      if (end == text.length()) {
        throw source.cutOff("an HTML string");
      }
      depth += text.charAt(end) == '<' ? 1 : text.charAt(end) == '>' ? -1 : 0;
    }
    return text.substring(first + 1, end - 1);
  }

  private void skipWhile(IntPredicate test) {
    while (test.test(end)) {
      end++;
    }
  }

  private boolean isLetter(int at) {
    char c = at < text.length() ? text.charAt(at) : ' ';
    return c == '_' || c >= 128 || Character.isLetter(c);
  }

  private boolean isDigit(int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
