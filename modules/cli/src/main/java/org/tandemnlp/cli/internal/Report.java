package org.tandemnlp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.Cells;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.pipelines.internal.Evaluation;
import org.tandemnlp.pipelines.internal.Json;
import org.tandemnlp.pipelines.internal.Outcome;
import org.tandemnlp.pipelines.internal.Scores;
import org.tandemnlp.workbench.internal.view.ReportPage;

/** The results of an evaluation, in the forms that the command writes. The curve may be empty. */
record Report(Scores scores, List<Evaluation.Point> curve, Language language, String method) {
  String html(String corpus, Map<String, String> settings) {
    return ReportPage.of(corpus, method, settings, scores, curve, language);
  }

  String text() {
    List<String> lines = new ArrayList<>();
    lines.add(String.format(Locale.ROOT, "examples           %6d", scores.examples()));
    lines.add(String.format(Locale.ROOT, "answered           %6d", scores.answered()));
    lines.add(String.format(Locale.ROOT, "right              %6d", scores.right()));
    if (scores.goldRejected() > 0) {
      lines.add(String.format(Locale.ROOT, "outside grammar    %6d", scores.goldRejected()));
    }
    lines.add("accuracy           " + percent(scores.accuracy()));
    lines.add("precision          " + percent(scores.precision()));
    lines.add("recall             " + percent(scores.accuracy()));
    lines.add("F1                 " + percent(scores.f1()));
    lines.add("calibration error  " + percent(scores.calibrationError()));
    if (scores.irrelevant() > 0) {
      lines.add(String.format(Locale.ROOT, "irrelevant         %6d", scores.irrelevant()));
      lines.add("turned away        " + percent(scores.turnedAway()));
    }
    if (!scores.cuts().isEmpty()) {
      lines.add("\nmin-confidence  coverage  precision");
    }
    for (Scores.Cut cut : scores.cuts()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%14.3f  %8s  %9s",
              cut.minConfidence(),
              percent(cut.coverage()),
              percent(cut.precision())));
    }
    if (!curve.isEmpty()) {
      lines.add("\nlearned from  accuracy");
    }
    for (Evaluation.Point point : curve) {
      lines.add(
          String.format(
              Locale.ROOT, "%12d  %8s", point.examples(), percent(point.scores().accuracy())));
    }
    return String.join("\n", lines);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%5.1f%%", 100 * share);
  }

  String json() {
    return Json.object(
        scores,
        (json, all) -> {
          json.writeNumberField("examples", all.examples());
          json.writeNumberField("answered", all.answered());
          json.writeNumberField("right", all.right());
          json.writeNumberField("outsideGrammar", all.goldRejected());
          Json.share(json, "accuracy", all.accuracy());
          Json.share(json, "precision", all.precision());
          Json.share(json, "recall", all.accuracy());
          Json.share(json, "f1", all.f1());
          Json.share(json, "calibrationError", all.calibrationError());
          if (all.irrelevant() > 0) {
            json.writeNumberField("irrelevant", all.irrelevant());
            Json.share(json, "turnedAway", all.turnedAway());
          }
          Json.objects(json, "precisionAtCoverage", all.cuts(), Report::writeCut);
          if (!curve.isEmpty()) {
            Json.objects(json, "curve", curve, Report::writePoint);
          }
        });
  }

  private static void writeCut(JsonGenerator json, Scores.Cut cut) throws IOException {
    Json.share(json, "minConfidence", cut.minConfidence());
    Json.share(json, "coverage", cut.coverage());
    Json.share(json, "precision", cut.precision());
  }

  private static void writePoint(JsonGenerator json, Evaluation.Point point) throws IOException {
    json.writeNumberField("examples", point.examples());
    Json.share(json, "accuracy", point.scores().accuracy());
  }

  /** The examples that went wrong, as a table that is itself a corpus. */
  String errors() {
    StringBuilder table = new StringBuilder("id\tsentence\tmeaning\tanswer\tconfidence\tstatus\n");
    for (Outcome outcome : scores.outcomes()) {
      if (!outcome.right()) {
        Pair pair = outcome.pair();
        Parse parse = outcome.parse();
        String status =
            outcome.goldRejected()
                ? "outside-grammar"
                : outcome.answered() ? "wrong" : Choices.spell(parse.status());
        Stream<String> cells =
            Stream.of(
                pair.id(),
                pair.sentence(),
                pair.meaning(),
                parse.meaning().orElse(""),
                String.format(Locale.ROOT, "%.3f", parse.confidence()),
                status);
        table.append(cells.map(Cells::tsv).collect(Collectors.joining("\t", "", "\n")));
      }
    }
    return table.toString();
  }
}
