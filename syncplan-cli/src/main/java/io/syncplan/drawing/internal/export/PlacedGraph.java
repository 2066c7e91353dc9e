package io.syncplan.drawing.internal.export;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import io.syncplan.drawing.internal.figure.Ends;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Link;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.dot.DotWriter;
import io.syncplan.formats.internal.graphml.GraphmlWriter;
import io.syncplan.model.internal.Ids;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The graph that a figure shows, with the place of each part. A panel with a title is a cluster,
 * and an id that an earlier panel has used gets a prime.
 */
public final class PlacedGraph {
  /** An edge between the outlines of its ends. */
  record Course(
      Link link,
      List<Point> points,
      Feature.VertexBox source,
      Feature.VertexBox target,
      Optional<Point> label) {}

  final Figure figure;
  private final Map<String, Feature.VertexBox> nodes = new HashMap<>();
  private final Map<String, Feature.Region> regions = new HashMap<>();
  private final Map<String, Course> courses = new HashMap<>();
  private final ClusteredGraph.Builder builder = ClusteredGraph.builder();

  public PlacedGraph(Figure figure) {
    this.figure = figure;
    figure.panels().forEach(this::add);
  }

  private void add(Figure panel) {
    Feature.Frame frame = panel.all(Feature.Frame.class).get(0);
    var vertexIds = new HashMap<String, String>();
    var members = ArrayListMultimap.<Optional<String>, String>create();
    for (Feature.VertexBox node : panel.all(Feature.VertexBox.class)) {
      String id = register(nodes, node.look().id(), node);
      vertexIds.put(node.look().id(), id);
      members.put(node.look().cluster(), id);
      builder.vertex(id);
    }
    var ends = new Ends(panel);
    var labels = new HashMap<Link, Point>();
    panel.all(Feature.EdgeLabel.class).forEach(label -> labels.put(label.link(), label.centre()));
    for (Feature.Curve curve : panel.all(Feature.Curve.class)) {
      Link link = curve.link();
      Optional<Point> label = Optional.ofNullable(labels.get(link));
      Feature.VertexBox source = ends.node(link.source());
      var course = new Course(link, ends.visible(curve), source, ends.node(link.target()), label);
      String from = requireNonNull(vertexIds.get(link.source()));
      String to = requireNonNull(vertexIds.get(link.target()));
      builder.edge(register(courses, link.id(), course), from, to);
    }
    // A region comes after the one around it.
    var clusterIds = new HashMap<Optional<String>, String>();
    if (!frame.title().isEmpty()) {
      var title = new Point(frame.box().x() + 14, frame.box().y() + 21);
      var whole =
          new Feature.Region(
              frame.title(), Optional.empty(), frame.title(), title, frame.box(), Look.PLAIN);
      clusterIds.put(Optional.empty(), addCluster(whole, null, members.get(Optional.empty())));
    }
    for (Feature.Region region : panel.all(Feature.Region.class)) {
      Optional<String> key = Optional.of(region.id());
      clusterIds.put(key, addCluster(region, clusterIds.get(region.parent()), members.get(key)));
    }
  }

  private String addCluster(Feature.Region region, @Nullable String parent, List<String> members) {
    String id = register(regions, region.id(), region);
    builder.cluster(id, parent, members);
    return id;
  }

  private static <T> String register(Map<String, T> features, String wish, T feature) {
    return Ids.unused(wish, id -> features.putIfAbsent(id, feature) == null);
  }

  InstanceFile file() {
    Labels labels =
        new Labels() {
          @Override
          public String of(String kind, String id) {
            return kind.equals("cluster") ? region(id).label() : node(id).look().label();
          }

          @Override
          public boolean isDirected(String edgeId) {
            return course(edgeId).link().directed();
          }

          @Override
          public boolean pointsBack(String edgeId) {
            return course(edgeId).link().back();
          }
        };
    return new InstanceFile(builder.build(), labels, Map.of(), List.of());
  }

  Feature.VertexBox node(String id) {
    return requireNonNull(nodes.get(id));
  }

  Feature.Region region(String id) {
    return requireNonNull(regions.get(id));
  }

  Course course(String id) {
    return requireNonNull(courses.get(id));
  }

  /** The ink of a feature's outline. */
  static Ink inkOf(Feature feature) {
    return feature instanceof Feature.VertexBox node
        ? node.look().ink()
        : feature.marks().get(0).ink();
  }

  /** This graph as DOT, with coordinates. */
  public String dot() throws IOException {
    var out = new StringWriter();
    new DotWriter(file(), new DotLayout(this), out).write();
    return out.toString();
  }

  /** This graph as GraphML, with coordinates for yEd. */
  public String graphml() throws IOException {
    var out = new StringWriter();
    new GraphmlWriter(file(), new YedLayout(this), out).write();
    return out.toString();
  }
}
