package io.syncplan.studies;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Doubles;
import io.syncplan.formats.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The result of one run: a row of {@code results.csv}.
 *
 * @param run its number among the study's runs, from 0
 * @param cells its values by column; one that is absent is empty
 * @param potential the solver's potential at evenly spaced steps, from the first to the last
 */
public record StudyRow(int run, Map<String, String> cells, List<Long> potential) {
  /** Copies the collections. */
  public StudyRow {
    cells = Collections.unmodifiableMap(new TreeMap<>(cells));
    potential = List.copyOf(potential);
  }

  /** The text in a column, such as "scheduler". */
  public String get(String column) {
    return cells.getOrDefault(column, "");
  }

  /** The number in a column, such as "work" or "solveMillis"; 0 if there is none. */
  public double number(String column) {
    return requireNonNullElse(Doubles.tryParse(get(column)), 0.0);
  }

  /** How the run ended. */
  public Verdict verdict() {
    return Verdict.named(get("verdict")).orElse(Verdict.ERROR);
  }

  /** Whether the run ended with a yes or a no. */
  public boolean isDecided() {
    return verdict().isDecided();
  }

  /** The file or the generator's settings, with the line in a file of many instances. */
  public String instance() {
    return get("file") + (get("line").isEmpty() ? "" : ":" + get("line"));
  }
}
