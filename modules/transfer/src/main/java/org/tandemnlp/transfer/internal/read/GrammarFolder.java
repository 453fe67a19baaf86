package org.tandemnlp.transfer.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Analyzer;
import org.tandemnlp.transfer.internal.morphology.Morphology;

/** Reads and checks the files of a language pair. */
public final class GrammarFolder {
  public static final String BILINGUAL = "bilingual.dic";

  /** The last two are optional. */
  public static final List<String> FILES =
      List.of(
          "source.ltag",
          "target.ltag",
          "structural.dic",
          BILINGUAL,
          "source.morph",
          "target.morph");

  private static final List<String> REQUIRED = FILES.subList(0, 4);
  private static final int MAX_SHOWN = 20;

  private final Path folder;
  private final List<Problem> problems = new ArrayList<>();

  private GrammarFolder(Path folder) {
    this.folder = folder;
    if (!Files.isDirectory(folder)) {
      throw InputException.in(
          folder,
          "no such folder. Give the folder that holds " + String.join(", ", REQUIRED) + ".");
    }
    for (String name : REQUIRED) {
      if (!Files.exists(folder.resolve(name))) {
        throw InputException.in(
            folder.resolve(name),
            "no such file. A grammar needs " + String.join(", ", REQUIRED) + ".");
      }
    }
  }

  /** Everything that is wrong, by file and line. */
  public static List<Problem> check(Path folder) {
    GrammarFolder reader = new GrammarFolder(folder);
    reader.read();
    return reader.sorted();
  }

  public static Grammar load(Path folder) {
    GrammarFolder reader = new GrammarFolder(folder);
    Grammar grammar = reader.read();
    if (grammar == null) {
      throw new InputException(
          reader.sorted().stream()
              .filter(Problem::fatal)
              .limit(MAX_SHOWN)
              .map(Problem::toString)
              .collect(Collectors.joining("\n")));
    }
    return grammar;
  }

  private List<Problem> sorted() {
    return problems.stream()
        .distinct()
        .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
        .toList();
  }

  private ResourceFile file(String name) {
    return new ResourceFile(folder.resolve(name), problems);
  }

  private @Nullable Grammar read() {
    FeatureNames names = new FeatureNames();
    Morphology source = MorphologyFile.read(file("source.morph"), names);
    Morphology target = MorphologyFile.read(file("target.morph"), names);
    var sourceText = names.parse(file("source.ltag"), ResourcesParser::treeGrammar);
    var targetText = names.parse(file("target.ltag"), ResourcesParser::treeGrammar);
    var structuralText = names.parse(file("structural.dic"), ResourcesParser::structuralDictionary);
    var bilingualText = names.parse(file(BILINGUAL), ResourcesParser::bilingualDictionary);
    if (sourceText == null
        || targetText == null
        || structuralText == null
        || bilingualText == null) {
      return null;
    }
    List<String> features = names.all();

    TreeGrammar sources = new TreeGrammar(file("source.ltag"), sourceText, features);
    TreeGrammar targets = new TreeGrammar(file("target.ltag"), targetText, features);
    StructuralDictionary structures =
        new StructuralDictionary(file("structural.dic"), structuralText, sources, targets);
    BilingualDictionary words = new BilingualDictionary(file(BILINGUAL), bilingualText, structures);
    if (bilingualText.entry().isEmpty() && bilingualText.imported().isEmpty()) {
      problems.add(
          new Problem(folder.resolve(BILINGUAL), 1, true, "the dictionary is empty. Add a word."));
    }
    sources.reportUnused();
    targets.reportUnused();
    structures.reportUnreachable();
    if (problems.stream().anyMatch(Problem::fatal)) {
      return null;
    }
    names.reportLone();
    return new Grammar(
        features,
        sources.starts(),
        words.dictionary(),
        new Analyzer(source, words.lemmas()),
        source,
        target);
  }
}
