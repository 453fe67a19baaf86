package org.tandemnlp.unl.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.io.internal.Svg;
import org.tandemnlp.unl.internal.graph.Network.Arc;
import org.tandemnlp.unl.internal.graph.Network.Vertex;

/** Draws graphs as SVG. Each scope is a dashed box that holds a spanning tree of its vertices. */
public final class Drawing {
  private static final String TIP =
      "<marker id='tip' viewBox='0 0 8 8' refX='8' refY='4' markerWidth='8' markerHeight='8'"
          + " orient='auto'><path d='M0 0L8 4L0 8z' fill='#555'/></marker>";
  private static final int GAP = 24;
  private static final int DROP = 64;

  /** A graph and the text above it. */
  public record Figure(String caption, Network network) {}

  private record Size(double width, double height) {}

  private record Box(double x, double y, double width, double height) {
    double middle() {
      return x + width / 2;
    }
  }

  private final Network network;
  private final Map<Integer, List<Integer>> roots = new HashMap<>();
  private final Map<Integer, List<Integer>> children = new HashMap<>();
  private final Map<Integer, Size> sizes = new HashMap<>();
  private final Map<Integer, Size> trees = new HashMap<>();
  private final Box[] boxes;
  private final StringBuilder svg;

  private Drawing(Network network, StringBuilder svg) {
    this.network = network;
    this.svg = svg;
    this.boxes = new Box[network.vertices().size()];
  }

  public static String svg(List<Figure> figures) {
    StringBuilder body = new StringBuilder();
    double width = 0;
    double y = GAP;
    for (Figure figure : figures) {
      Drawing drawing = new Drawing(figure.network(), body);
      if (!figure.caption().isEmpty()) {
        drawing.add(
            "<text x='%d' y='%.0f' text-anchor='start' font-weight='bold'>%s</text>",
            GAP, y + 8, Svg.escape(figure.caption()));
        y += GAP;
      }
      List<Integer> top = drawing.span(Network.MAIN);
      Size size = drawing.row(top);
      drawing.place(top, GAP, y);
      figure.network().arcs().forEach(drawing::arc);
      width = Math.max(width, Math.max(size.width(), Svg.width(figure.caption())));
      y += size.height() + DROP;
    }
    return Svg.document(Math.round(width) + 2 * GAP, Math.round(y), TIP + body) + "\n";
  }

  /** Finds the trees of a scope, breadth first, and returns their roots. */
  private List<Integer> span(int scope) {
    List<Integer> found = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int root : network.members(scope)) {
      if (!seen.add(root)) {
        continue;
      }
      found.add(root);
      List<Integer> queue = new ArrayList<>(List.of(root));
      for (int i = 0; i < queue.size(); i++) {
        int v = queue.get(i);
        List<Integer> below = new ArrayList<>();
        for (Arc arc : network.arcs()) {
          int other = arc.source() == v ? arc.target() : arc.target() == v ? arc.source() : v;
          if (network.vertices().get(other).scope() == scope && seen.add(other)) {
            below.add(other);
          }
        }
        children.put(v, below);
        queue.addAll(below);
      }
    }
    roots.put(scope, found);
    return found;
  }

  private Size own(int v) {
    Size size = sizes.get(v);
    if (size == null) {
      Vertex vertex = network.vertices().get(v);
      double text = Math.max(Svg.width(vertex.uw()), Svg.width(attributes(vertex))) + GAP;
      Size inside = vertex.isScope() ? row(span(v)) : new Size(0, 0);
      size =
          vertex.isScope()
              ? new Size(Math.max(text, inside.width() + GAP), inside.height() + 2 * GAP)
              : new Size(text, vertex.attributes().isEmpty() ? 28 : 44);
      sizes.put(v, size);
    }
    return size;
  }

  private Size tree(int v) {
    Size size = trees.get(v);
    if (size == null) {
      Size below = row(children.getOrDefault(v, List.of()));
      size =
          new Size(
              Math.max(own(v).width(), below.width()),
              own(v).height() + (below.height() > 0 ? DROP + below.height() : 0));
      trees.put(v, size);
    }
    return size;
  }

  private Size row(List<Integer> row) {
    double width = 0;
    double height = 0;
    for (int v : row) {
      width += tree(v).width() + GAP;
      height = Math.max(height, tree(v).height());
    }
    return new Size(Math.max(0, width - GAP), height);
  }

  private void place(List<Integer> row, double left, double y) {
    double x = left;
    for (int v : row) {
      Size size = own(v);
      Box box = new Box(x + (tree(v).width() - size.width()) / 2, y, size.width(), size.height());
      boxes[v] = box;
      Vertex vertex = network.vertices().get(v);
      add(
          "<rect x='%.0f' y='%.0f' width='%.0f' height='%.0f' rx='8' stroke='#456' %s/>",
          box.x(),
          y,
          box.width(),
          box.height(),
          vertex.isScope() ? "fill='none' stroke-dasharray='5 3'" : "fill='#eef3fa'");
      text(box.middle(), y + 18, "black", vertex.uw());
      text(box.middle(), y + (vertex.isScope() ? 17 : 35), "#365f91", attributes(vertex));
      List<Integer> inside = roots.getOrDefault(v, List.of());
      place(inside, box.middle() - row(inside).width() / 2, y + GAP);
      List<Integer> below = children.getOrDefault(v, List.of());
      place(below, box.middle() - row(below).width() / 2, y + size.height() + DROP);
      x += tree(v).width() + GAP;
    }
  }

  private void arc(Arc arc) {
    Box from = boxes[arc.source()];
    Box to = boxes[arc.target()];
    boolean down = to.y() > from.y() + from.height();
    boolean up = from.y() > to.y() + to.height();
    double y1 = up ? from.y() : from.y() + from.height();
    double y2 = down ? to.y() : to.y() + to.height();
    // Arcs between the same two vertices bow apart, and those within a row hang below it.
    long twins =
        network.arcs().stream()
            .takeWhile(other -> !other.equals(arc))
            .filter(other -> other.source() + other.target() == arc.source() + arc.target())
            .filter(other -> other.source() == arc.source() || other.source() == arc.target())
            .count();
    double x = (from.middle() + to.middle()) / 2;
    double y = (y1 + y2) / 2;
    double bowX = down || up ? 36.0 * twins : 0;
    double bowY = down || up ? 0 : GAP + 14.0 * twins;
    add(
        "<path d='M%.0f %.0fQ%.0f %.0f %.0f %.0f' fill='none' stroke='#555' marker-end='url(#tip)'/>",
        from.middle(), y1, x + 2 * bowX, y + 2 * bowY, to.middle(), y2);
    double width = Svg.width(arc.label()) + 4;
    add(
        "<rect x='%.0f' y='%.0f' width='%.0f' height='15' fill='white'/>",
        x + bowX - width / 2, y + bowY - 8, width);
    text(x + bowX, y + bowY + 4, "#a33", arc.label());
  }

  private void text(double x, double y, String colour, String text) {
    if (!text.isEmpty()) {
      add("<text x='%.0f' y='%.0f' fill='%s'>%s</text>", x, y, colour, Svg.escape(text));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String attributes(Vertex vertex) {
    return String.join(" ", vertex.attributes());
  }
}
