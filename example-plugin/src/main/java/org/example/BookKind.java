package org.example;

import io.syncplan.model.Graph;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.TranslatedKind;
import io.syncplan.reductions.Translation;
import io.syncplan.reductions.sefe.SefeInstance;
import io.syncplan.reductions.sefe.SefeKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each page is one graph of a SEFE. Both share a star, whose rotation is the spine. */
public final class BookKind implements TranslatedKind<Book, List<String>> {
  @Override
  public String name() {
    return "book";
  }

  @Override
  public Class<Book> type() {
    return Book.class;
  }

  @Override
  public Translation<List<String>> translate(Book book) {
    Graph graph = book.graph();
    String centre =
        Stream.iterate("*", id -> id + "*")
            .filter(id -> graph.findVertex(id).isEmpty())
            .findFirst()
            .orElseThrow();
    SefeInstance.Builder pages = SefeInstance.builder().vertex(centre);
    for (int v = 0; v < graph.vertexCount(); v++) {
      List<String> ray = List.of("*" + graph.vertexId(v));
      pages.edge(ray.get(0), centre, graph.vertexId(v)).first(ray).second(ray);
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      List<String> arc = List.of("-" + graph.edgeId(e));
      pages.edge(arc.get(0), graph.vertexId(graph.source(e)), graph.vertexId(graph.target(e)));
      pages = book.isTop(e) ? pages.first(arc) : pages.second(arc);
    }
    return Translation.to(
        new SefeKind(),
        pages.build(),
        both -> both.first().rotation(centre).stream().map(ray -> ray.substring(1)).toList());
  }

  @Override
  public Book on(Book book, Graph rest) {
    return new Book(
        rest,
        book.top().stream()
            .filter(id -> rest.findEdge(id).isPresent())
            .collect(Collectors.toSet()));
  }

  @Override
  public Optional<ProblemFormat<Book, List<String>>> format() {
    return Optional.of(new BookFormat());
  }
}
