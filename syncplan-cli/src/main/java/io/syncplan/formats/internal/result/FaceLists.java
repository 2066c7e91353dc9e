package io.syncplan.formats.internal.result;

import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.model.Faces;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The faces of each graph that a yes embeds, as walks with the face on the right. */
public record FaceLists(List<RotationSystem> graphs) implements Extra {
  public static <E> Optional<Extra> of(Answer<E> answer) {
    return answer
        .embedding()
        .map(found -> JsonInstances.formatOf(answer.problem(), answer.kinds()).rotations(found))
        .filter(graphs -> !graphs.isEmpty())
        .map(FaceLists::new);
  }

  /** A list of faces; or if there are several graphs, one such list for each. */
  @Override
  public void write(JsonOut json) {
    json.key("faces");
    if (graphs.size() == 1) {
      write(graphs.get(0), json);
    } else {
      json.array(graphs, rotations -> write(rotations, json));
    }
  }

  private static void write(RotationSystem rotations, JsonOut json) {
    Graph graph = rotations.graph();
    Faces faces = rotations.faces();
    json.array(
        faces.count(),
        face -> {
          int[] walk = faces.darts(face);
          json.startObject();
          json.key("vertices").ids(walk, dart -> graph.vertexId(graph.vertexOf(dart)));
          json.key("edges").darts(graph, walk);
          json.endObject();
        });
  }

  @Override
  public List<String> listing(Labels labels) {
    var lines = new ArrayList<String>();
    for (int i = 0; i < graphs.size(); i++) {
      String heading = graphs.size() == 1 ? "face:       " : "face of " + (i + 1) + ":  ";
      Faces faces = graphs.get(i).faces();
      for (int face = 0; face < faces.count(); face++) {
        lines.add(heading + walk(graphs.get(i).graph(), faces.darts(face), labels));
      }
    }
    return lines;
  }

  private static String walk(Graph graph, int[] darts, Labels labels) {
    var text = new StringBuilder(labels.quoted("vertex", graph.vertexId(graph.vertexOf(darts[0]))));
    for (int dart : darts) {
      text.append(" -").append(labels.of("edge", graph.edgeId(Graph.edgeOf(dart)))).append("- ");
      text.append(labels.quoted("vertex", graph.vertexId(graph.vertexOf(Graph.twin(dart)))));
    }
    return text.toString();
  }
}
