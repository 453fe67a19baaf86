package org.tandemnlp.workbench.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.pipelines.internal.Evaluation;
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

  private final Markup page = new Markup();
  private final Scores scores;

  private ReportPage(Scores scores) {
    this.scores = scores;
  }

  /**
   * Writes the page.
   *
   * @param method says how the scores were come by
   * @param settings the options that were in force, by name
   * @param curve empty if one model was tested
   */
  public static String of(
      String corpus,
      String method,
      Map<String, String> settings,
      Scores scores,
      List<Evaluation.Point> curve,
      Language language) {
    ReportPage report = new ReportPage(scores);
    Markup page = report.page;
    page.element("title", corpus + " · Tandem report").open("main");
    page.open("header").element("p", "Tandem report", "class", "label");
    page.element("h1", corpus).element("p", method, "class", "muted").close();
    report.figures();
    ReportErrors errors = new ReportErrors(page, scores.outcomes(), language);
    errors.kinds();
    errors.confident();
    page.open("div", "class", "pair");
    report.coverage();
    report.curve(curve);
    page.close();
    report.settings(settings);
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

  private void settings(Map<String, String> settings) {
    page.open("section", "class", "card").element("h2", "Settings").open("dl", "class", "settings");
    settings.forEach(
        (name, value) -> page.element("dt", name).open("dd").element("code", value).close());
    page.close().close();
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
