package org.tandemnlp.workbench.internal.view;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** A line chart whose vertical axis is a share from 0 to 1. */
final class Plot {
  /** The note shows when the dot is pointed at. */
  record Dot(double x, double share, String note) {}

  private static final int LEFT = 48;
  private static final int RIGHT = 424;
  private static final int TOP = 14;
  private static final int BOTTOM = 214;
  private static final int STEPS = 4;

  private Plot() {}

  static void draw(
      Markup page,
      String title,
      String axis,
      List<Dot> dots,
      long most,
      LongFunction<String> tick) {
    page.open("svg", "class", "plot", "viewBox", "0 0 448 262", "role", "img", "aria-label", title);
    long step = roundUp((most + STEPS - 1) / STEPS);
    for (int i = 0; i <= STEPS; i++) {
      long y = y((double) i / STEPS);
      page.element("path", "", "class", "grid", "d", "M%s %sH%s".formatted(LEFT, y, RIGHT));
      page.element("text", 100 * i / STEPS + "%", "x", LEFT - 8, "y", y + 4, "text-anchor", "end");
      page.element("text", tick.apply(step * i), "x", x((double) i / STEPS), "y", BOTTOM + 20);
    }
    page.element("text", axis, "x", (LEFT + RIGHT) / 2, "y", BOTTOM + 42);
    long end = step * STEPS;
    String points =
        dots.stream()
            .map(dot -> x(dot.x / end) + "," + y(dot.share))
            .collect(Collectors.joining(" "));
    page.element("polyline", "", "points", points);
    for (Dot dot : dots) {
      page.open("circle", "cx", x(dot.x / end), "cy", y(dot.share), "r", 4);
      page.element("title", dot.note).close();
    }
    page.close();
  }

  /** To a multiple of 5, or of 50 from 100 on, and so on. */
  private static long roundUp(long step) {
    long unit = step < 10 ? 1 : 5 * Math.round(Math.pow(10, Long.toString(step).length() - 2));
    return (step + unit - 1) / unit * unit;
  }

  private static long x(double share) {
    return Math.round(LEFT + share * (RIGHT - LEFT));
  }

  private static long y(double share) {
    return Math.round(BOTTOM - share * (BOTTOM - TOP));
  }
}
