package io.syncplan.reductions.thickenable;

import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** Faces, and their order around each edge. */
final class ThickenableFormat implements ProblemFormat<TwoComplex, Thickening> {
  @Override
  public List<String> keys() {
    return List.of("vertices", "faces");
  }

  @Override
  public TwoComplex read(JsonIn instance) {
    TwoComplex.Builder builder = TwoComplex.builder();
    instance.list("vertices").forEach(vertex -> builder.vertex(vertex.id()));
    instance.get("faces").elements().forEach(face -> builder.face(face.ids()));
    return builder.build();
  }

  @Override
  public void write(TwoComplex problem, JsonOut out) {
    out.vertices(problem.graph())
        .key("faces")
        .array(problem.faceCount(), face -> out.strings(problem.face(face)));
  }

  @Override
  public Map<String, Integer> counts(TwoComplex problem) {
    return Map.of("faces", problem.faceCount());
  }

  @Override
  public Thickening readEmbedding(TwoComplex problem, JsonIn embedding) {
    Graph graph = problem.graph();
    var dartFromTo = new ObjectIntHashMap<List<String>>();
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      String from = graph.vertexId(graph.vertexOf(dart));
      dartFromTo.put(List.of(from, graph.vertexId(graph.vertexOf(Graph.twin(dart)))), dart);
    }
    int[][] faces = new int[graph.edgeCount()][0];
    for (JsonIn entry : embedding.get("edges").elements()) {
      List<String> ends = entry.get("edge").ids();
      int dart = dartFromTo.getIfAbsent(ends, -1);
      if (dart < 0 || faces[Graph.edgeOf(dart)].length > 0) {
        throw new InvalidInstanceException(
            "edge", String.join("-", ends), "it is not in the complex, or has two orders");
      }
      var order = new IntArrayList();
      entry.get("faces").elements().forEach(face -> order.add(face.integer()));
      faces[Graph.edgeOf(dart)] = (dart % 2 == 0 ? order : order.reverseThis()).toArray();
    }
    return new Thickening(faces);
  }

  @Override
  public void writeEmbedding(TwoComplex problem, Thickening embedding, JsonOut out) {
    Graph graph = problem.graph();
    out.key("edges").startArray();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int[] faces = embedding.facesAround(edge);
      out.startObject().key("edge");
      out.ids(new int[] {graph.source(edge), graph.target(edge)}, graph::vertexId);
      out.key("faces").array(faces.length, i -> out.value(faces[i])).endObject();
    }
    out.endArray();
  }
}
