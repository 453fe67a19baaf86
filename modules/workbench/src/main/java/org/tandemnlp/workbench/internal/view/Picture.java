package org.tandemnlp.workbench.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.Parse;
import org.tandemnlp.workbench.internal.view.Outline.Branch;
import org.tandemnlp.workbench.internal.view.Outline.Item;
import org.tandemnlp.workbench.internal.view.Outline.Phrase;

/**
 * Draws a derivation in SVG, as a tree above its words. Each part has a column as wide as all that
 * is under it, so no lines cross. Colours are attributes, which a page's styles can override.
 */
public final class Picture {
  private static final String MONO = "ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace";
  private static final String SERIF = "Charter, Georgia, 'Liberation Serif', serif";
  private static final String INK = "#20302e";
  private static final String MUTED = "#626f6c";
  private static final String WARNING = "#9a5207";
  private static final int MARGIN = 20;
  private static final int GAP = 6;
  private static final int ROW = 54;
  private static final int BOX = 26;
  private static final int MOST_LETTERS = 60;
  private static final double LETTER = 7.9;

  /** Where a line from above meets an item. */
  private record Anchor(int x, int y, Item item) {}

  private final Markup svg = new Markup();
  private final int wordsTop;

  private Picture(int wordsTop) {
    this.wordsTop = wordsTop;
  }

  /** The tree alone, for a page. */
  public static String of(Outline outline) {
    return draw(outline.root(), "", false);
  }

  /** A file's worth: the best answer with its meaning, or the sentence and why it has none. */
  public static String document(Parse parse) {
    Item root =
        parse.answers().isEmpty()
            ? new Phrase(parse.sentence(), Outline.NOBODY, false)
            : new Outline(parse, 0).root();
    return draw(root, parse.meaning().orElse("No answer: " + parse.reason()), true);
  }

  private static String draw(Item root, String caption, boolean opaque) {
    Picture picture = new Picture(MARGIN + ROW * height(root));
    int inner = Math.max(width(root), Math.min(monoWidth(caption), 720));
    List<String> lines = wrap(caption, inner);
    int width = inner + 2 * MARGIN;
    int bottom = picture.wordsTop + BOX + MARGIN;
    int height = bottom + (lines.isEmpty() ? 0 : 20 * lines.size() + MARGIN);
    Markup svg = picture.svg;
    svg.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "viewBox",
        "0 0 " + width + " " + height,
        "width",
        width,
        "height",
        height,
        "font-family",
        MONO,
        "font-size",
        13,
        "text-anchor",
        "middle",
        "fill",
        INK);
    if (opaque) {
      svg.element("rect", "", "width", width, "height", height, "fill", "#fff");
    }
    picture.place(root, (width - width(root)) / 2);
    for (int i = 0; i < lines.size(); i++) {
      svg.element("text", lines.get(i), "x", width / 2, "y", bottom + 14 + 20 * i, "fill", MUTED);
    }
    return svg.close().toString();
  }

  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && monoWidth(line + " " + word) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  private static int height(Item item) {
    return item instanceof Branch branch
        ? 1 + branch.items().stream().mapToInt(Picture::height).max().orElse(0)
        : 0;
  }

  private static int width(Item item) {
    return item instanceof Branch branch
        ? Math.max(boxWidth(branch), rowWidth(branch))
        : 10 + clip(((Phrase) item).text()).codePoints().map(Picture::serifWidth).sum();
  }

  private static int rowWidth(Branch branch) {
    return branch.items().stream().mapToInt(item -> width(item) + GAP).sum() - GAP;
  }

  private static int boxWidth(Branch branch) {
    return 18 + monoWidth(clip(branch.label()));
  }

  private static int monoWidth(String text) {
    return (int) Math.ceil(LETTER * text.codePoints().map(c -> isWide(c) ? 2 : 1).sum());
  }

  /** An estimate, since the reader's font is not known. */
  private static int serifWidth(int c) {
    if (isWide(c) || "mwMW".indexOf(c) >= 0) {
      return isWide(c) ? 18 : 15;
    }
    return " .,;:'!ijlftrI".indexOf(c) >= 0 ? 6 : Character.isUpperCase(c) ? 13 : 10;
  }

  private static boolean isWide(int c) {
    return c >= 0x2E80;
  }

  private static String clip(String text) {
    return text.codePointCount(0, text.length()) <= MOST_LETTERS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MOST_LETTERS - 1)) + "…";
  }

  private Anchor place(Item item, int left) {
    return item instanceof Branch branch ? branch(branch, left) : phrase((Phrase) item, left);
  }

  private Anchor phrase(Phrase phrase, int left) {
    int width = width(phrase);
    boolean odd = phrase.unexplained();
    boolean idle = phrase.part() == Outline.NOBODY;
    String kind = odd ? "word unexplained" : idle ? "word idle" : "word";
    svg.open("g", "class", kind, "data-part", phrase.part());
    box(left, wordsTop, width, odd ? "#fcefd9" : "none", "none", false);
    svg.element(
        "text",
        clip(phrase.text()),
        "x",
        left + width / 2,
        "y",
        wordsTop + 19,
        "font-family",
        SERIF,
        "font-size",
        18,
        "fill",
        odd ? WARNING : idle ? MUTED : INK,
        "text-decoration",
        odd ? "underline" : "none");
    svg.close();
    return new Anchor(left + width / 2, wordsTop, phrase);
  }

  private Anchor branch(Branch branch, int left) {
    int width = width(branch);
    List<Anchor> below = new ArrayList<>();
    int next = left + (width - rowWidth(branch)) / 2;
    for (Item item : branch.items()) {
      Anchor anchor = place(item, next);
      if (!(item instanceof Phrase phrase) || phrase.part() != Outline.NOBODY) {
        below.add(anchor);
      }
      next += width(item) + GAP;
    }
    int half = boxWidth(branch) / 2;
    int middle =
        below.isEmpty() ? left + width / 2 : (below.get(0).x + below.get(below.size() - 1).x) / 2;
    int x = Math.max(left + half, Math.min(left + width - half, middle));
    int y = wordsTop - ROW * height(branch);
    below.forEach(anchor -> line(x, y + BOX, anchor));
    svg.open("g", "class", branch.unsaid() ? "node unsaid" : "node", "data-part", branch.part());
    svg.element("title", branch.meaning());
    box(x - half, y, 2 * half, branch.unsaid() ? "#fff" : "#e9f2f0", "#a9c6c1", branch.unsaid());
    svg.element("text", clip(branch.label()), "x", x, "y", y + 17).close();
    return new Anchor(x, y, branch);
  }

  private void box(int x, int y, int width, String fill, String stroke, boolean dashed) {
    svg.element(
        "rect",
        "",
        "x",
        x,
        "y",
        y,
        "width",
        width,
        "height",
        BOX,
        "rx",
        7,
        "fill",
        fill,
        "stroke",
        stroke,
        "stroke-dasharray",
        dashed ? "3 3" : "none");
  }

  /** It bends within one row, where nothing else stands, and then falls straight. */
  private void line(int x, int y, Anchor to) {
    int bent = y + ROW - BOX;
    int half = (y + bent) / 2;
    boolean tie = to.item instanceof Phrase;
    int part = to.item instanceof Branch child ? child.part() : ((Phrase) to.item).part();
    String path =
        "M%s %sC%s %s %s %s %s %sV%s"
            .formatted(x, y, x, half + 6, to.x, half - 6, to.x, bent, to.y);
    svg.element(
        "path",
        "",
        "class",
        tie ? "tie" : "edge",
        "data-part",
        part,
        "d",
        path,
        "fill",
        "none",
        "stroke",
        "#8fb0ab",
        "stroke-width",
        "1.3",
        "stroke-linecap",
        "round",
        "stroke-dasharray",
        tie ? "1 4" : "none");
  }
}
