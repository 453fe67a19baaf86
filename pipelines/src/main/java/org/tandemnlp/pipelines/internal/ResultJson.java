package org.tandemnlp.pipelines.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tandemnlp.Parse;
import org.tandemnlp.Saying;
import org.tandemnlp.annotators.internal.Choices;

/** The fields of a result, which are the same on the command line and over HTTP. */
public final class ResultJson {
  private ResultJson() {}

  /** With sayings, one for each answer, the object also has them. */
  public static void write(JsonGenerator json, Parse parse, List<Saying> sayings)
      throws IOException {
    writeParse(json, parse, Choices.spell(parse.status()));
    if (!sayings.isEmpty()) {
      Json.objects(json, "said", sayings, ResultJson::writeSaying);
    }
  }

  public static void writeSaying(JsonGenerator json, Saying saying) throws IOException {
    json.writeStringField("meaning", saying.meaning());
    json.writeStringField("sentence", saying.sentence().orElse(null));
    json.writeBooleanField("confirmed", saying.confirmed());
    json.writeStringField("reason", saying.reason().isEmpty() ? null : saying.reason());
  }

  /** For a line that gave no sentence to parse. */
  public static void writeUnread(JsonGenerator json, String status, String reason)
      throws IOException {
    writeParse(json, new Parse("", Parse.Status.NO_PARSE, reason, 0, List.of(), List.of()), status);
  }

  private static void writeParse(JsonGenerator json, Parse parse, String status)
      throws IOException {
    json.writeStringField("sentence", parse.sentence());
    json.writeStringField("status", status);
    json.writeStringField("meaning", parse.meaning().orElse(null));
    Json.share(json, "confidence", parse.confidence());
    json.writeStringField("reason", parse.reason().isEmpty() ? null : parse.reason());
    Json.objects(json, "unexplained", parse.unexplained(), ResultJson::writeWord);
    Json.objects(json, "doubts", parse.doubts(), ResultJson::writeDoubt);
    Json.objects(json, "answers", parse.answers(), ResultJson::writeAnswer);
  }

  private static void writeDoubt(JsonGenerator json, Parse.Doubt doubt) throws IOException {
    json.writeStringField("code", doubt.code());
    json.writeStringField("message", doubt.message());
    json.writeStringField("subject", doubt.subject().isEmpty() ? null : doubt.subject());
    json.writeNumberField("begin", doubt.begin());
    json.writeNumberField("end", doubt.end());
  }

  private static void writeWord(JsonGenerator json, Parse.Word word) throws IOException {
    json.writeStringField("text", word.text());
    json.writeNumberField("begin", word.begin());
    json.writeNumberField("end", word.end());
  }

  private static void writeAnswer(JsonGenerator json, Parse.Answer answer) throws IOException {
    json.writeStringField("meaning", answer.meaning());
    Json.share(json, "confidence", answer.confidence());
    Json.objects(json, "parts", answer.parts(), ResultJson::writePart);
    json.writeFieldName("tree");
    MeaningTrees.write(json, answer.tree(), 0);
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
