package io.syncplan.ops.internal.rules;

import io.syncplan.ops.Variant;
import io.syncplan.ops.internal.state.PipeSide;
import io.syncplan.ops.internal.state.SmallPipes;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.trees.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The one list of the paper's operations. */
public final class Rulebook {
  /** It is never scheduled: the instance calls it as a small pipe arises. */
  public static final SmallPipes SMALL_PIPES = new ConvertSmall();

  private Rulebook() {}

  /** The operations for one run, in the order in which they are tried. */
  public static List<Rewrite> of(WorkingInstance instance, Trees trees, Set<Variant> variants) {
    var rewrites = new ArrayList<Rewrite>();
    rewrites.add(new EncapsulateAndJoin(instance));
    if (variants.contains(Variant.JOIN_BLOCKS)) {
      rewrites.add(new JoinBlocks(instance, instance.components()));
    }
    for (PipeSide side : PipeSide.values()) {
      rewrites.add(new PropagatePq(instance, trees, side, variants));
      rewrites.add(new SimplifyMatching(instance, trees, side));
    }
    return rewrites;
  }
}
