package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.RotationSystem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A value in a JSON file. An accessor that does not fit the value throws an {@link #error}. Only
 * syncplan implements this.
 */
public interface JsonIn {
  /** The exception for bad input, which names the file and the place of this value. */
  RuntimeException error(String cause);

  /** Tells the user how this value had to be interpreted. */
  void warn(String warning);

  /** Whether this is an object. */
  boolean isObject();

  /** Whether this is an array. */
  boolean isArray();

  /** Whether this is a string. */
  boolean isString();

  /** Whether this is a string or an integer. */
  boolean isId();

  /** Whether this is null. */
  boolean isNull();

  /** A string or an integer, as text. */
  String id();

  /** A string. */
  String string();

  /** True or false. */
  boolean bool();

  /** A number. */
  double number();

  /** An integer that fits a long. */
  long wholeNumber();

  /** An integer that fits an int. */
  int integer();

  /** The elements of an array. */
  List<JsonIn> elements();

  /** The elements of an array that must have this many, by the given rule. */
  default List<JsonIn> elements(int count, String rule) {
    List<JsonIn> elements = elements();
    if (elements.size() != count) {
      throw error(rule + ", but this has " + elements.size());
    }
    return elements;
  }

  /** An array of ids. */
  default List<String> ids() {
    var ids = new ArrayList<String>();
    for (JsonIn element : elements()) {
      ids.add(element.id());
    }
    return ids;
  }

  /** The members of an object in their order. No key may be repeated. */
  Map<String, JsonIn> members();

  /** An object whose values are arrays of ids. */
  default Map<String, List<String>> idLists() {
    var lists = new LinkedHashMap<String, List<String>>();
    members().forEach((key, value) -> lists.put(key, value.ids()));
    return lists;
  }

  /** This object, which must have no keys but these. */
  JsonIn allowing(List<String> keys);

  /** The member under a key, if there is one. */
  default Optional<JsonIn> find(String key) {
    return Optional.ofNullable(members().get(key));
  }

  /** The member under a key, which must be there. */
  default JsonIn get(String key) {
    return find(key).orElseThrow(() -> error("the key '" + key + "' is missing"));
  }

  /** The elements of the array under a key, or none if the key is absent. */
  default List<JsonIn> list(String key) {
    return find(key).map(JsonIn::elements).orElse(List.of());
  }

  /** Adds the "vertices" and "edges" of this object to a builder, and returns that. */
  default <B extends GraphBuilder<B>> B graph(B builder) {
    for (JsonIn vertex : list("vertices")) {
      builder.vertex(vertex.id());
    }
    JsonIn edges = get("edges");
    if (edges.isObject()) {
      for (Map.Entry<String, JsonIn> edge : edges.members().entrySet()) {
        List<JsonIn> ends = ends(edge.getValue());
        builder.edge(edge.getKey(), ends.get(0).id(), ends.get(1).id());
      }
    } else {
      for (JsonIn edge : edges.elements()) {
        List<JsonIn> ends = ends(edge);
        builder.edge(ends.get(0).id(), ends.get(1).id());
      }
    }
    return builder;
  }

  private static List<JsonIn> ends(JsonIn edge) {
    return edge.elements(2, "an edge has two ends");
  }

  /** The "rotations" of this object. */
  default RotationSystem rotations(Graph graph) {
    return RotationSystem.of(graph, get("rotations").idLists());
  }
}
