package io.syncplan.cli.internal.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Instances that are summed up together: those of a problem, or of one of its families. */
public record Group(String problem, String name, List<Instance> instances) {

  static List<Group> problems(List<Instance> instances) {
    return split(
        instances.stream().filter(each -> !each.problem().isEmpty()).toList(),
        each -> Stream.of(each.problem()));
  }

  public List<Group> families() {
    return split(instances, Instance::families);
  }

  /** The families, after the whole if there are several. */
  List<Group> withFamilies() {
    List<Group> families = families();
    var whole = new Group(problem, "all " + problem, instances);
    return families.size() == 1
        ? families
        : Stream.concat(Stream.of(whole), families.stream()).toList();
  }

  private static List<Group> split(
      List<Instance> instances, Function<Instance, Stream<String>> names) {
    var parts = new LinkedHashMap<String, List<Instance>>();
    for (Instance instance : instances) {
      names
          .apply(instance)
          .forEach(name -> parts.computeIfAbsent(name, key -> new ArrayList<>()).add(instance));
    }
    return parts.entrySet().stream()
        .map(part -> new Group(part.getValue().get(0).problem(), part.getKey(), part.getValue()))
        .toList();
  }
}
