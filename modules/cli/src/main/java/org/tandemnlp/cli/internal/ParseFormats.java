package org.tandemnlp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandemnlp.Parse;
import org.tandemnlp.Saying;

/** The ways in which the parse command shows a result. */
final class ParseFormats {
  private static final Pattern BREAK = Pattern.compile("\\R|\\t");

  private ParseFormats() {}

  /** A name that is copied from the sentence could hold a tab, which would split the line. */
  static String cell(String text) {
    return BREAK.matcher(text).replaceAll(" ");
  }

  /** With sayings, one for each answer, every meaning is followed by its sentence. */
  static String text(Parse parse, List<Saying> sayings) {
    if (!sayings.isEmpty()) {
      return sayings.stream()
          .map(s -> cell(s.meaning().stripTrailing()) + "\t" + cell(s.sentence().orElse("")))
          .collect(Collectors.joining("\t"));
    }
    return parse.answers().stream()
        .map(answer -> cell(answer.meaning().stripTrailing()))
        .collect(Collectors.joining("\t"));
  }

  static List<String> explanation(Parse parse) {
    List<String> lines = new ArrayList<>();
    for (Parse.Answer answer : parse.answers()) {
      lines.add(String.format(Locale.ROOT, "confidence %.3f", answer.confidence()));
      List<String> indents = new ArrayList<>();
      for (Parse.Part part : answer.parts()) {
        String indent = (part.parent() < 0 ? "" : indents.get(part.parent())) + "  ";
        indents.add(indent);
        lines.add(
            indent
                + part.meaning()
                + (part.words().isEmpty() ? "" : "  <- \"" + part.words() + "\""));
        lines.add(indent + "| " + part.rule());
        part.evidence().forEach(feature -> lines.add(indent + "|   " + feature));
      }
    }
    if (!parse.unexplained().isEmpty()) {
      lines.add(
          "unexplained: "
              + parse.unexplained().stream()
                  .map(Parse.Word::text)
                  .collect(Collectors.joining(", ")));
    }
    return lines;
  }
}
