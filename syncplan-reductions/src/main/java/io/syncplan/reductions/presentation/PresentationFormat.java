package io.syncplan.reductions.presentation;

import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An instance has {@code "relators": ["xyXY"]}, and a yes {@code "orders": {"x": [0, 2]}}. */
final class PresentationFormat implements ProblemFormat<Presentation, Map<String, List<Integer>>> {
  @Override
  public List<String> keys() {
    return List.of("relators");
  }

  @Override
  public Presentation read(JsonIn instance) {
    return new Presentation(
        instance.get("relators").elements().stream().map(JsonIn::string).toList());
  }

  @Override
  public void write(Presentation problem, JsonOut out) {
    out.key("relators").strings(problem.relators());
  }

  @Override
  public Map<String, Integer> counts(Presentation problem) {
    return Map.of("relators", problem.relators().size());
  }

  @Override
  public Map<String, List<Integer>> readEmbedding(Presentation problem, JsonIn embedding) {
    var orders = new TreeMap<String, List<Integer>>();
    embedding
        .get("orders")
        .members()
        .forEach(
            (x, order) -> orders.put(x, order.elements().stream().map(JsonIn::integer).toList()));
    return orders;
  }

  @Override
  public void writeEmbedding(Presentation problem, Map<String, List<Integer>> orders, JsonOut out) {
    out.key("orders").startObject();
    orders.forEach((x, order) -> out.key(x).array(order, letter -> out.value(letter)));
    out.endObject();
  }
}
