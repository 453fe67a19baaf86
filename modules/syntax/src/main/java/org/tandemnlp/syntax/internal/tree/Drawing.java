package org.tandemnlp.syntax.internal.tree;

import java.util.List;
import org.tandemnlp.io.internal.Svg;

/** Draws trees, one below another, as an SVG document on one line. */
public final class Drawing {
  private static final int GAP = 14;
  private static final int LEVEL = 44;

  private final StringBuilder body = new StringBuilder();
  private int bottom;

  private Drawing() {}

  public static String draw(List<Scored> trees, boolean withProbabilities) {
    Drawing svg = new Drawing();
    int width = 200;
    for (Scored scored : trees) {
      width = Math.max(width, width(scored.tree()));
      if (withProbabilities) {
        svg.text("p = " + Scored.format(scored.logProbability()), 100, svg.bottom + 24, "#555");
      }
      svg.place(scored.tree(), 0, svg.bottom + 28);
    }
    return Svg.document(width, svg.bottom + GAP, svg.body);
  }

  private static int width(Tree tree) {
    return Math.max(Svg.width(tree.label()) + GAP, childrenWidth(tree));
  }

  private static int childrenWidth(Tree tree) {
    int sum = 0;
    for (Tree child : tree.children()) {
      sum += width(child);
    }
    return sum;
  }

  private void place(Tree tree, int left, int y) {
    int middle = left + width(tree) / 2;
    text(tree.label(), middle, y, tree.isWord() ? "#1a5fb4" : "black");
    int x = middle - childrenWidth(tree) / 2;
    for (Tree child : tree.children()) {
      body.append(
          "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke=\"#777\"/>"
              .formatted(middle, y + 5, x + width(child) / 2, y + LEVEL - 15));
      place(child, x, y + LEVEL);
      x += width(child);
    }
  }

  private void text(String text, int x, int y, String colour) {
    String escaped = Svg.escape(text);
    body.append("<text x=\"%s\" y=\"%s\" fill=\"%s\">%s</text>".formatted(x, y, colour, escaped));
    bottom = Math.max(bottom, y);
  }
}
