package io.syncplan.reductions;

import java.util.Collection;
import java.util.Set;

/** What a repair may remove. Immutable. */
public final class RepairSettings {
  /** Edges; of a 2-complex, faces. */
  public static final RepairSettings EDGES = new RepairSettings(false, Set.of());

  /** Pipes, cells, clusters, trees and the like. */
  public static final RepairSettings CONSTRAINTS = new RepairSettings(true, Set.of());

  private final boolean constraints;
  private final Set<Part> kept;

  private RepairSettings(boolean constraints, Set<Part> kept) {
    this.constraints = constraints;
    this.kept = kept;
  }

  /** These settings, with exactly these parts protected. */
  public RepairSettings keeping(Collection<Part> parts) {
    return new RepairSettings(constraints, Set.copyOf(parts));
  }

  /** Whether constraints are given up, rather than edges. */
  public boolean removesConstraints() {
    return constraints;
  }

  /** The parts that have to stay. */
  public Set<Part> kept() {
    return kept;
  }
}
