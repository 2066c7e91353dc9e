package io.syncplan.formats.internal;

import io.syncplan.formats.internal.numbered.PlanarCodeReader;
import io.syncplan.formats.internal.off.OffReader;
import io.syncplan.formats.internal.text.Source;
import java.util.List;
import java.util.regex.Pattern;

/** The formats that are known and not read. Many of them could pass for an edge list. */
final class ForeignFormats {
  private record Foreign(String what, String wayOut, Pattern opening) {
    Foreign(String what, String wayOut, String opening) {
      this(what, wayOut, Pattern.compile(opening));
    }
  }

  private static final String AS_GRAPH = "save the graph as GraphML, DOT or an edge list";
  private static final String AS_MESH = "save the mesh as OFF";
  private static final String AS_CSV = "save the edges as CSV";
  private static final String XML_ROOT = "(<[?!][^>]*+>\\s*+)*+<";
  private static final String MERMAID =
      "```mermaid|(---\\R(?s:.){0,500}?\\R---\\s++)?(%%.*+\\s++)*+("
          + "(flowchart(-elk)?|graph)[ \\t]++(TD|TB|BT|LR|RL)\\b(?!\\s*+[{/#])"
          + "|(flowchart|mindmap|(sequence|class|state|er)Diagram(-v2)?)[ \\t]*+(\\R|$))";

  private static final List<Foreign> ALL =
      List.of(
          new Foreign("a Git LFS pointer", "run 'git lfs pull'", "version https://git-lfs"),
          new Foreign("Mermaid", AS_GRAPH, MERMAID),
          new Foreign("PlantUML", AS_GRAPH, "@start(uml|dot|mindmap)"),
          new Foreign("Pajek", AS_GRAPH, "(?i)(%.*+\\s++)*+\\*(vertices|network)\\s"),
          new Foreign("LEDA's format", AS_GRAPH, "LEDA\\.GRAPH"),
          new Foreign("Tulip's TLP", AS_GRAPH, "\\(tlp\\s"),
          new Foreign("GDF", AS_GRAPH, "(?i)nodedef>"),
          new Foreign("UCINET's DL", AS_GRAPH, "(?i)dl[\\s,]++(n[rcm]?|format)\\s*+="),
          new Foreign("SteinLib's STP", AS_GRAPH, "(?i)33D32945\\s"),
          new Foreign("TSPLIB", AS_GRAPH, "NAME\\s*+:.*+\\s++(COMMENT|TYPE)\\s*+:"),
          new Foreign("GEXF", AS_GRAPH, XML_ROOT + "gexf\\b"),
          new Foreign("GXL", AS_GRAPH, XML_ROOT + "gxl\\b"),
          new Foreign("a diagram of draw.io", AS_GRAPH, XML_ROOT + "mx(file|GraphModel)\\b"),
          new Foreign("SVG", AS_GRAPH, XML_ROOT + "svg\\b"),
          new Foreign("HTML", "download the raw file", "(?i)" + XML_ROOT + "html\\b"),
          new Foreign("a listing of showg", "give the graph6 itself", "Graph \\d++, order \\d"),
          new Foreign("dreadnaut's format", "'dretog' converts it", "n=\\d++\\s*+(\\$=\\d\\s*+)?g"),
          new Foreign("a DIMACS formula", AS_GRAPH, "(c.*+\\s++)*+p\\s++w?cnf\\s++\\d"),
          new Foreign("edge_code", "write planar_code instead", ">>edge_code"),
          new Foreign("multi_code", "write graph6 instead", ">>multi_code"),
          new Foreign("PLY", AS_MESH, "ply\\s++(format|comment)\\s"),
          new Foreign("STL", AS_MESH, "(?i)solid\\b.*+\\s++(facet\\s++normal|endsolid)"),
          new Foreign(
              "Wavefront OBJ",
              AS_MESH,
              "((mtllib|usemtl|o|g|s)\\b.*+\\s++|#.*+\\s++)*+(v([ \\t]++[-+.\\deE]++){3}.*+\\s++){3}"),
          new Foreign("VTK", AS_MESH, "\\S.*+\\s++(ASCII|BINARY)\\s++DATASET\\s"),
          new Foreign("a mesh of Gmsh", AS_MESH, "\\$MeshFormat"),
          new Foreign("a ZIP archive or a workbook", "unpack it, or " + AS_CSV, "PK\\x03\\x04"),
          new Foreign("an Excel workbook", AS_CSV, "\\xd0\\xcf\\x11\\xe0"),
          new Foreign("Parquet", AS_CSV, "PAR1\\x15"),
          new Foreign("an array of NumPy", AS_CSV, ".NUMPY[\\x01-\\x03]"),
          new Foreign("bzip2, xz or zstd", "unpack it", "BZh\\d1AY|.7zXZ\\x00|\\(\\xb5/\\xfd"),
          new Foreign("a PDF or a picture", AS_GRAPH, "%PDF-|.PNG\\r\\n|\\xff\\xd8\\xff"));

  private static final int STL_HEADER = 84;
  private static final int STL_TRIANGLE = 50;

  private ForeignFormats() {}

  static void refuse(Source source) {
    for (Foreign foreign : ALL) {
      if (source.opensWith(foreign.opening)) {
        throw source.error(
            source.afterComments(0),
            "this is " + foreign.what + ", which is not read; " + foreign.wayOut);
      }
    }
    if (source.isBinary()
        && !PlanarCodeReader.recognises(source)
        && !OffReader.recognises(source)) {
      throw source.error(
          0,
          isBinaryStl(source.text())
              ? "this is binary STL, which is not read; " + AS_MESH
              : "this is not a text file; for planar_code without a header, use --format planar_code");
    }
  }

  /** It has no mark, but its header ends with the number of triangles, low byte first. */
  private static boolean isBinaryStl(String bytes) {
    return bytes.length() >= STL_HEADER
        && (bytes.length() - STL_HEADER) % STL_TRIANGLE == 0
        && (bytes.length() - STL_HEADER) / STL_TRIANGLE % 256 == bytes.charAt(STL_HEADER - 4);
  }
}
