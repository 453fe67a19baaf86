package org.tandemnlp.workbench.internal.view;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.pipelines.internal.Outcome;

/** The errors in a report: their kinds by number, and those that looked most certain. */
final class ReportErrors {
  private static final double CONFIDENT = 0.8;
  private static final int MOST_CONFIDENT = 10;
  private static final int MOST_SUBJECTS = 4;

  private final Markup page;
  private final Language language;

  /** The most confident first. */
  private final List<Miss> misses;

  ReportErrors(Markup page, List<Outcome> outcomes, Language language) {
    this.page = page;
    this.language = language;
    misses =
        outcomes.stream()
            .filter(outcome -> !outcome.right())
            .map(outcome -> Miss.of(outcome, language))
            .sorted(Comparator.comparingDouble(miss -> -miss.confidence()))
            .toList();
  }

  void kinds() {
    List<List<Miss>> kinds =
        misses.stream()
            .collect(groupingBy(Miss::kind, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(same -> -same.size()))
            .toList();
    page.open("section", "class", "card errors").element("h2", "What goes wrong");
    page.element(
        "p",
        kinds.isEmpty()
            ? "Every answer was right."
            : "The commonest kind comes first. Open one for its errors, the most confident first.",
        "class",
        "muted");
    for (List<Miss> same : kinds) {
      ErrorKind kind = same.get(0).kind();
      page.open("details").open("summary").element("strong", kind.title());
      page.element("progress", "", "value", same.size(), "max", misses.size(), "aria-hidden", true);
      page.element("b", Integer.toString(same.size()));
      page.open("span", "class", "note").text(kind.advice());
      subjects(same);
      page.close().close();
      same.forEach(this::miss);
      page.close();
    }
    page.close();
  }

  private void subjects(List<Miss> same) {
    Map<String, Long> counts =
        same.stream().collect(groupingBy(Miss::subject, TreeMap::new, counting()));
    counts.remove("");
    String lead = " Most often at ";
    for (Map.Entry<String, Long> count :
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_SUBJECTS)
            .toList()) {
      page.text(lead).element("code", count.getKey()).text(" (" + count.getValue() + ")");
      lead = ", ";
    }
    page.text(counts.isEmpty() ? "" : ".");
  }

  void confident() {
    List<Miss> sure = misses.stream().filter(miss -> miss.confidence() >= CONFIDENT).toList();
    if (!sure.isEmpty()) {
      page.open("section", "class", "card confident").element("h2", "Confident, and wrong");
      page.element(
          "p",
          String.format(
              Locale.ROOT,
              "%d of the errors had a confidence of %.0f%% or more%s. Read these first: a threshold would not stop them, and often it is the label that is wrong.",
              sure.size(),
              100 * CONFIDENT,
              sure.size() > MOST_CONFIDENT ? ", and here are the first " + MOST_CONFIDENT : ""),
          "class",
          "muted");
      sure.stream().limit(MOST_CONFIDENT).forEach(this::miss);
      page.close();
    }
  }

  private void miss(Miss miss) {
    Outcome outcome = miss.outcome();
    Pair pair = outcome.pair();
    page.open("article", "class", "case");
    page.element("p", pair.sentence(), "class", "sentence", "dir", "auto").open("dl");
    page.element("dt", "Expected");
    String note = "Example " + pair.id();
    if (outcome.answered()) {
      Difference difference =
          new Difference(pair.meaning(), outcome.parse().meaning().orElseThrow(), language);
      meaning(difference.expected(), "ins");
      page.element("dt", "Answer");
      meaning(difference.actual(), "del");
      note += " · confidence " + ReportPage.percent(miss.confidence());
    } else {
      meaning(List.of(new Stretch(pair.meaning(), 0)), "ins");
      page.element("dt", "No answer").element("dd", outcome.parse().reason());
    }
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
}
