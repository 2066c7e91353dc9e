package io.syncplan.formats.internal.graphml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;

/**
 * Tells GraphML's own elements and attributes from those of other namespaces. The XML parser could,
 * but it would refuse the many files that use a prefix without declaring it.
 */
final class GraphmlNames {
  private static final String STANDARD = "http://graphml.graphdrawing.org/xmlns";

  /** For each prefix: its namespaces, the innermost first. */
  private final Map<String, Deque<String>> bindings = new HashMap<>();

  /** For each open element: the prefixes that it declares. */
  private final Deque<List<String>> declared = new ArrayDeque<>();

  private String namespaceOfRoot = STANDARD;

  /** Enters an element, and returns its name; if it is foreign, with the namespace in braces. */
  String enter(XMLStreamReader xml) {
    var prefixes = new ArrayList<String>(0);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      boolean isDefault = prefix(xml, i).isEmpty() && xml.getAttributeLocalName(i).equals("xmlns");
      if (isDefault || prefix(xml, i).equals("xmlns")) {
        String prefix = isDefault ? "" : xml.getAttributeLocalName(i);
        bindings.computeIfAbsent(prefix, key -> new ArrayDeque<>()).push(xml.getAttributeValue(i));
        prefixes.add(prefix);
      }
    }
    String name = xml.getLocalName();
    int colon = name.indexOf(':');
    String namespace = namespace(name.substring(0, Math.max(0, colon)));
    if (declared.isEmpty()) {
      namespaceOfRoot = namespace;
    }
    declared.push(prefixes);
    return (isOwn(namespace) ? "" : "{" + namespace + "}") + name.substring(colon + 1);
  }

  void leave() {
    declared.pop().forEach(prefix -> Objects.requireNonNull(bindings.get(prefix)).pop());
  }

  /** The attribute without a prefix, or else the one in GraphML's namespace. */
  Optional<String> attribute(XMLStreamReader xml, String name) {
    Optional<String> prefixed = Optional.empty();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        if (prefix(xml, i).isEmpty()) {
          return Optional.of(xml.getAttributeValue(i));
        } else if (isOwn(namespace(prefix(xml, i)))) {
          prefixed = Optional.of(xml.getAttributeValue(i));
        }
      }
    }
    return prefixed;
  }

  private static String prefix(XMLStreamReader xml, int attribute) {
    return Objects.requireNonNullElse(xml.getAttributePrefix(attribute), "");
  }

  /** A prefix that is not declared stands for itself. */
  private String namespace(String prefix) {
    Deque<String> bound = bindings.get(prefix);
    return bound == null || bound.isEmpty() ? prefix : bound.element();
  }

  private boolean isOwn(String namespace) {
    return namespace.isEmpty()
        || namespace.equals(namespaceOfRoot)
        || namespace.startsWith(STANDARD);
  }
}
