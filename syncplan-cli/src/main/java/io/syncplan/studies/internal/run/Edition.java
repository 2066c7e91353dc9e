package io.syncplan.studies.internal.run;

import java.nio.file.Path;

/** The rules by which a study finds and orders its instances. It keeps those that it began with. */
public enum Edition {
  /** That of the first release: it knew fewer formats, split no file, and did not shuffle. */
  FIRST,
  PRESENT;

  /** Whether a file in a folder is no instance, although the readers know its extension. */
  public boolean overlooks(Path file) {
    return this == FIRST
        && !file.toString()
            .matches("(?is).*\\.(json|gml|graphml|dot|gv|off|g6|edges|edgelist|txt)(\\.gz)?");
  }
}
