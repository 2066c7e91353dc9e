package io.syncplan.formats.internal;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * Warns of two ids that a person would take for one. They differ only in outer blanks, in the case
 * of a word, in how a whole number is written, or in how Unicode encodes them.
 */
final class Spellings {
  private static final Pattern WHOLE = Pattern.compile("^\\+?+(?:0(?=\\d))*+(\\d++)(\\.0*+)?$");

  private Spellings() {}

  static InstanceFile checked(InstanceFile file, Source source) {
    var warnings = new ArrayList<>(file.warnings());
    Graph graph = file.problem().graph();
    twins("vertices", graph.vertexCount(), graph::vertexId, source).ifPresent(warnings::add);
    if (file.problem() instanceof ClusteredGraph nested) {
      twins("clusters", nested.clusterCount(), nested::clusterId, source).ifPresent(warnings::add);
    }
    return new InstanceFile(file.problem(), file.labels(), file.notes(), warnings);
  }

  private static Optional<String> twins(
      String parts, int count, IntFunction<String> idOf, Source source) {
    // Of two twins, at least one differs from its normal form. Most files have no such id.
    var unusual = new HashMap<String, String>();
    for (int i = 0; i < count; i++) {
      String id = idOf.apply(i);
      String normal = normal(id);
      if (!normal.equals(id)) {
        unusual.put(normal, id);
      }
    }
    for (int i = 0; i < count && !unusual.isEmpty(); i++) {
      String id = idOf.apply(i);
      String twin = unusual.getOrDefault(normal(id), id);
      if (!twin.equals(id)) {
        int offset = Math.max(source.text().indexOf(id), source.text().indexOf(twin));
        String pair =
            Source.quoting(": %s and %s differ only in ", id, twin) + difference(id, twin);
        String advice =
            ", and were read as two " + parts + "; if they are one, spell it in one way";
        return Optional.of(source.place(Math.max(0, offset)) + pair + advice);
      }
    }
    return Optional.empty();
  }

  private static String difference(String one, String other) {
    if (one.strip().equals(other.strip())) {
      return "outer blanks";
    }
    if (WHOLE.matcher(one).matches() && WHOLE.matcher(other).matches()) {
      return "how a number is written";
    }
    return one.strip().equalsIgnoreCase(other.strip())
        ? "upper and lower case"
        : "their encoding (NFC and NFD, or an invisible character)";
  }

  /** Single letters keep their case, as {@code x} beside {@code X} is usual in mathematics. */
  private static String normal(String id) {
    if (isUsual(id)) {
      return id;
    }
    String plain = (isAscii(id) ? id : visible(id)).strip();
    // pandas turns 1 into 1.0 in a column with a gap.
    if (plain.startsWith("0") || plain.startsWith("+") || plain.contains(".")) {
      plain = WHOLE.matcher(plain).replaceFirst("$1");
    }
    for (int i = 1; i < plain.length(); i++) {
      if (Character.isLetter(plain.charAt(i)) && Character.isLetter(plain.charAt(i - 1))) {
        return plain.toLowerCase(Locale.ROOT);
      }
    }
    return plain;
  }

  /** Lower-case letters and digits, without a leading zero. */
  private static boolean isUsual(String id) {
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if ((c < 'a' || c > 'z') && (c < (i == 0 && id.length() > 1 ? '1' : '0') || c > '9')) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAscii(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private static String visible(String id) {
    var visible = new StringBuilder();
    id.codePoints()
        .filter(c -> Character.getType(c) != Character.FORMAT)
        .forEach(c -> visible.appendCodePoint(Character.isSpaceChar(c) ? ' ' : c));
    return Normalizer.normalize(visible, Normalizer.Form.NFKC);
  }
}
