package io.syncplan.reductions.thickenable;

import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** A 2-complex whose faces are simple cycles of three or more vertices. Immutable. */
public final class TwoComplex implements Problem<Thickening> {
  private final Graph graph;

  /** For each face and each of its corners: the dart that leaves for the next corner. */
  private final int[][] faces;

  private TwoComplex(Graph graph, int[][] faces) {
    this.graph = graph;
    this.faces = faces;
  }

  /** Starts a complex. */
  public static Builder builder() {
    return new Builder();
  }

  /** The vertices and the edges of the faces. */
  @Override
  public Graph graph() {
    return graph;
  }

  /** The number of faces, which are numbered from 0 in the order in which they were given. */
  public int faceCount() {
    return faces.length;
  }

  /** The ids of the vertices around a face. */
  public List<String> face(int face) {
    return Arrays.stream(faces[face]).map(graph::vertexOf).mapToObj(graph::vertexId).toList();
  }

  /** For each corner of a face, the dart that leaves it for the next corner, as a new array. */
  public int[] darts(int face) {
    return faces[face].clone();
  }

  /** For each edge, the faces at it in ascending order. */
  List<IntArrayList> facesAtEdges() {
    List<IntArrayList> facesAt =
        Stream.generate(IntArrayList::new).limit(graph.edgeCount()).toList();
    for (int face = 0; face < faces.length; face++) {
      for (int dart : faces[face]) {
        facesAt.get(Graph.edgeOf(dart)).add(face);
      }
    }
    return facesAt;
  }

  @Override
  public Optional<String> violation(Thickening embedding) {
    return ThickeningChecker.violation(this, embedding);
  }

  @Override
  public String toString() {
    return "TwoComplex[" + graph() + ", " + faceCount() + " faces]";
  }

  /** Collects faces, which bring their vertices and edges along. */
  public static final class Builder {
    private final Graph.Builder graph = Graph.builder();
    private final ObjectIntHashMap<List<String>> dartFromTo = new ObjectIntHashMap<>();
    private final List<int[]> faces = new ArrayList<>();

    private Builder() {}

    /** Adds a vertex, unless it is there already. Only one that is in no face needs this. */
    public Builder vertex(String id) {
      graph.vertex(id);
      return this;
    }

    /**
     * Adds the face with these vertices around it.
     *
     * @throws InvalidInstanceException unless they are three or more, and all different
     */
    public Builder face(List<String> vertices) {
      if (vertices.size() < 3 || Set.copyOf(vertices).size() < vertices.size()) {
        throw new InvalidInstanceException(
            "face",
            Integer.toString(faces.size()),
            vertices.size() < 3 ? "it has fewer than three vertices" : "it repeats a vertex");
      }
      int[] darts = new int[vertices.size()];
      Arrays.setAll(darts, i -> dart(vertices.get(i), vertices.get((i + 1) % darts.length)));
      faces.add(darts);
      return this;
    }

    private int dart(String from, String to) {
      int fresh = 2 * dartFromTo.size();
      boolean ascending = from.compareTo(to) < 0;
      int dart =
          dartFromTo.getIfAbsentPut(
              ascending ? List.of(from, to) : List.of(to, from), ascending ? fresh : fresh + 1);
      if (dart >= fresh) {
        graph.edge(from, to);
      }
      return ascending ? dart : Graph.twin(dart);
    }

    /** The complex so far. */
    public TwoComplex build() {
      return new TwoComplex(graph.build(), faces.toArray(new int[0][]));
    }
  }
}
