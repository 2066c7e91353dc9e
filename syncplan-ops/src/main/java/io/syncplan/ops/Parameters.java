package io.syncplan.ops;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The values that follow a scheduler's name, as in {@code look-ahead:depth=2:width=8}. */
public final class Parameters {
  private final Map<String, String> given = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  /** Parses pairs that colons or commas separate. */
  Parameters(String text) {
    for (String pair : text.split("[:,]", -1)) {
      int equals = pair.indexOf('=');
      if (equals <= 0) {
        throw new IllegalArgumentException("expected NAME=VALUE, not '" + pair + "'");
      }
      if (given.put(pair.substring(0, equals), pair.substring(equals + 1)) != null) {
        throw new IllegalArgumentException("'" + pair.substring(0, equals) + "' is given twice");
      }
    }
  }

  /** A parameter as it was written. */
  public String text(String name, String otherwise) {
    asked.add(name);
    return given.getOrDefault(name, otherwise);
  }

  /** A parameter that is a whole number. */
  public int integer(String name, int otherwise) {
    return parsed(name, otherwise, Integer::valueOf, "a whole number");
  }

  /** A parameter that is a number. */
  public double number(String name, double otherwise) {
    return parsed(name, otherwise, Double::valueOf, "a number");
  }

  private <T> T parsed(String name, T otherwise, Function<String, T> parser, String expected) {
    String value = text(name, String.valueOf(otherwise));
    try {
      return parser.apply(value);
    } catch (NumberFormatException notOne) {
      throw new IllegalArgumentException(
          "'" + name + "' must be " + expected + ", not '" + value + "'", notOne);
    }
  }

  /** Refuses a parameter that nobody asked for, so that a mistyped name is not silently ignored. */
  void requireAllAsked() {
    for (String name : given.keySet()) {
      if (!asked.contains(name)) {
        throw new IllegalArgumentException(
            "there is no parameter '%s'; it takes %s"
                .formatted(name, asked.isEmpty() ? "none" : String.join(", ", asked)));
      }
    }
  }
}
