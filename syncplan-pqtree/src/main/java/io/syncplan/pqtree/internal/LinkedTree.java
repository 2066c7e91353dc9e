package io.syncplan.pqtree.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.api.list.primitive.IntList;

/**
 * A PC-tree that changes in place.
 *
 * <p>Edge e has the <em>darts</em> {@code 2e} and {@code 2e + 1}, one at each end. A leaf is no
 * node: it is known by the dart that leads to it, whose twin lies nowhere. Dart d has the
 * <em>ports</em> {@code 2d} and {@code 2d + 1}, by which it is linked to its two neighbours in the
 * ring around its node. Rings have no direction, so two of them are spliced either way round in
 * constant time. Any inner node may be the root, which only serves to find paths.
 *
 * <p>Numbers are never reused, and the arrays never grow. Only P-nodes are split, always into parts
 * of degree 3 or more, so each leaf accounts for at most one node and two edges over all time.
 */
public final class LinkedTree {
  /** No dart, port or node. */
  static final int NONE = -1;

  /** For each port the one that it is linked to. */
  private final int[] link;

  /** For each dart its node, or one that has since been merged into its node. */
  private final int[] owner;

  /** A union-find forest on the nodes, which spares a merge from visiting their darts. */
  private final int[] mergedInto;

  /** For each node its dart towards the root. */
  private final int[] up;

  private final int[] degree;
  private final boolean[] cNode;
  private int edgeCount;
  private int nodeCount;

  /** Links a tree, with room for {@code capacity} leaves in all: its own and those added later. */
  public LinkedTree(FlatTree flat, int capacity) {
    link = new int[8 * capacity];
    owner = new int[4 * capacity];
    mergedInto = new int[capacity];
    up = new int[capacity];
    degree = new int[capacity];
    cNode = new boolean[capacity];
    Arrays.fill(owner, NONE);
    if (flat.leafCount() > 0) {
      linkNodes(flat);
    }
  }

  /** A copy, in which everything keeps its number. */
  public LinkedTree(LinkedTree original) {
    link = original.link.clone();
    owner = original.owner.clone();
    mergedInto = original.mergedInto.clone();
    up = original.up.clone();
    degree = original.degree.clone();
    cNode = original.cNode.clone();
    edgeCount = original.edgeCount;
    nodeCount = original.nodeCount;
  }

  private void linkNodes(FlatTree flat) {
    edgeCount = flat.entryCount();
    for (int node = 0; node < flat.nodeCount(); node++) {
      int first = node == 0 ? dartTo(0) : twin(dartTo(flat.entryOf(node)));
      addNode(first);
      cNode[node] = flat.isCNode(node);
      for (int i = flat.degree(node) - 1; i > 0; i--) {
        insert(dartTo(flat.neighbour(node, i)), port(first));
      }
    }
    makeRoot(0);
  }

  /** The dart that leads down to an entry of the flat tree that was linked. */
  public static int dartTo(int entry) {
    return 2 * entry;
  }

  /** The inverse of {@link #dartTo}. */
  public static int entryBehind(int dart) {
    return dart >> 1;
  }

  static int twin(int dart) {
    return dart ^ 1;
  }

  /** One of a dart's two ports. */
  static int port(int dart) {
    return 2 * dart;
  }

  static int opposite(int port) {
    return port ^ 1;
  }

  static int dartOf(int port) {
    return port >> 1;
  }

  /** One step around a ring: from the port by which a dart is left, to that of the next dart. */
  int next(int port) {
    return opposite(link[port]);
  }

  /** The dart that is linked to a port. */
  int beside(int port) {
    return dartOf(link[port]);
  }

  int nodeOf(int dart) {
    int node = owner[dart];
    while (mergedInto[node] != node) {
      mergedInto[node] = mergedInto[mergedInto[node]];
      node = mergedInto[node];
    }
    return node;
  }

  int up(int node) {
    return up[node];
  }

  int degree(int node) {
    return degree[node];
  }

  boolean isCNode(int node) {
    return cNode[node];
  }

  int nodeCapacity() {
    return degree.length;
  }

  int dartCapacity() {
    return owner.length;
  }

  /** Fixes the order of a node's ring, up to reversal. */
  void makeCNode(int node) {
    cNode[node] = true;
  }

  /** Takes a dart out of its ring. It remembers its place for {@link #relink}. */
  void unlink(int dart) {
    connect(link[port(dart)], link[opposite(port(dart))]);
    degree[nodeOf(dart)]--;
  }

  /** Undoes {@link #unlink}. The dart's former neighbours must be next to each other again. */
  void relink(int dart) {
    connect(port(dart), link[port(dart)]);
    connect(opposite(port(dart)), link[opposite(port(dart))]);
    degree[nodeOf(dart)]++;
  }

  /** Puts a dart that is in no ring beside a port. */
  void insert(int dart, int port) {
    connect(port(dart), link[port]);
    connect(opposite(port(dart)), port);
    owner[dart] = nodeOf(dartOf(port));
    degree[owner[dart]]++;
  }

  /**
   * Moves some darts of a P-node to a new P-node, whose ring has them in the given order, and joins
   * the two by an edge. Returns the dart from the old node to the new one.
   */
  int split(IntList darts) {
    int node = nodeOf(darts.getFirst());
    int bridge = addEdge();
    insert(bridge, port(darts.getFirst()));
    int part = addNode(twin(bridge));
    for (int i = 0; i < darts.size(); i++) {
      int dart = darts.get(i);
      unlink(dart);
      insert(dart, port(twin(bridge)));
      if (up[node] == dart) {
        up[part] = dart;
        up[node] = bridge;
      }
    }
    return bridge;
  }

  /** Contracts an edge between C-nodes. The darts beside the two given ports become neighbours. */
  void contract(int port, int twinPort) {
    int a = nodeOf(dartOf(port));
    int b = nodeOf(dartOf(twinPort));
    connect(link[port], link[twinPort]);
    connect(link[opposite(port)], link[opposite(twinPort)]);
    int larger = degree[a] >= degree[b] ? a : b;
    up[larger] = up[a] == dartOf(port) ? up[b] : up[a];
    degree[larger] = degree[a] + degree[b] - 2;
    mergedInto[a] = larger;
    mergedInto[b] = larger;
  }

  /** Drops all that lies behind some consecutive darts, and returns the leaf put in their place. */
  public int prune(IntList darts) {
    int node = nodeOf(darts.getFirst());
    if (darts.contains(up[node])) {
      makeRoot(node);
    }
    for (int i = 1; i < darts.size(); i++) {
      unlink(darts.get(i));
    }
    owner[twin(darts.getFirst())] = NONE;
    return darts.getFirst();
  }

  /** Turns a leaf into a P-node without children, and returns that node's dart. */
  public int sprout(int leaf) {
    addNode(twin(leaf));
    return twin(leaf);
  }

  /** Drops all but one leaf, which moves to a new P-node. */
  public void restartFrom(int leaf) {
    makeRoot(addNode(leaf));
  }

  /** Adds a leaf to the P-node of a dart. */
  public int addLeaf(int sibling) {
    int leaf = addEdge();
    insert(leaf, port(sibling));
    return leaf;
  }

  /** Whether a leaf's node is a P-node of the given degree. */
  public boolean isAtPNode(int leaf, int nodeDegree) {
    int node = nodeOf(leaf);
    return !cNode[node] && degree[node] == nodeDegree;
  }

  /**
   * The normal form of this tree, in linear time.
   *
   * @param firstLeaf the leaf that gets number 0
   * @param numbering gives each leaf its number
   */
  public FlatTree flatten(int leafCount, int firstLeaf, IntUnaryOperator numbering) {
    if (leafCount < 3) {
      return FlatTree.star(leafCount);
    }
    var writer = new FlatTree.Writer(leafCount, firstLeaf);
    while (writer.hasOpenNode()) {
      int toParent = writer.beginNode();
      for (int port = next(port(toParent)); dartOf(port) != toParent; port = next(port)) {
        int dart = dartOf(port);
        boolean toLeaf = owner[twin(dart)] == NONE;
        writer.addChild(toLeaf ? numbering.applyAsInt(dart) : leafCount + twin(dart));
      }
      if (cNode[nodeOf(toParent)]) {
        writer.makeCNode();
      }
    }
    return writer.finish();
  }

  private void makeRoot(int node) {
    up[node] = NONE;
  }

  private int addEdge() {
    return 2 * edgeCount++;
  }

  /** A new P-node whose only dart leads to its parent. */
  private int addNode(int dart) {
    int node = nodeCount++;
    mergedInto[node] = node;
    up[node] = dart;
    degree[node] = 1;
    owner[dart] = node;
    connect(port(dart), opposite(port(dart)));
    return node;
  }

  private void connect(int port, int otherPort) {
    link[port] = otherPort;
    link[otherPort] = port;
  }
}
