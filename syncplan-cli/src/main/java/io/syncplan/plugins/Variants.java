package io.syncplan.plugins;

import com.google.common.base.Splitter;
import io.syncplan.formats.FormatException;
import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.Settings;
import io.syncplan.ops.TreeReuse;
import io.syncplan.ops.Variant;
import io.syncplan.reductions.SyncPlan;
import java.util.HashSet;

/**
 * The names of the algorithm's variants, which combine with "+". Of two opposites, the later
 * counts.
 */
public final class Variants {
  /** The name that changes nothing. */
  public static final String DEFAULT = "default";

  /** All names, for a message. */
  public static final String NAMES =
      "default, paper, intersect, no-intersect, join-blocks, no-join-blocks, spqr, vertex-addition,"
          + " bundles, no-bundles, fresh-trees";

  private Variants() {}

  /**
   * Sets up a library as a name such as {@code paper+intersect} says.
   *
   * @throws FormatException if there is no such variant
   */
  public static void apply(String names, SyncPlan.Builder builder) {
    boolean vertexAddition = false;
    TreeReuse reuse = Settings.DEFAULT.treeReuse();
    var variants = new HashSet<>(Settings.DEFAULT.variants());
    for (String name : Splitter.on('+').split(names)) {
      switch (name) {
        case DEFAULT -> {}
        case "paper" -> {
          variants.clear();
          reuse = TreeReuse.NONE;
        }
        case "bundles" -> reuse = TreeReuse.BUNDLES;
        case "no-bundles" -> reuse = TreeReuse.TREES;
        case "fresh-trees" -> reuse = TreeReuse.NONE;
        case "intersect" -> variants.add(Variant.INTERSECT);
        case "no-intersect" -> variants.remove(Variant.INTERSECT);
        case "join-blocks" -> variants.add(Variant.JOIN_BLOCKS);
        case "no-join-blocks" -> variants.remove(Variant.JOIN_BLOCKS);
        case "spqr" -> vertexAddition = false;
        case "vertex-addition" -> vertexAddition = true;
        default -> throw new FormatException("unknown variant '" + name + "'; there are " + NAMES);
      }
    }
    if (reuse != Settings.DEFAULT.treeReuse()) {
      builder.treeReuse(reuse);
    }
    if (vertexAddition) {
      builder.embeddingTrees(EmbeddingTreeProvider.byVertexAddition());
    }
    if (!variants.equals(Settings.DEFAULT.variants())) {
      builder.variants(variants);
    }
  }
}
