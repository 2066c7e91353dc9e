package io.syncplan.studies.internal.shapes;

import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.studies.internal.shapes.Cable.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Climbs towards the cable with the most work for each edge, under each scheduler. It is run by
 * hand, with the number of steps and of edges as its arguments.
 */
public final class ShapeSearch {
  private final SplittableRandom random;
  private final SyncPlan library;

  private ShapeSearch(SchedulerFactory scheduler, long seed) {
    random = new SplittableRandom(seed);
    library = SyncPlan.builder().scheduler(scheduler).build();
  }

  public static void main(String[] args) {
    int edges = Integer.parseInt(args[1]);
    for (SchedulerFactory scheduler : Schedulers.builtIn()) {
      for (long seed = 0; seed < 2; seed++) {
        var search = new ShapeSearch(scheduler, seed);
        Cable worst = search.climb(Integer.parseInt(args[0]), edges);
        System.out.printf(
            "%s: %.1f, and %.1f at four times the size: %s%n",
            scheduler, search.swelling(worst, edges), search.swelling(worst, 4 * edges), worst);
      }
    }
  }

  private Cable climb(int steps, int edges) {
    var worst = new Cable(1, Topology.RING, List.of(section(), section()));
    double most = 0;
    for (int step = 0; step < steps; step++) {
      Cable mutant = mutated(worst);
      double swelling = swelling(mutant, edges);
      if (swelling >= most) {
        worst = mutant;
        most = swelling;
      }
    }
    return worst;
  }

  /**
   * The edges that were decomposed or left for the base case, whichever are more, for each edge.
   */
  private double swelling(Cable cable, int edges) {
    Statistics statistics = library.solve(cable.withEdges(edges)).statistics();
    return (double) Math.max(statistics.decomposedEdges(), statistics.baseCaseEdges())
        / statistics.reducedEdges();
  }

  private Cable mutated(Cable cable) {
    var sections = new ArrayList<>(cable.sections());
    int at = random.nextInt(sections.size());
    switch (random.nextInt(7)) {
      case 0 -> {
        return new Cable(
            List.of(0, 1, 2, 3, 6, 30, 200).get(random.nextInt(7)), cable.topology(), sections);
      }
      case 1 -> {
        return new Cable(
            cable.bonds(),
            cable.topology() == Topology.RING ? Topology.CHAIN : Topology.RING,
            sections);
      }
      case 2 -> sections.add(at, section());
      case 3 -> sections.subList(Math.max(1, at), sections.size()).clear();
      default -> sections.set(at, crossed(sections.get(at), section()));
    }
    return new Cable(cable.bonds(), cable.topology(), sections);
  }

  private Cable.Section section() {
    return new Cable.Section(
        random.nextInt(random.nextBoolean() ? 3 : 9),
        1 + random.nextInt(6),
        1 + random.nextInt(6),
        random.nextInt(3),
        random.nextInt(-9, 10),
        random.nextInt(3) == 0 ? Cable.Spread.SCATTERED : Cable.Spread.LAST);
  }

  private Cable.Section crossed(Cable.Section old, Cable.Section fresh) {
    Supplier<Cable.Section> either = () -> random.nextInt(3) == 0 ? fresh : old;
    return new Cable.Section(
        either.get().loose(),
        either.get().blockAtU(),
        either.get().blockAtV(),
        either.get().joined(),
        either.get().shift(),
        either.get().spread());
  }
}
