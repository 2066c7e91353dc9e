package io.syncplan.formats.internal;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.IntFunction;

/** Warns of ids that look the same and are not, such as one name in NFC and in NFD. */
final class Spellings {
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
      String kind, int count, IntFunction<String> idOf, Source source) {
    int plain = 0;
    while (plain < count && isAscii(idOf.apply(plain))) {
      plain++;
    }
    if (plain == count) {
      return Optional.empty();
    }
    var byLook = new HashMap<String, String>();
    for (int i = 0; i < count; i++) {
      String id = idOf.apply(i);
      String twin = byLook.put(look(id), id);
      if (twin != null) {
        int offset = Math.max(source.text().indexOf(id), source.text().indexOf(twin));
        return Optional.of(
            "%s: %s is spelt in two ways that look alike (NFC and NFD, or with an invisible character), and was read as two %s; if it is one, spell it in one way"
                .formatted(source.place(Math.max(0, offset)), Source.quote(id), kind));
      }
    }
    return Optional.empty();
  }

  private static boolean isAscii(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private static String look(String id) {
    if (isAscii(id)) {
      return id;
    }
    var visible = new StringBuilder();
    id.codePoints()
        .filter(c -> Character.getType(c) != Character.FORMAT)
        .forEach(c -> visible.appendCodePoint(Character.isSpaceChar(c) ? ' ' : c));
    return Normalizer.normalize(visible, Normalizer.Form.NFKC).strip();
  }
}
