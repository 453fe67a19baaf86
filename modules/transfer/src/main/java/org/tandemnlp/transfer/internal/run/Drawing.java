package org.tandemnlp.transfer.internal.run;

import java.util.List;
import org.tandemnlp.io.internal.Svg;

/**
 * Draws linked trees as one SVG document. The source tree hangs from the top and the target tree
 * stands below it, so their words face each other. Nodes from one pair share a colour and a number,
 * and a dashed line joins the pair's anchors.
 */
public final class Drawing {
  private static final int MARGIN = 20;
  private static final int ROW = 38;
  private static final int BETWEEN = 70;
  private static final List<String> COLOURS =
      List.of("#1f4e9c", "#b3410e", "#1b7340", "#8a2b8f", "#806000", "#00707d", "#b0184f");

  private final StringBuilder body = new StringBuilder();
  private int width = 2 * MARGIN;
  private int height = MARGIN;

  public void add(Result result) {
    caption(result.sentence());
    if (result.answers().isEmpty()) {
      caption(result.status() + ": " + result.reason());
    }
    int rank = 0;
    for (Result.Answer answer : result.answers()) {
      caption(++rank + ". " + answer.text());
      draw(answer);
    }
    height += MARGIN;
  }

  public String svg() {
    return Svg.document(width, height, body);
  }

  private void caption(String text) {
    height += MARGIN;
    width = Math.max(width, 2 * MARGIN + Svg.width(text));
    body.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"start\" font-weight=\"bold\">%s</text>\n"
            .formatted(MARGIN, height, Svg.escape(text)));
  }

  private void draw(Result.Answer answer) {
    int upper = height + ROW * (levels(answer.source())[0] + 2);
    int lower = upper + BETWEEN;
    int[] above = draw(answer.source(), upper, -1);
    int[] below = draw(answer.target(), lower, 1);
    for (int i = 0; i < above.length; i++) {
      for (int j = 0; j < below.length; j++) {
        Result.Vertex one = answer.source().get(i);
        Result.Vertex other = answer.target().get(j);
        if (one.anchor() && other.anchor() && one.pair() == other.pair()) {
          line(above[i], upper, below[j], lower, colour(one), " stroke-dasharray=\"4 3\"");
        }
      }
    }
    height = lower + ROW * (levels(answer.target())[0] + 1) + MARGIN;
  }

  /** Draws a tree with its words on the base line, and returns the x of each node. */
  private int[] draw(List<Result.Vertex> tree, int base, int direction) {
    int[] levels = levels(tree);
    int[] xs = columns(tree);
    for (int i = 0; i < tree.size(); i++) {
      Result.Vertex node = tree.get(i);
      int y = base + direction * ROW * (levels[i] + 1);
      String number = "<tspan font-size=\"9\" dy=\"3\">" + node.pair() + "</tspan>";
      text(xs[i], y, node, Svg.escape(node.category()) + number);
      if (node.parent() >= 0) {
        line(
            xs[i],
            y,
            xs[node.parent()],
            base + direction * ROW * (levels[node.parent()] + 1),
            "#888",
            "");
      }
      if (node.form() != null) {
        line(xs[i], base, xs[i], y, "#888", "");
        text(xs[i], base, node, node.form().isEmpty() ? "∅" : Svg.escape(node.form()));
      }
    }
    return xs;
  }

  /** How far each node is from its deepest word. */
  private static int[] levels(List<Result.Vertex> tree) {
    int[] levels = new int[tree.size()];
    for (int i = tree.size() - 1; i > 0; i--) {
      int parent = tree.get(i).parent();
      levels[parent] = Math.max(levels[parent], levels[i] + 1);
    }
    return levels;
  }

  /** Words stand side by side, and a parent is midway between its outer children. */
  private int[] columns(List<Result.Vertex> tree) {
    int[] xs = new int[tree.size()];
    int edge = MARGIN;
    for (int i = 0; i < tree.size(); i++) {
      String form = tree.get(i).form();
      if (form != null) {
        int room = Math.max(Svg.width(form), Svg.width(tree.get(i).category())) + MARGIN;
        xs[i] = edge + room / 2;
        edge += room;
      }
    }
    width = Math.max(width, edge + MARGIN);
    for (int i = tree.size() - 1; i >= 0; i--) {
      for (int child = i + 1; child < tree.size(); child++) {
        if (tree.get(child).parent() == i) {
          xs[i] = (xs[i + 1] + xs[child]) / 2;
        }
      }
    }
    return xs;
  }

  private void text(int x, int y, Result.Vertex node, String markup) {
    body.append(
        "<g><title>%s</title><text x=\"%s\" y=\"%s\" fill=\"%s\">%s</text></g>\n"
            .formatted(Svg.escape(node.features()), x, y + 5, colour(node), markup));
  }

  /** Stops short of the labels at its ends. */
  private void line(int x1, int y1, int x2, int y2, String colour, String more) {
    int clear = y1 < y2 ? 11 : -11;
    body.append(
        "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke=\"%s\"%s/>\n"
            .formatted(x1, y1 + clear, x2, y2 - clear, colour, more));
  }

  private static String colour(Result.Vertex node) {
    return COLOURS.get(node.pair() % COLOURS.size());
  }
}
