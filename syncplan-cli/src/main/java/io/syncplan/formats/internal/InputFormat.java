package io.syncplan.formats.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceEntry;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.dot.DotReader;
import io.syncplan.formats.internal.gml.GmlReader;
import io.syncplan.formats.internal.graphml.GraphmlReader;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.json.JsonLines;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.NodeLinkReader;
import io.syncplan.formats.internal.lists.AdjacencyListReader;
import io.syncplan.formats.internal.lists.EdgeListReader;
import io.syncplan.formats.internal.lists.PythonReader;
import io.syncplan.formats.internal.lists.Separator;
import io.syncplan.formats.internal.numbered.DimacsReader;
import io.syncplan.formats.internal.numbered.MatrixMarketReader;
import io.syncplan.formats.internal.numbered.NautyCode;
import io.syncplan.formats.internal.numbered.NautyReader;
import io.syncplan.formats.internal.numbered.PlanarCodeReader;
import io.syncplan.formats.internal.numbered.PlantriAsciiReader;
import io.syncplan.formats.internal.off.OffReader;
import io.syncplan.formats.internal.text.FormatChoice;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.ProblemKinds;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The formats that are read, in the order in which they are tried. Their recognisers and readers
 * are cases of a switch, so that a file loads no class of a format after its own.
 */
public enum InputFormat {
  PLANAR_CODE("planar_code", "pc plc"),
  GRAPH6("graph6", "g6"),
  SPARSE6("sparse6", "s6"),
  DIGRAPH6("digraph6", "d6"),
  JSON_LINES("json-lines", "jsonl ndjson"),
  NODE_LINK("node-link", ""),
  JSON("json", "json"),
  GRAPHML("graphml", "graphml"),
  MATRIX_MARKET("matrix-market", "mtx"),
  DIMACS("dimacs", "dimacs col clq gr"),
  OFF("off", "off"),
  DOT("dot", "dot gv"),
  GML("gml", "gml"),
  PLANTRI_ASCII("plantri-ascii", ""),
  PYTHON("python", ""),
  ADJACENCY_LIST("adjacency-list", "adjlist"),
  TSV("tsv", "tsv"),
  CSV("csv", "csv"),
  EDGE_LIST("edge-list", "edges edgelist txt");

  private final String title;
  private final String extensions;

  InputFormat(String title, String extensions) {
    this.title = title;
    this.extensions = extensions;
  }

  /** The format with this name or this extension. */
  public static InputFormat named(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    for (InputFormat format : values()) {
      if (format.title.replace('_', '-').equals(wanted.replace('_', '-'))
          || format.extensions().contains(wanted)) {
        return format;
      }
    }
    throw new FormatException(
        "unknown format " + Source.quote(name) + "; expected " + String.join(", ", names()));
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(InputFormat::toString).sorted().toList();
  }

  /** How its files are usually named. That finds them in a folder, and never decides a format. */
  public List<String> extensions() {
    return extensions.isEmpty() ? List.of() : List.of(extensions.split(" "));
  }

  /** Whether the content shows this format, given that it shows no earlier one. */
  boolean recognises(Source source) {
    return switch (this) {
      case PLANAR_CODE -> PlanarCodeReader.recognises(source);
      case GRAPH6 -> NautyReader.recognises(source, NautyCode.GRAPH6) && !isTable(source);
      case SPARSE6 -> NautyReader.recognises(source, NautyCode.SPARSE6);
      case DIGRAPH6 -> NautyReader.recognises(source, NautyCode.DIGRAPH6);
      case JSON_LINES -> JsonLines.recognises(source);
      case NODE_LINK -> NodeLinkReader.recognises(source);
      case JSON ->
          source.opensJsonObject() || (Openings.json(source) && !PythonReader.recognises(source));
      case GRAPHML -> Openings.xml(source);
      case MATRIX_MARKET -> MatrixMarketReader.recognises(source);
      case DIMACS -> DimacsReader.recognises(source);
      case OFF -> OffReader.recognises(source);
      case DOT -> Openings.dot(source);
      case GML -> Openings.gml(source);
      case PLANTRI_ASCII -> PlantriAsciiReader.recognises(source);
      case PYTHON -> PythonReader.recognises(source);
      case ADJACENCY_LIST -> AdjacencyListReader.recognises(source);
      case TSV -> Separator.of(source) == '\t';
      case CSV -> Separator.of(source) != Separator.BLANKS;
      case EDGE_LIST -> EdgeListReader.recognises(source) || source.text().startsWith("#");
    };
  }

  /** The instances of a file; there is at least one. */
  Iterator<InstanceEntry> entries(Source source, FormatChoice choice, ProblemKinds kinds) {
    return switch (this) {
      case PLANAR_CODE -> new PlanarCodeReader(source);
      case GRAPH6, SPARSE6, DIGRAPH6, PLANTRI_ASCII, JSON_LINES -> {
        if (this == JSON_LINES && NodeLinkReader.opensWithLink(source)) {
          yield NODE_LINK.entries(source, choice, kinds);
        }
        Iterator<InstanceEntry> entries = entries(source.lines(), kinds);
        if (!entries.hasNext()) {
          throw source.error(0, "the file is empty");
        }
        yield entries;
      }
      case NODE_LINK -> one(source, () -> NodeLinkReader.read(source));
      case JSON -> one(source, () -> json(JsonValue.parse(source), kinds));
      case GRAPHML ->
          one(source, () -> PublishedPair.ofGraph(source, new GraphmlReader(source).draft()));
      case MATRIX_MARKET -> one(source, () -> new MatrixMarketReader(source).read());
      case DIMACS -> one(source, () -> new DimacsReader(source).read());
      case OFF -> one(source, () -> new OffReader(source).read());
      case DOT -> one(source, () -> new DotReader(source).read());
      case GML -> one(source, () -> PublishedPair.ofGraph(source, new GmlReader(source).draft()));
      case PYTHON -> one(source, () -> PythonReader.read(source, choice));
      case ADJACENCY_LIST -> one(source, () -> AdjacencyListReader.read(source, choice));
      case TSV -> one(source, () -> table(source, '\t', choice));
      case CSV -> one(source, () -> csv(source, choice));
      case EDGE_LIST -> one(source, () -> table(source, Separator.of(source), choice));
    };
  }

  /** One instance for each line. A bad line spoils only its own entry. */
  Iterator<InstanceEntry> entries(Iterator<Source> lines, ProblemKinds kinds) {
    return Iterators.transform(
        this == JSON_LINES ? Iterators.filter(lines, line -> !JsonLines.isComment(line)) : lines,
        line -> new InstanceEntry(line.firstLine(), line.text(), () -> ofLine(line, kinds)));
  }

  private InstanceFile ofLine(Source line, ProblemKinds kinds) {
    return switch (this) {
      case JSON_LINES -> Spellings.checked(jsonLine(line, kinds), line);
      case PLANTRI_ASCII -> PlantriAsciiReader.read(line);
      default -> NautyReader.read(line);
    };
  }

  /** Whether a stream with this first line has an instance of this format on each. */
  boolean opensStream(Source line) {
    return switch (this) {
      case GRAPH6, SPARSE6, DIGRAPH6 -> recognises(line);
      case JSON_LINES -> JsonLines.isInstance(line);
      default -> false;
    };
  }

  private static Iterator<InstanceEntry> one(Source source, Supplier<InstanceFile> reader) {
    // Once it is read, this lets go of the text, whose room the solver may need.
    Supplier<InstanceFile> once = Suppliers.memoize(() -> Spellings.checked(reader.get(), source));
    return List.of(new InstanceEntry(0, once)).iterator();
  }

  private static InstanceFile jsonLine(Source line, ProblemKinds kinds) {
    JsonValue root = JsonValue.parse(line);
    boolean foreign = !JsonInstances.namesProblem(root) && NodeLinkReader.recognises(line);
    return foreign ? NodeLinkReader.read(line) : json(root, kinds);
  }

  private static InstanceFile json(JsonValue root, ProblemKinds kinds) {
    return JsonInstances.namesProblem(root)
        ? JsonInstances.read(root, kinds)
        : PublishedPair.ofConstraints(root).orElseGet(() -> JsonInstances.read(root, kinds));
  }

  /** The header {@code from|to} has only characters of graph6. */
  private static boolean isTable(Source source) {
    return source.text().lastIndexOf('|', source.endOfLine(0)) >= 0
        && Separator.stated(source).isPresent();
  }

  private static InstanceFile table(Source source, char separator, FormatChoice choice) {
    if (choice == FormatChoice.DETECTED) {
      Lookalikes.refuse(source);
    }
    return EdgeListReader.read(source, separator, choice);
  }

  private static InstanceFile csv(Source source, FormatChoice choice) {
    boolean named = choice == FormatChoice.NAMED;
    return table(source, named ? Separator.ofCsv(source) : Separator.of(source), choice);
  }

  @Override
  public String toString() {
    return title;
  }
}
