package io.syncplan.formats.internal.graph;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * Writes a clustered graph in another tool's format. Where that format cannot use an id as a name,
 * a plain name stands in, and the id is stored beside it, percent-encoded.
 */
public abstract class NestedWriter {
  /** Deeper clusters are indented no further, or the output would be quadratic. */
  private static final int MOST_INDENTS = 20;

  private static final Pattern NO_CHARACTER = Pattern.compile("[\\x00\\p{Cs}\\uFFFE\\uFFFF]");

  protected final ClusteredGraph problem;
  protected final Graph graph;
  protected final Decoration decoration;
  private final Labels labels;
  private final Writer out;
  private int depth;

  protected NestedWriter(InstanceFile file, String format, Decoration decoration, Writer out) {
    this.decoration = decoration;
    problem = asClustered(file.problem(), format);
    graph = problem.graph();
    labels = file.labels();
    this.out = out;
  }

  private static ClusteredGraph asClustered(Problem<?> problem, String format) {
    if (problem instanceof ClusteredGraph clustered) {
      if (!clustered.constraints().isEmpty()) {
        throw new FormatException(
            format + " cannot hold the trees under \"constraints\"; use json");
      }
      return clustered;
    }
    if (problem instanceof SyncPlanInstance plain
        && plain.pipes().isEmpty()
        && plain.cells().isEmpty()) {
      return ClusteredGraph.builder().graph(plain.graph()).build();
    }
    throw new FormatException(
        "%s holds only graphs and clusters, not %s; use json".formatted(format, describe(problem)));
  }

  private static <E> String describe(Problem<E> problem) {
    ProblemKinds kinds = ProblemKinds.BUILT_IN;
    return kinds.formatOf(problem).isPresent()
        ? "a '" + kinds.nameOf(problem) + "' instance"
        : "this problem";
  }

  public abstract void write() throws IOException;

  protected abstract void openCluster(int cluster) throws IOException;

  protected abstract void closeCluster(int cluster) throws IOException;

  protected abstract void member(int vertex) throws IOException;

  /** Visits the vertices in no cluster, then each cluster with its members and its children. */
  protected final void writeHierarchy() throws IOException {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (problem.clusterOf(vertex) == ClusteredGraph.ROOT) {
        member(vertex);
      }
    }
    var children = new IntObjectHashMap<IntArrayList>();
    for (int cluster = problem.clusterCount() - 1; cluster >= 0; cluster--) {
      children.getIfAbsentPut(problem.parent(cluster), IntArrayList::new).add(cluster);
    }
    IntArrayList stack = children.getIfAbsent(ClusteredGraph.ROOT, IntArrayList::new);
    while (stack.notEmpty()) {
      int cluster = stack.removeAtIndex(stack.size() - 1);
      if (cluster < 0) {
        closeCluster(~cluster);
        continue;
      }
      openCluster(cluster);
      for (int vertex : problem.members(cluster)) {
        member(vertex);
      }
      stack.add(~cluster);
      stack.addAll(children.getIfAbsent(cluster, IntArrayList::new));
    }
  }

  protected final void line(String text) throws IOException {
    out.write(" ".repeat(indent()) + text + "\n");
  }

  protected final int indent() {
    return 2 * Math.min(depth, MOST_INDENTS);
  }

  protected final void open(String text) throws IOException {
    line(text);
    depth++;
  }

  protected final void close(String text) throws IOException {
    depth--;
    line(text);
  }

  protected final String vertexLabel(int vertex) {
    return legible(labels.of("vertex", graph.vertexId(vertex)));
  }

  protected final String clusterLabel(int cluster) {
    return legible(labels.of("cluster", problem.clusterId(cluster)));
  }

  protected final Arrowheads arrowheads(int edge) {
    return Arrowheads.of(labels, graph.edgeId(edge));
  }

  protected final boolean anyEdge(Predicate<Arrowheads> test) {
    return IntStream.range(0, graph.edgeCount()).mapToObj(this::arrowheads).anyMatch(test);
  }

  /** Where an edge begins in a format whose arrows all point forward. */
  protected final int tail(int edge) {
    return arrowheads(edge) == Arrowheads.BACK ? graph.target(edge) : graph.source(edge);
  }

  protected final int head(int edge) {
    return arrowheads(edge) == Arrowheads.BACK ? graph.source(edge) : graph.target(edge);
  }

  /** Replaces what no file can hold. */
  protected static String legible(String label) {
    return NO_CHARACTER.matcher(label).replaceAll("\uFFFD");
  }

  /** The id to store beside a name, unless the name is the id already. */
  protected static Optional<String> stored(String name, String id) {
    return name.equals(id) ? Optional.empty() : Optional.of(StoredText.encode(id));
  }

  /** Each id that passes a test is its own name. The others get the prefix and a free number. */
  protected static IntFunction<String> names(
      int count, IntFunction<String> id, Predicate<String> usable, String prefix) {
    String[] names = IntStream.range(0, count).mapToObj(id).toArray(String[]::new);
    Set<String> kept = Arrays.stream(names).filter(usable).collect(Collectors.toSet());
    int number = 0;
    for (int i = 0; i < count; i++) {
      if (!kept.contains(names[i])) {
        number = Math.max(number, i);
        do {
          names[i] = prefix + number++;
        } while (kept.contains(names[i]) || !usable.test(names[i]));
      }
    }
    return i -> names[i];
  }

  /** Whether a text has no control characters, and nothing else that XML forbids. */
  public static boolean isPrintable(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= ' ') && legible(text).equals(text);
  }
}
