package org.tandemnlp.fuzz.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.SentenceSplitter;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.vectors.VectorFile;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.load.Languages;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.pipelines.internal.MentionListing;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.syntax.internal.cfg.Grammar;
import org.tandemnlp.syntax.internal.cfg.GrammarParser;
import org.tandemnlp.syntax.internal.cfg.NltkReader;
import org.tandemnlp.syntax.internal.raw.RawText;
import org.tandemnlp.syntax.internal.sequence.Conll2000;
import org.tandemnlp.syntax.internal.sequence.TagPatterns;
import org.tandemnlp.syntax.internal.sequence.Tagged;
import org.tandemnlp.syntax.internal.tree.KnownWords;
import org.tandemnlp.syntax.internal.tree.Treebank;
import org.tandemnlp.transfer.internal.read.GrammarFolder;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.lingware.Lingware;

/** The seeds of each reader. What is read is also used, since a fault may show only then. */
final class Seeds {
  private static final String OWN = "modules/fuzz/seeds/";
  private static final String STORED = "pipelines/src/test/resources/formats/";

  private Seeds() {}

  static List<Seed> of(String reader) {
    return switch (reader) {
      case "models" ->
          Stream.of(
                  learned(),
                  Path.of(STORED + "1/lambda.model"),
                  Path.of(STORED + "1/preset-gaps.model"))
              .map(Seeds::model)
              .toList();
      case "meanings" -> meanings();
      case "grammars" ->
          List.of(
              grammar("examples/casa/casa.g4", meaningsOf("examples/casa/corpus.tsv")),
              grammar(
                  "examples/assistant/tools.json", meaningsOf("examples/assistant/corpus.jsonl")),
              grammar(OWN + "schema.json", List.of("{\"do\": \"dim\", \"level\": 3}")),
              grammar(OWN + "wasp-grammar", List.of("wait(3, 'old mill')")));
      case "corpora" ->
          Stream.of(
                  "excel.tsv",
                  "corpus.csv",
                  "corpus.jsonl",
                  "corpus.json",
                  "corpus.xml",
                  "nlu.yml",
                  "nlu.json")
              .map(
                  file ->
                      Seed.ofLines(OWN + file, lines -> Corpus.read(lines, Corpus.Options.DEFAULT)))
              .toList();
      case "rules" -> rules();
      case "syntax" -> syntax();
      case "values" -> Stream.of("en", "pt", "de", "zh").map(Seeds::values).toList();
      case "transfer" -> Seed.ofFolder("examples/pt-en", GrammarFolder::check);
      case "unl" -> unl();
      default -> throw new IllegalArgumentException("There is no reader \"" + reader + "\".");
    };
  }

  /** A model of the latest format, so small that few changes fall among its weights. */
  private static Path learned() {
    Path model = Seed.SCRATCH.resolveSibling("tiny.model");
    if (Files.exists(model)) {
      // Learning is slow under Jazzer, so it is done when the seeds are written.
      return model;
    }
    Learning.learn(
        Corpus.read(Path.of(OWN + "nlu.yml")),
        LearningSettings.builder().vectors(STORED + "2/words.vec").build(),
        model,
        Monitor.SILENT);
    return model;
  }

  /** The content is sealed again, or no change would get past the checksum. */
  private static Seed model(Path path) {
    String name = path.toString();
    byte[] file = Seed.bytes(path);
    Envelope.Format format = new Envelope.Format("TANDEM", Envelope.version(file), "");
    return new Seed(
        Envelope.open(file, name, format),
        body -> {
          LoadedModel model = LoadedModel.of(Envelope.seal(body, format), name);
          try (Parsing parsing = new Parsing(model, Parsing.Options.DEFAULT)) {
            parsing.parse("fly 2 old dogs from Rome to LA");
          }
          model.phrasebook();
        });
  }

  private static List<String> meaningsOf(String corpus) {
    return Corpus.read(Path.of(corpus)).pairs().stream().map(Pair::meaning).limit(6).toList();
  }

  private static List<Seed> meanings() {
    List<Seed> seeds = new ArrayList<>();
    for (String notation : TextFile.read(Path.of(OWN + "meanings.txt")).split("\n\n", -1)) {
      seeds.add(
          Seed.ofText(
              notation,
              text -> {
                List<String> meanings = text.lines().map(Typography::formal).toList();
                use(
                    notation.contains("$0")
                        ? Languages.infer(meanings, List.of(), List.of(), Pattern.compile("\\$\\d"))
                        : Languages.infer(meanings, List.of(), List.of()),
                    meanings);
              }));
    }
    return seeds;
  }

  private static Seed grammar(String file, List<String> meanings) {
    return Seed.ofFile(file, path -> use(Languages.load(path, List.of(), meanings), meanings));
  }

  private static void use(Language made, List<String> meanings) {
    Language language = Languages.decode(made.encode());
    Languages.write(language);
    for (String meaning : meanings) {
      try {
        Term term = language.parse(meaning, language.start());
        language.canonical(term);
        if (language.canWrite(term)) {
          language.print(term);
          language.treeOf(term);
        }
      } catch (RejectedException e) {
        // The other meanings may still be in the language.
      }
    }
  }

  private static List<Seed> rules() {
    RuleNotation notation =
        new RuleNotation(Languages.load(Path.of("examples/coach/clang.g4"), List.of(), List.of()));
    return List.of(
        Seed.ofLines(
            STORED + "1/own.rules",
            lines -> notation.read(lines, rule -> rule).forEach(notation::print)),
        Seed.ofFile("examples/casa/lexicon.tsv", Lexicon::read),
        Seed.ofFile(STORED + "2/words.vec", file -> VectorFile.read(file.toString())));
  }

  private static List<Seed> syntax() {
    List<String> words = List.of("book", "the", "flight");
    Tagged tagged = new Tagged(words, List.of("VB", "DT", "NN"));
    return List.of(
        Seed.ofLines(
            "examples/syntax/flights.pcfg",
            lines -> {
              Grammar grammar = NltkReader.read(lines, warning -> {});
              for (GrammarParser.Algorithm algorithm : GrammarParser.Algorithm.values()) {
                new GrammarParser(grammar, algorithm).parse(words, 3, words.size());
              }
            }),
        Seed.ofLines(
            "examples/syntax/english.patterns", lines -> TagPatterns.read(lines).chunk(tagged)),
        Seed.ofLines(OWN + "trees.ptb", lines -> Treebank.read(lines, warning -> {})),
        Seed.ofLines(OWN + "chunks.txt", Conll2000::read));
  }

  private static Seed values(String language) {
    MentionListing listing = new MentionListing(language, null);
    RawText raw = new RawText(language, KnownWords.NONE);
    return Seed.ofText(
        TextFile.read(Path.of(OWN + "values.txt")),
        text -> {
          SentenceSplitter.split(
              text, false, (begin, end) -> raw.words(text.substring(begin, end)));
          listing.of(text, LocalDateTime.of(2028, 2, 29, 23, 30));
        });
  }

  private static List<Seed> unl() {
    List<Seed> seeds =
        new ArrayList<>(
            Seed.ofFolder(
                "modules/unl/src/main/resources/org/tandemnlp/unl/pt",
                folder ->
                    Stream.of(Lingware.Direction.values())
                        .forEach(direction -> Lingware.load(folder.toString(), direction))));
    seeds.add(Seed.ofLines(OWN + "story.unl", lines -> DocumentReader.read(lines.whole(), "unl")));
    return seeds;
  }
}
