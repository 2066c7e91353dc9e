package io.syncplan.reductions.presentation;

import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A group presentation, as a 2-complex with one vertex: does it embed in an orientable 3-manifold?
 *
 * <p>The letters of all relators are numbered from 0. A solution gives, for each generator, the
 * cyclic order of its letters around it. The link has the nodes x+ and x- for a generator x, and
 * its edge i is the corner that follows letter i.
 */
public final class Presentation implements Problem<Map<String, List<Integer>>> {
  private final List<String> relators;
  private final String letters;
  private final int[] before;
  private final Graph link;

  /** The presentation with these relators, such as {@code "xyXY"}. */
  public static Presentation of(String... relators) {
    return new Presentation(List.of(relators));
  }

  /**
   * Takes words in a to z, with capitals for inverses.
   *
   * @throws InvalidInstanceException naming the first word that has anything else, or is empty
   */
  public Presentation(List<String> relators) {
    this.relators = List.copyOf(relators);
    letters = String.join("", relators);
    before = new int[letters.length()];
    Graph.Builder corners = Graph.builder();
    for (int index = 0, first = 0; index < relators.size(); index++) {
      String word = relators.get(index);
      if (!word.matches("[a-zA-Z]+")) {
        throw new InvalidInstanceException(
            "relator", Integer.toString(index), "expected one or more of the letters a to z");
      }
      for (int i = 0; i < word.length(); i++) {
        int following = first + (i + 1) % word.length();
        before[following] = first + i;
        corners.edge(
            generator(first + i) + sign(first + i, "+", "-"),
            generator(following) + sign(following, "-", "+"));
      }
      first += word.length();
    }
    link = corners.build();
  }

  /** The relators. */
  public List<String> relators() {
    return relators;
  }

  @Override
  public Graph graph() {
    return link;
  }

  @Override
  public String toString() {
    return "Presentation" + relators;
  }

  private boolean isInverse(int letter) {
    return Character.isUpperCase(letters.charAt(letter));
  }

  private String generator(int letter) {
    return String.valueOf(Character.toLowerCase(letters.charAt(letter)));
  }

  private String sign(int letter, String ifPlain, String ifInverse) {
    return isInverse(letter) ? ifInverse : ifPlain;
  }

  /** The letters of each generator, ascending. */
  Map<String, List<Integer>> occurrences() {
    return IntStream.range(0, letters.length())
        .boxed()
        .collect(Collectors.groupingBy(this::generator, TreeMap::new, Collectors.toList()));
  }

  /** The dart of the link that a letter has at the plus node of its generator. */
  int plusDart(int letter) {
    return isInverse(letter) ? 2 * before[letter] + 1 : 2 * letter;
  }

  /** The same at the minus node. */
  int minusDart(int letter) {
    return isInverse(letter) ? 2 * letter : 2 * before[letter] + 1;
  }

  /** The rotations of the link: each order at the plus node, and its reverse at the minus node. */
  RotationSystem rotations(Map<String, List<Integer>> orders) {
    int[] next = new int[link.dartCount()];
    for (List<Integer> order : orders.values()) {
      for (int i = 0; i < order.size(); i++) {
        int following = order.get((i + 1) % order.size());
        next[plusDart(order.get(i))] = plusDart(following);
        next[minusDart(following)] = minusDart(order.get(i));
      }
    }
    return RotationSystem.of(link, next);
  }

  @Override
  public Optional<String> violation(Map<String, List<Integer>> orders) {
    var sorted = new TreeMap<>(orders);
    sorted.replaceAll((generator, order) -> order.stream().sorted().toList());
    if (!sorted.equals(occurrences())) {
      return Optional.of("the orders do not list exactly the letters of each generator");
    }
    return rotations(orders).isPlanar() ? Optional.empty() : Optional.of("the link is not planar");
  }
}
