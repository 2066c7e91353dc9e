package io.syncplan.formats.internal.graphml;

import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.GraphDraft;
import io.syncplan.formats.internal.graph.GraphDraft.Declaration;
import io.syncplan.formats.internal.graph.GraphDraft.DraftEdge;
import io.syncplan.formats.internal.graph.GraphDraft.DraftNode;
import io.syncplan.formats.internal.text.Source;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GraphML, in which a node that holds a graph is a cluster. No entity is ever resolved. */
public final class GraphmlReader {
  static final String STORED_ID = "syncplan_id";

  private static final Set<String> DIRECTED = Set.of("directed", "true", "1");
  private static final Set<String> LABEL_NAMES = Set.of("label", "name", "text");

  /** OGDF's names for the labels of nodes and of edges. */
  private static final Set<String> HANDLE_NAMES = Set.of("label", "edgelabel");

  /** Without a DTD these only count harmless things, and their defaults differ between JDKs. */
  private static final List<String> LIFTED_LIMITS =
      List.of(
          "elementAttributeLimit",
          "entityExpansionLimit",
          "entityReplacementLimit",
          "maxElementDepth",
          "maxGeneralEntitySizeLimit",
          "maxXMLNameLimit",
          "totalEntitySizeLimit");

  /** An open element, what it declares, where its content lies, and the default of its edges. */
  private record Open(
      String element,
      @Nullable Declaration item,
      @Nullable DraftNode within,
      Arrowheads byDefault) {}

  private final Source source;
  private final GraphDraft draft;
  private final Deque<Open> open = new ArrayDeque<>();
  private final GraphmlNames names = new GraphmlNames();
  private final Map<String, String> attributeOfKey = new HashMap<>();

  /** The parser refuses white space before the declaration, so that is skipped. */
  private final int skipped;

  private int graphCount;

  public GraphmlReader(Source source) {
    this.source = source;
    draft = new GraphDraft(source);
    skipped = source.text().indexOf('<');
  }

  public GraphDraft draft() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    LIFTED_LIMITS.forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(withoutDoctype()));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          start(xml);
        } else if (xml.isEndElement()) {
          open.pop();
          names.leave();
        }
      }
    } catch (XMLStreamException broken) {
      String cause = String.valueOf(broken.getMessage()).replaceFirst("(?s).*?Message: ", "");
      if (cause.contains("start and end within") || cause.contains("Premature end")) {
        throw source.cutOff("an XML element");
      }
      throw source.error(offsetOf(broken.getLocation()), "invalid XML: " + cause);
    }
    if (graphCount == 0) {
      throw source.error(skipped, "there is no <graph> in this file");
    }
    return draft;
  }

  /** Blanks out a DOCTYPE, so that any entity that it declares is an error where it is used. */
  private String withoutDoctype() {
    String text = source.text().substring(skipped);
    int start = 0;
    while (text.startsWith("<?", start) || text.startsWith("<!--", start)) {
      int close = text.indexOf(text.startsWith("<?", start) ? "?>" : "-->", start);
      start = close < 0 ? -1 : text.indexOf('<', close);
    }
    if (!text.startsWith("<!DOCTYPE", start)) {
      return text;
    }
    var blanked = new StringBuilder(text);
    int end = endOfDoctype(text, start);
    for (int i = start; i < end; i++) {
      blanked.setCharAt(i, Character.isWhitespace(text.charAt(i)) ? text.charAt(i) : ' ');
    }
    return blanked.toString();
  }

  private int endOfDoctype(String text, int start) {
    int end = start;
    for (int depth = 0; end == start || depth > 0; end++) {
      if (end >= text.length()) {
        throw source.cutOff("the DOCTYPE");
      }
      char c = text.charAt(end);
      if (c == '"' || c == '\'' || text.startsWith("<!--", end)) {
        int close = c == '<' ? text.indexOf("-->", end) : text.indexOf(c, end + 1);
        end = close < 0 ? text.length() : close + (c == '<' ? 2 : 0);
      } else {
        depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      }
    }
    return end;
  }

  private int offsetOf(@Nullable Location place) {
    return place == null
        ? skipped
        : source.offsetOf(
            source.lineOf(skipped) - 1 + place.getLineNumber(), place.getColumnNumber());
  }

  private void start(XMLStreamReader xml) throws XMLStreamException {
    String element = names.enter(xml);
    int offset = offsetOf(xml.getLocation());
    source.requireDepth(open.size(), offset);

    Open parent = open.isEmpty() ? new Open("", null, null, Arrowheads.NONE) : open.element();
    requirePlace(element, parent, offset);
    Declaration item = null;
    DraftNode within = parent.within;
    Arrowheads byDefault = parent.byDefault;
    switch (element) {
      case "graph" -> {
        startGraph(parent, offset);
        byDefault = arrowheads(xml, "edgedefault", byDefault);
      }
      case "node" -> {
        within = draft.addNode(attribute(xml, "id", offset), offset);
        within.parent = parent.within;
        item = within;
        item.handle = item.name;
      }
      case "edge" -> {
        String id = names.attribute(xml, "id").orElse("");
        String from = attribute(xml, "source", offset);
        DraftEdge edge = draft.addEdge(id, from, attribute(xml, "target", offset), offset);
        edge.arrowheads = arrowheads(xml, "directed", byDefault);
        edge.handle = id;
        item = edge;
      }
      case "key" -> {
        String key = names.attribute(xml, "id").orElse("");
        names.attribute(xml, "attr.name").ifPresent(name -> attributeOfKey.put(key, name));
      }
      case "data", "default", "desc" -> {
        readData(xml, parent.item, offset);
        names.leave();
        return;
      }
      case "hyperedge" -> throw source.error(offset, "a hyperedge; an edge must have two ends");
      case "locator" -> throw source.error(offset, "a locator; content elsewhere is not fetched");
      default -> {}
    }
    open.push(new Open(element, item, within, byDefault));
  }

  private Arrowheads arrowheads(XMLStreamReader xml, String attribute, Arrowheads otherwise) {
    Optional<Boolean> directed = names.attribute(xml, attribute).map(DIRECTED::contains);
    return directed.map(is -> is ? Arrowheads.FORWARD : Arrowheads.NONE).orElse(otherwise);
  }

  private void requirePlace(String element, Open parent, int offset) {
    if (open.isEmpty() && !element.equals("graphml")) {
      throw source.error(offset, "this XML is not GraphML: it begins with <" + element + ">");
    }
    if ((element.equals("node") || element.equals("edge")) && !parent.element.equals("graph")) {
      throw source.error(offset, "this <" + element + "> does not stand directly in a <graph>");
    }
  }

  private void startGraph(Open parent, int offset) {
    if (parent.item instanceof DraftNode node) {
      node.isCluster = true;
    } else if (parent.item == null && ++graphCount > 1) {
      throw source.error(offset, "a second graph; a GraphML file must hold only one");
    }
  }

  private static String localName(XMLStreamReader xml) {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private String attribute(XMLStreamReader xml, String name, int offset) {
    return names
        .attribute(xml, name)
        .orElseThrow(
            () -> source.error(offset, "this <" + localName(xml) + "> has no '" + name + "'"));
  }

  /** Skips an element with all that it holds, but for a label (yEd's or a plain one) or an id. */
  private void readData(XMLStreamReader xml, @Nullable Declaration item, int offset)
      throws XMLStreamException {
    String key = names.attribute(xml, "key").orElse("");
    String name = attributeOfKey.getOrDefault(key, key).toLowerCase(Locale.ROOT);
    boolean wanted =
        name.equals(STORED_ID) || LABEL_NAMES.contains(name) || HANDLE_NAMES.contains(name);
    var text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        source.requireDepth(++depth, offset);
        boolean ofEdge = localName(xml).equals("EdgeLabel");
        wanted = ofEdge || (localName(xml).equals("NodeLabel") && text.toString().isBlank());
        text.append(ofEdge ? " " : "");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        wanted = false;
      } else if (wanted && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(xml.getText());
      }
    }
    if (item != null) {
      describe(item, name, text.toString());
    }
  }

  private void describe(Declaration item, String attribute, String text) {
    if (HANDLE_NAMES.contains(attribute) && !text.isEmpty()) {
      item.handle = text;
    }
    if (attribute.equals(STORED_ID)) {
      draft.restoreId(item, text);
    } else if (item instanceof DraftNode node && node.label.isBlank()) {
      node.label = text;
    } else if (item instanceof DraftEdge edge && edge.label.get().isBlank()) {
      edge.label = text::strip;
    }
  }
}
