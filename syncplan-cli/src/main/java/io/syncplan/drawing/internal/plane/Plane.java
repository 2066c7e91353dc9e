package io.syncplan.drawing.internal.plane;

import io.syncplan.model.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plane graph whose changes can be rolled back. It is made of <em>strokes</em>, such as the edges
 * of a graph, which nodes cut into pieces. Each piece has two darts. A <em>corner</em> is named by
 * the dart that follows it counter-clockwise, which has the corner's face on its right.
 *
 * <p>Stroke {@code e} is the edge {@code e} of the graph. A dart's <em>course</em> is {@code 2 * s}
 * if it points the way that its stroke {@code s} runs, and else {@code 2 * s + 1}.
 */
public final class Plane {
  public static final int NONE = -1;

  // Row i of the table holds six fields of dart i, a dart at vertex i, and the end of course i.
  private static final int TWIN = 0;
  private static final int NEXT = 1;
  private static final int PREVIOUS = 2;
  private static final int VERTEX = 3;
  private static final int COURSE = 4;
  private static final int REGION = 5;
  private static final int AT = 6;
  private static final int END = 7;
  private static final int ROW = 8;

  /** Row 0 is no dart. It holds the first free dart, and the number of rows in use. */
  private static final int FREE = 0;

  private static final int USED = 1;

  private final List<Stroke> strokes = new ArrayList<>();
  private int[] table;

  /** Pairs of a place in the table and its old value, since the last {@link #commit}. */
  private int[] journal = new int[64];

  private int changes;

  /** A plane with the vertices of a graph. */
  public Plane(Graph graph) {
    table = new int[ROW * (1 + Math.max(graph.vertexCount(), graph.dartCount()))];
    Arrays.fill(table, NONE);
    table[USED] = 1;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      addStroke(Stroke.Purpose.EDGE, edge);
    }
  }

  /** Returns the course of a new stroke, which has no piece yet. */
  public int addStroke(Stroke.Purpose purpose, int index) {
    strokes.add(new Stroke(purpose, index));
    return 2 * strokes.size() - 2;
  }

  List<Stroke> strokes() {
    return strokes;
  }

  public Stroke stroke(int dart) {
    return strokes.get(course(dart) / 2);
  }

  /** All darts are less than this. */
  public int bound() {
    return table[USED];
  }

  public IntStream darts() {
    return IntStream.range(1, bound()).filter(dart -> twin(dart) != NONE);
  }

  public int twin(int dart) {
    return table[ROW * dart + TWIN];
  }

  /** Counter-clockwise around its node. */
  public int next(int dart) {
    return table[ROW * dart + NEXT];
  }

  int nextInFace(int dart) {
    return next(twin(dart));
  }

  /** The vertex that it leaves, or {@link #NONE} at any other node. */
  public int vertex(int dart) {
    return table[ROW * dart + VERTEX];
  }

  public int course(int dart) {
    return table[ROW * dart + COURSE];
  }

  /** The cluster on its right. */
  public int region(int dart) {
    return table[ROW * dart + REGION];
  }

  /** Some dart of a vertex, or {@link #NONE}. */
  int at(int vertex) {
    return table[ROW * vertex + AT];
  }

  /** The dart with which a dart of the graph begins, or {@link #NONE} while its edge is out. */
  public int end(int course) {
    return table[ROW * course + END];
  }

  public void setEnd(int course, int dart) {
    set(course, END, dart);
  }

  /** The dart with which an edge goes on beyond a crossing, or {@link #NONE} at its end. */
  int onward(int dart) {
    return vertex(twin(dart)) == NONE ? next(nextInFace(dart)) : NONE;
  }

  public int[] rotation(int vertex) {
    int degree = 0;
    for (int dart = at(vertex); dart != NONE && (degree == 0 || dart != at(vertex)); degree++) {
      dart = next(dart);
    }
    int[] darts = new int[degree];
    for (int i = 0; i < degree; i++) {
      darts[i] = i == 0 ? at(vertex) : next(darts[i - 1]);
    }
    return darts;
  }

  /** Adds a piece whose two darts are loose, and returns the one with this course. */
  public int addPiece(int course, int right, int left) {
    int dart = addDart(course, right);
    pair(dart, addDart(course ^ 1, left));
    return dart;
  }

  private int addDart(int course, int region) {
    int dart = table[FREE] == NONE ? bound() : table[FREE];
    if (ROW * dart == table.length) {
      table = Arrays.copyOf(table, 2 * table.length);
    }
    if (dart == bound()) {
      set(0, USED, dart + 1);
    } else {
      set(0, FREE, next(dart));
    }
    link(dart, dart);
    set(dart, VERTEX, NONE);
    set(dart, COURSE, course);
    set(dart, REGION, region);
    return dart;
  }

  private void discard(int dart) {
    set(dart, TWIN, NONE);
    set(dart, NEXT, table[FREE]);
    set(0, FREE, dart);
  }

  private void pair(int dart, int other) {
    set(dart, TWIN, other);
    set(other, TWIN, dart);
  }

  private void link(int dart, int following) {
    set(dart, NEXT, following);
    set(following, PREVIOUS, dart);
  }

  /** Lets a loose dart start in a corner. */
  public void attach(int loose, int corner) {
    link(table[ROW * corner + PREVIOUS], loose);
    link(loose, corner);
    set(loose, VERTEX, vertex(corner));
  }

  /** Lets a loose dart start from a vertex: in a corner, or else after all its other darts. */
  public void attach(int loose, int vertex, int corner) {
    if (at(vertex) == NONE) {
      set(vertex, AT, loose);
      set(loose, VERTEX, vertex);
    } else {
      attach(loose, corner == NONE ? at(vertex) : corner);
    }
  }

  /** Makes a dart loose. */
  public void detach(int dart) {
    if (vertex(dart) != NONE) {
      set(vertex(dart), AT, next(dart) == dart ? NONE : next(dart));
    }
    link(table[ROW * dart + PREVIOUS], next(dart));
    link(dart, dart);
    set(dart, VERTEX, NONE);
  }

  /** Puts a node in the middle of a piece, and returns the dart that goes on from it. */
  public int split(int along) {
    int ahead = addDart(course(along), region(along));
    int back = addDart(course(along) ^ 1, region(twin(along)));
    pair(ahead, twin(along));
    pair(back, along);
    attach(back, ahead);
    return ahead;
  }

  /** Undoes a {@link #split}, given the two darts that leave its node. */
  void mend(int dart, int opposite) {
    pair(twin(dart), twin(opposite));
    discard(dart);
    discard(opposite);
  }

  /** Takes an edge out, and mends the strokes that it crossed. No tether may hang from it. */
  void remove(int edge) {
    int dart = end(2 * edge);
    detach(dart);
    detach(end(2 * edge + 1));
    for (int back = twin(dart); back != end(2 * edge + 1); back = twin(dart)) {
      int ahead = next(next(back));
      mend(next(back), next(ahead));
      discard(dart);
      discard(back);
      dart = ahead;
    }
    discard(dart);
    discard(end(2 * edge + 1));
    setEnd(2 * edge, NONE);
    setEnd(2 * edge + 1, NONE);
  }

  /** Gives a piece to another stroke. */
  void setCourse(int dart, int course) {
    set(dart, COURSE, course);
    set(twin(dart), COURSE, course ^ 1);
  }

  private void set(int row, int field, int value) {
    if (changes == journal.length) {
      journal = Arrays.copyOf(journal, 2 * changes);
    }
    journal[changes++] = ROW * row + field;
    journal[changes++] = table[ROW * row + field];
    table[ROW * row + field] = value;
  }

  void commit() {
    changes = 0;
  }

  void rollBack() {
    for (; changes > 0; changes -= 2) {
      table[journal[changes - 2]] = journal[changes - 1];
    }
  }

  int[] snapshot() {
    return table.clone();
  }

  void restore(int[] snapshot) {
    table = snapshot.clone();
    commit();
  }
}
