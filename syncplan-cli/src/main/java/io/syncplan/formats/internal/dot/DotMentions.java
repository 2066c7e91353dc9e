package io.syncplan.formats.internal.dot;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * The nodes that the subgraphs of a DOT file mention, in order. A subgraph holds some stretches of
 * this list, which are read only if it is an end of edges. Each is read once, however deeply it is
 * nested.
 */
final class DotMentions {
  /** The distinct names up to an end. */
  private record Stretch(int end, List<String> names) {}

  /** The distinct nodes of one subgraph. Asking whether there are any reads nothing. */
  final class Nodes extends AbstractCollection<String> {
    /** Pairs of a start and an end. */
    private final IntArrayList unread = new IntArrayList();

    private final Set<String> known = new LinkedHashSet<>();

    void include(int start, int end) {
      if (start < end) {
        unread.addAll(start, end);
      }
    }

    private Set<String> all() {
      for (int i = 0; i < unread.size(); i += 2) {
        known.addAll(read(unread.get(i), unread.get(i + 1)));
      }
      unread.clear();
      return known;
    }

    @Override
    public boolean isEmpty() {
      return unread.isEmpty() && known.isEmpty();
    }

    @Override
    public Iterator<String> iterator() {
      return all().iterator();
    }

    @Override
    public int size() {
      return all().size();
    }
  }

  private final List<String> names = new ArrayList<>();
  private final IntObjectHashMap<Stretch> readFrom = new IntObjectHashMap<>();

  void add(String name) {
    names.add(name);
  }

  int size() {
    return names.size();
  }

  private List<String> read(int start, int end) {
    var distinct = new LinkedHashSet<String>();
    for (int i = start; i < end; ) {
      Stretch inner = readFrom.get(i);
      if (inner != null && inner.end <= end) {
        distinct.addAll(inner.names);
        i = inner.end;
      } else {
        distinct.add(names.get(i++));
      }
    }
    var stretch = new Stretch(end, List.copyOf(distinct));
    readFrom.put(start, stretch);
    return stretch.names;
  }
}
