package org.example;

import io.syncplan.model.Graph;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** An instance lists the edges of the "top" page, and a yes the vertices along its "spine". */
public final class BookFormat implements ProblemFormat<Book, List<String>> {
  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "top");
  }

  @Override
  public Book read(JsonIn instance) {
    Graph graph = instance.graph(Graph.builder()).build();
    for (JsonIn edge : instance.get("top").elements()) {
      graph.findEdge(edge.id()).orElseThrow(() -> edge.error("unknown edge '" + edge.id() + "'"));
    }
    return new Book(graph, Set.copyOf(instance.get("top").ids()));
  }

  @Override
  public void write(Book book, JsonOut out) {
    out.graph(book.graph()).key("top").strings(new TreeSet<>(book.top()));
  }

  @Override
  public List<String> readEmbedding(Book book, JsonIn embedding) {
    return embedding.get("spine").ids();
  }

  @Override
  public void writeEmbedding(Book book, List<String> spine, JsonOut out) {
    out.key("spine").strings(spine);
  }
}
