package io.syncplan.formats.internal.lists;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A value as Python prints it.
 *
 * @param text of an atom, without its quotes
 * @param items of a sequence; or of a dictionary, where keys and values alternate
 */
record Literal(int offset, Syntax syntax, String text, List<Literal> items) {
  enum Syntax {
    ATOM,
    SEQUENCE,
    DICTIONARY
  }

  /** A tuple may be the name of a vertex. */
  String name() {
    return syntax == Syntax.ATOM
        ? text
        : items.stream().map(Literal::name).collect(Collectors.joining(", ", "(", ")"));
  }
}
