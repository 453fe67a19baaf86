package org.tandemnlp.cli.internal;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.tandemnlp.annotators.internal.SentenceSplitter;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.syntax.internal.raw.RawText;
import org.tandemnlp.syntax.internal.sequence.WordShape;
import org.tandemnlp.syntax.internal.tree.KnownWords;
import picocli.CommandLine.Option;

/** How the syntax commands find the sentences and the words of their input. */
final class SyntaxText {
  @Option(
      names = "--raw",
      description = "The input is running text: find its sentences, and set punctuation apart.")
  boolean raw;

  @Option(
      names = "--language",
      paramLabel = "xx",
      converter = Converters.LanguageCode.class,
      description = "That of raw text (default: en).")
  String language = "en";

  private boolean hinted;

  /** Hands over the words of each sentence, with what messages call its place. */
  void forEach(
      SyntaxSubcommand command,
      List<String> texts,
      KnownWords vocabulary,
      BiConsumer<List<String>, String> action) {
    command.onlyWith("--raw", "--language");
    Console console = command.console();
    if (!raw) {
      console.eachInput(
          texts,
          "sentence",
          command.encoding,
          (line, place) -> {
            List<String> words = WordShape.words(line);
            action.accept(words, place);
            hint(words, vocabulary, place, console);
          });
      return;
    }
    RawText cutter = new RawText(language, vocabulary);
    Paragraph paragraph =
        new Paragraph(
            (sentence, place) ->
                Console.attempt(
                    sentence,
                    place,
                    (text, at) -> action.accept(cutter.words(text), at),
                    console::leaveEmpty));
    console.eachInput(
        texts,
        "text",
        command.encoding,
        (line, place) -> paragraph.add(line, place, !texts.isEmpty()),
        (why, place) -> {
          paragraph.end();
          console.leaveEmpty(why, place);
        });
    paragraph.end();
  }

  private void hint(List<String> words, KnownWords vocabulary, String place, Console console) {
    String glued = hinted ? null : RawText.glued(words, vocabulary).orElse(null);
    if (glued != null) {
      hinted = true;
      console.out().flush();
      console
          .err()
          .printf(
              "%s: \"%s\" has punctuation glued to it. Set it apart with spaces, or give --raw.%n",
              place, Faults.brief(glued));
    }
  }

  /** Gathers lines up to a blank one, since a sentence may run on from line to line. */
  private static final class Paragraph {
    private final BiConsumer<String, String> sentences;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, String> places = new TreeMap<>();

    Paragraph(BiConsumer<String, String> sentences) {
      this.sentences = sentences;
    }

    void add(String line, String place, boolean whole) {
      places.put(text.length(), place);
      text.append(line).append('\n');
      if (whole || Typography.trim(line).isEmpty() || text.length() > TextFile.MAX_LINE_LENGTH) {
        end();
      }
    }

    void end() {
      String all = text.toString();
      SentenceSplitter.split(
          all,
          false,
          (begin, end) ->
              sentences.accept(all.substring(begin, end), places.floorEntry(begin).getValue()));
      text.setLength(0);
      places.clear();
    }
  }
}
