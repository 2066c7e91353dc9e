package io.syncplan.pqtree;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * The target for Jazzer: any text is refused with a position, or is a tree that prints and parses.
 */
public final class TreeFuzzer {
  private TreeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    PcTree tree;
    try {
      tree = PcTree.parse(new String(bytes, UTF_8));
    } catch (IllegalArgumentException refused) {
      if (refused.getMessage().startsWith("position ")) {
        return;
      }
      throw refused;
    }
    if (!PcTree.parse(tree.toString()).equals(tree) || !tree.admits(tree.anyOrder())) {
      throw new AssertionError("the tree " + tree + " is not consistent");
    }
  }
}
