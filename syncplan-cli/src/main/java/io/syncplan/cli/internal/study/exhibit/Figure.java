package io.syncplan.cli.internal.study.exhibit;

import java.util.Map;

/** A plot, as wide as one column of a paper. */
public record Figure(String name, String caption, String svg) implements Exhibit {
  @Override
  public String html() {
    return svg;
  }

  @Override
  public String folder() {
    return "figures";
  }

  @Override
  public Map<String, String> files() {
    return Map.of("svg", svg);
  }
}
