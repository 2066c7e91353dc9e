package io.syncplan.reductions.atomic;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.model.internal.Incidence;
import io.syncplan.reductions.internal.Groups;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A graph that is mapped onto a surface of discs and strips. Each atom is a disc, and each pipe a
 * strip without a twist between two rims. Can the graph be drawn on that surface without crossings,
 * with each vertex in its disc and each edge between two discs along its strip? Immutable.
 */
public final class WeakInstance implements Problem<WeakEmbedding> {
  private final AtomicInstance atoms;

  /** For each atom, the ends of its pipes counter-clockwise: 2p is the first end of pipe p. */
  private final int[][] rims;

  private WeakInstance(AtomicInstance atoms, Map<String, List<String>> orders) {
    this.atoms = atoms;
    int[] atomOfEnd = new int[2 * atoms.pipeCount()];
    Arrays.setAll(atomOfEnd, end -> atoms.pipeAtom(end / 2, end % 2));
    rims = Groups.of(atomOfEnd, atoms.atomCount());
    orders.forEach(this::arrange);
    for (int atom = 0; atom < rims.length; atom++) {
      if (rims[atom].length >= 3 && !orders.containsKey(atoms.atomId(atom))) {
        throw new InvalidInstanceException(
            "atom", atoms.atomId(atom), "it has three or more pipes, so it needs an order");
      }
    }
  }

  private void arrange(String atomId, List<String> pipeIds) {
    var in = new Incidence(graph(), "order", atomId);
    int atom = atoms.findAtom(atomId).orElseThrow(() -> in.error("there is no such atom"));
    var unlisted = new LinkedHashMap<String, Integer>();
    Arrays.stream(rims[atom]).forEach(end -> unlisted.put(atoms.pipeId(end / 2), end));
    for (int i = 0; i < pipeIds.size(); i++) {
      String id = pipeIds.get(i);
      Integer end = unlisted.remove(id);
      if (end == null) {
        throw in.error(
            "pipe '"
                + id
                + (pipeIds.indexOf(id) < i ? "' is listed twice" : "' does not end at this atom"));
      }
      rims[atom][i] = end;
    }
    if (!unlisted.isEmpty()) {
      throw in.error("pipe '" + unlisted.keySet().iterator().next() + "' is missing");
    }
  }

  /**
   * Atoms and pipes, with the pipes' counter-clockwise order around each atom that has three or
   * more.
   *
   * @throws InvalidInstanceException naming the atom, if an order is missing or is not its pipes
   */
  public static WeakInstance of(AtomicInstance atoms, Map<String, List<String>> orders) {
    return new WeakInstance(atoms, orders);
  }

  /** Starts an instance. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Graph graph() {
    return atoms.graph();
  }

  /** The atoms and the pipes, without their orders. */
  public AtomicInstance atoms() {
    return atoms;
  }

  /** The ids of the pipes around an atom, counter-clockwise. */
  public List<String> order(int atom) {
    return Arrays.stream(rims[atom]).mapToObj(end -> atoms.pipeId(end / 2)).toList();
  }

  int[] rim(int atom) {
    return rims[atom];
  }

  @Override
  public Optional<String> violation(WeakEmbedding embedding) {
    return WeakChecker.violation(this, embedding);
  }

  @Override
  public String toString() {
    return "WeakInstance[" + atoms + "]";
  }

  /** Collects edges, atoms, pipes and orders in any order. */
  public static final class Builder extends GraphBuilder<Builder> {
    private final AtomicInstance.Builder atoms = AtomicInstance.builder();
    private final Map<String, List<String>> orders = new LinkedHashMap<>();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Adds an atom with the vertices in it. */
    public Builder atom(String id, List<String> vertices) {
      atoms.atom(id, vertices);
      return this;
    }

    /** Adds a pipe between two atoms, with the edges that run along it. */
    public Builder pipe(String id, String firstAtom, String secondAtom, List<String> edges) {
      atoms.pipe(id, firstAtom, secondAtom, edges);
      return this;
    }

    /** Sets the order of the pipes around an atom, counter-clockwise. */
    public Builder order(String atom, List<String> pipes) {
      orders.put(atom, List.copyOf(pipes));
      return this;
    }

    /**
     * The instance so far.
     *
     * @throws InvalidInstanceException naming the first part that is not valid
     */
    public WeakInstance build() {
      return of(new AtomicInstance(buildGraph(), atoms), orders);
    }
  }
}
