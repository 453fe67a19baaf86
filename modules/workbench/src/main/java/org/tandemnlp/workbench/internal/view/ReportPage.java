package org.tandemnlp.workbench.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.pipelines.internal.Evaluation;
import org.tandemnlp.pipelines.internal.Outcome;
import org.tandemnlp.pipelines.internal.Scores;

/** An evaluation as one HTML file, which has no script and loads nothing. */
public final class ReportPage {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      """;

  private record Miss(Outcome outcome, Difference difference) {}

  private record Group(String name, boolean isOperator, List<Miss> misses) {}

  private final Markup page = new Markup();
  private final Scores scores;

  private ReportPage(Scores scores) {
    this.scores = scores;
  }

  /**
   * Writes the page.
   *
   * @param method says how the scores were come by
   * @param curve empty if one model was tested
   */
  public static String of(
      String corpus,
      String method,
      Scores scores,
      List<Evaluation.Point> curve,
      Language language) {
    ReportPage report = new ReportPage(scores);
    Markup page = report.page;
    page.element("title", corpus + " · Tandem report").open("main");
    page.open("header").element("p", "Tandem report", "class", "label");
    page.element("h1", corpus).element("p", method, "class", "muted").close();
    report.figures();
    page.open("div", "class", "pair");
    report.coverage();
    report.curve(curve);
    page.close();
    report.errors(language);
    String style = Resources.text("base.css") + Resources.text("report.css");
    return HEAD + "<style>\n" + style + "</style>\n" + page.close() + "\n</html>\n";
  }

  private void figures() {
    page.open("dl", "class", "card figures");
    figure("Accuracy", scores.accuracy(), scores.right() + " right of " + scores.examples());
    figure("Precision", scores.precision(), "of " + scores.answered() + " answered");
    figure("F1", scores.f1(), "of precision and accuracy");
    figure("Calibration error", scores.calibrationError(), "confidence against precision");
    if (scores.irrelevant() > 0) {
      figure("Turned away", scores.turnedAway(), "of " + scores.irrelevant() + " irrelevant");
    }
    page.close();
  }

  private void figure(String name, double share, String note) {
    page.open("div").element("dt", name, "class", "label").element("dd", percent(share));
    page.element("dd", note, "class", "note").close();
  }

  private void coverage() {
    String title = "Precision against coverage";
    page.open("section", "class", "card").element("h2", title);
    List<Plot.Dot> dots = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Scores.Cut cut : scores.cuts()) {
      String least = String.format(Locale.ROOT, "%.3f", cut.minConfidence());
      dots.add(
          new Plot.Dot(
              100 * cut.coverage(),
              cut.precision(),
              percent(cut.precision()) + " with --min-confidence " + least));
      rows.add(List.of(least, percent(cut.coverage()), percent(cut.precision())));
    }
    if (dots.isEmpty()) {
      page.element("p", "No example got an answer.", "class", "muted");
    } else {
      Plot.draw(page, title, "examples answered, most confident first", dots, 100, x -> x + "%");
      table(List.of("Least confidence", "Coverage", "Precision"), rows);
    }
    page.close();
  }

  private void curve(List<Evaluation.Point> curve) {
    String title = "Learning curve";
    page.open("section", "class", "card").element("h2", title);
    List<Plot.Dot> dots = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Evaluation.Point point : curve) {
      String accuracy = percent(point.scores().accuracy());
      dots.add(
          new Plot.Dot(
              point.examples(), point.scores().accuracy(), accuracy + " from " + point.examples()));
      rows.add(List.of(Integer.toString(point.examples()), accuracy));
    }
    if (dots.isEmpty()) {
      page.element("p", "One model has no curve. Cross-validation gives one.", "class", "muted");
    } else {
      int most = curve.get(curve.size() - 1).examples();
      Plot.draw(
          page,
          title,
          "accuracy by the number of examples learned from",
          dots,
          most,
          Long::toString);
      table(List.of("Learned from", "Accuracy"), rows);
    }
    page.close();
  }

  private void table(List<String> columns, List<List<String>> rows) {
    page.open("details").element("summary", "The numbers").open("table").open("tr");
    columns.forEach(column -> page.element("th", column));
    page.close();
    for (List<String> row : rows) {
      page.open("tr");
      row.forEach(cell -> page.element("td", cell));
      page.close();
    }
    page.close().close();
  }

  private List<Group> groups(Language language) {
    Map<String, Group> groups = new TreeMap<>();
    for (Outcome outcome : scores.outcomes()) {
      if (!outcome.right()) {
        String answer = outcome.parse().meaning().orElse("");
        Difference difference = new Difference(outcome.pair().meaning(), answer, language);
        boolean isOperator = !outcome.goldRejected() && !difference.operator().isEmpty();
        String other =
            outcome.goldRejected()
                ? "Outside the grammar"
                : outcome.answered() ? "Other" : "No answer";
        String name = isOperator ? difference.operator() : other;
        groups
            .computeIfAbsent(
                isOperator + name, unused -> new Group(name, isOperator, new ArrayList<>()))
            .misses
            .add(new Miss(outcome, difference));
      }
    }
    return groups.values().stream().sorted(Comparator.comparingInt(g -> -g.misses.size())).toList();
  }

  private void errors(Language language) {
    List<Group> groups = groups(language);
    page.open("section", "class", "card errors").element("h2", "Errors by operator");
    page.element(
        "p",
        groups.isEmpty()
            ? "Every answer was right."
            : "Each error stands under the operator at which its answer first goes wrong.",
        "class",
        "muted");
    for (Group group : groups) {
      if (group.equals(groups.get(0))) {
        page.open("details", "open", "");
      } else {
        page.open("details");
      }
      page.open("summary").element(group.isOperator ? "code" : "span", group.name);
      page.element(
          "progress",
          "",
          "value",
          group.misses.size(),
          "max",
          groups.get(0).misses.size(),
          "aria-hidden",
          true);
      page.element("b", Integer.toString(group.misses.size())).close();
      group.misses.forEach(this::miss);
      page.close();
    }
    page.close();
  }

  private void miss(Miss miss) {
    Outcome outcome = miss.outcome;
    page.open("article", "class", "case");
    page.element("p", outcome.pair().sentence(), "class", "sentence", "dir", "auto").open("dl");
    page.element("dt", "Expected");
    if (outcome.answered()) {
      meaning(miss.difference.expected(), "ins");
      page.element("dt", "Answer");
      meaning(miss.difference.actual(), "del");
    } else {
      meaning(List.of(new Stretch(outcome.pair().meaning(), 0)), "ins");
      page.element("dt", "No answer").element("dd", outcome.parse().reason());
    }
    String note =
        "line " + outcome.pair().line() + " · confidence " + percent(outcome.parse().confidence());
    page.close().element("p", note, "class", "note").close();
  }

  private void meaning(List<Stretch> stretches, String kind) {
    page.open("dd").open("code");
    for (Stretch stretch : stretches) {
      if (stretch.tag() == 0) {
        page.text(stretch.text());
      } else {
        page.element("mark", stretch.text(), "class", kind);
      }
    }
    page.close().close();
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
