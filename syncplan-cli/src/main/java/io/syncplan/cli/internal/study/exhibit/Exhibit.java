package io.syncplan.cli.internal.study.exhibit;

import java.util.Map;

/** A figure or a table, which stands in the page and in files of its own. */
public interface Exhibit {
  /** What its files are called; any text. */
  String name();

  String caption();

  String html();

  /** The folder of its files. */
  String folder();

  /** The content of its files, by extension. */
  Map<String, String> files();
}
