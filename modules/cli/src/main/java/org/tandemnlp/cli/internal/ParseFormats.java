package org.tandemnlp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandemnlp.Parse;
import org.tandemnlp.Saying;
import org.tandemnlp.annotators.internal.Choices;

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
          .map(s -> cell(s.meaning()) + "\t" + cell(s.sentence().orElse("")))
          .collect(Collectors.joining("\t"));
    }
    return parse.answers().stream()
        .map(answer -> cell(answer.meaning()))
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

  static String json(Parse parse, List<Saying> sayings) {
    return Json.object(
        parse,
        (json, value) -> {
          writeParse(json, value);
          if (!sayings.isEmpty()) {
            Json.objects(json, "said", sayings, ParseFormats::writeSaying);
          }
        });
  }

  static void writeSaying(JsonGenerator json, Saying saying) throws IOException {
    json.writeStringField("meaning", saying.meaning());
    json.writeStringField("sentence", saying.sentence().orElse(null));
    json.writeBooleanField("confirmed", saying.confirmed());
    json.writeStringField("reason", saying.reason().isEmpty() ? null : saying.reason());
  }

  private static void writeParse(JsonGenerator json, Parse parse) throws IOException {
    json.writeStringField("sentence", parse.sentence());
    json.writeStringField("status", Choices.spell(parse.status()));
    json.writeStringField("meaning", parse.meaning().orElse(null));
    Json.share(json, "confidence", parse.confidence());
    json.writeStringField("reason", parse.reason().isEmpty() ? null : parse.reason());
    Json.objects(json, "unexplained", parse.unexplained(), ParseFormats::writeWord);
    Json.objects(json, "answers", parse.answers(), ParseFormats::writeAnswer);
  }

  private static void writeWord(JsonGenerator json, Parse.Word word) throws IOException {
    json.writeStringField("text", word.text());
    json.writeNumberField("begin", word.begin());
    json.writeNumberField("end", word.end());
  }

  private static void writeAnswer(JsonGenerator json, Parse.Answer answer) throws IOException {
    json.writeStringField("meaning", answer.meaning());
    Json.share(json, "confidence", answer.confidence());
    Json.objects(json, "parts", answer.parts(), ParseFormats::writePart);
  }

  private static void writePart(JsonGenerator json, Parse.Part part) throws IOException {
    json.writeStringField("meaning", part.meaning());
    json.writeNumberField("begin", part.begin());
    json.writeNumberField("end", part.end());
    json.writeNumberField("parent", part.parent());
    json.writeStringField("words", part.words());
    if (!part.rule().isEmpty()) {
      json.writeStringField("rule", part.rule());
      json.writeFieldName("evidence");
      json.writeArray(part.evidence().toArray(String[]::new), 0, part.evidence().size());
    }
  }
}
