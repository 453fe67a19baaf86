package org.tandemnlp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Passage;
import org.tandemnlp.pipelines.internal.Json;
import org.tandemnlp.pipelines.internal.MentionListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The mentions command. */
@Command(
    name = "mentions",
    description = "Show the numbers, dates, times and names that are read in sentences, as JSON.",
    footer = {
      "%nExamples:",
      "  tandem mentions --now 2027-03-03T08:00:00 \"tomorrow at 9 am for half an hour\"",
      "  tandem mentions --language pt --lexicon rooms.tsv < sentences.txt"
    })
final class MentionsCommand implements Runnable {
  @ParentCommand Main main;

  @Parameters(
      paramLabel = "SENTENCE",
      description = "With none, each line of standard input is a sentence.")
  List<String> sentences = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "xx",
      converter = Converters.LanguageCode.class,
      description = "The language of the sentences (default: en).")
  String language = "en";

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "Names to look for, with the columns phrase, meaning and type.")
  @Nullable String lexicon;

  @Mixin NowOption clock;
  @Mixin StandardInputOption input;

  @Override
  public void run() {
    Console console = main.console();
    try (MentionListing listing = new MentionListing(language, lexicon)) {
      console.eachInput(
          sentences,
          "sentence",
          input.encoding,
          (line, place) -> print(listing, line, place),
          this::printNone);
    }
  }

  private void print(MentionListing listing, String line, String place) {
    Passage.excess(line)
        .ifPresentOrElse(
            excess -> printNone(new Unanswered("too-long", excess), place),
            () -> main.console().out().println(array(listing.of(line, clock.now))));
  }

  private void printNone(Unanswered why, String place) {
    main.console().out().println("[]");
    why.report(place, main.console());
  }

  private static String array(List<MentionListing.Entry> mentions) {
    return mentions.stream()
        .map(mention -> Json.object(mention, MentionsCommand::write))
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static void write(JsonGenerator json, MentionListing.Entry mention) throws IOException {
    json.writeStringField("kind", mention.kind());
    json.writeNumberField("begin", mention.begin());
    json.writeNumberField("end", mention.end());
    json.writeStringField("value", mention.value());
    if (!mention.category().equals(mention.kind())) {
      json.writeStringField("category", mention.category());
    }
    if (!mention.variant().isEmpty()) {
      json.writeStringField("variant", mention.variant());
    }
  }
}
