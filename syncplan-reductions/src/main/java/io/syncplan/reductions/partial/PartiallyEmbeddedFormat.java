package io.syncplan.reductions.partial;

import io.syncplan.model.InvalidInstanceException;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.internal.RotationFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fixed part as "rotations" and optional "faces", under the key "fixed". */
final class PartiallyEmbeddedFormat implements RotationFormat<PartiallyEmbeddedGraph> {
  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "fixed");
  }

  @Override
  public PartiallyEmbeddedGraph read(JsonIn instance) {
    PartiallyEmbeddedGraph.Builder builder = instance.graph(PartiallyEmbeddedGraph.builder());
    JsonIn fixed = instance.get("fixed").allowing(List.of("rotations", "faces"));
    fixed.get("rotations").idLists().forEach(builder::fix);
    if (fixed.find("faces").isPresent()) {
      builder.faces(fixed.list("faces").stream().map(PartiallyEmbeddedFormat::readFace).toList());
    }
    try {
      return builder.build();
    } catch (InvalidInstanceException invalid) {
      String message = String.valueOf(invalid.getMessage());
      throw switch (invalid.kind()) {
        case FixedPart.VERTEX -> fixed.get("rotations").get(invalid.id()).error(message);
        case FaceTree.FACE ->
            fixed.list("faces").get(Integer.parseInt(invalid.id())).error(message);
        default -> invalid;
      };
    }
  }

  private static List<Corner> readFace(JsonIn face) {
    return face.elements().stream().map(PartiallyEmbeddedFormat::readCorner).toList();
  }

  private static Corner readCorner(JsonIn corner) {
    List<String> ids = corner.isArray() ? corner.ids() : List.of();
    return switch (ids.size()) {
      case 1 -> Corner.around(ids.get(0));
      case 2 -> Corner.after(ids.get(0), ids.get(1));
      default ->
          throw corner.error("a corner is [vertex, edge], or [vertex] if that has no fixed edge");
    };
  }

  @Override
  public void write(PartiallyEmbeddedGraph problem, JsonOut out) {
    out.graph(problem.graph()).key("fixed").startObject();
    out.key("rotations")
        .object(() -> problem.rotations().forEach((id, edges) -> out.key(id).strings(edges)));
    problem.faces().ifPresent(faces -> out.key("faces").array(faces, face -> writeFace(face, out)));
    out.endObject();
  }

  private static void writeFace(List<Corner> face, JsonOut out) {
    out.array(
        face,
        corner ->
            out.strings(
                Stream.concat(Stream.of(corner.vertex()), corner.edge().stream()).toList()));
  }

  @Override
  public Map<String, Integer> counts(PartiallyEmbeddedGraph problem) {
    return Map.of("fixedEdges", (int) problem.fixed().edges().count());
  }
}
