package org.tandemnlp.transfer.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.grammar.BadRuleException;
import org.tandemnlp.transfer.internal.grammar.Dictionary;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.grammar.Entry;
import org.tandemnlp.transfer.internal.grammar.Import;
import org.tandemnlp.transfer.internal.grammar.Node;
import org.tandemnlp.transfer.internal.grammar.TreePair;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.words.internal.Words;

/** The words and expressions, each with its translation and its pairs of trees. */
final class BilingualDictionary {
  private final ResourceFile file;
  private final StructuralDictionary structures;
  private final Map<String, Features> defaults = new HashMap<>();
  private final Map<Entry.Word, List<Entry>> entries = new LinkedHashMap<>();
  private final List<Import> imports = new ArrayList<>();
  private final Map<String, Set<String>> lemmas = new TreeMap<>();

  BilingualDictionary(
      ResourceFile file,
      ResourcesParser.BilingualDictionaryContext text,
      StructuralDictionary structures) {
    this.file = file;
    this.structures = structures;
    for (ResourcesParser.DefaultsContext line : text.defaults()) {
      file.attempt(
          line,
          () ->
              defaults.merge(
                  line.name().getText(),
                  Notation.features(line.features()),
                  Features::overriddenBy));
    }
    text.imported().forEach(line -> file.attempt(line, () -> read(line)));
    text.entry().forEach(entry -> file.attempt(entry, () -> read(entry)));
  }

  Dictionary dictionary() {
    return new Dictionary(entries, imports, Words.BUILT_IN);
  }

  /** By category, the source lemmas of the entries and of the words in their trees. */
  Map<String, Set<String>> lemmas() {
    return lemmas;
  }

  private void read(ResourcesParser.ImportedContext line) {
    String category = line.name(0).getText();
    String wordClass = line.wordClass.getText();
    if (!Import.CLASSES.contains(wordClass)) {
      throw new BadRuleException(
          "there is no class "
              + wordClass
              + ". Use one of "
              + String.join(", ", Import.CLASSES)
              + ".");
    }
    List<TreePair> pairs = pairs(category, line.WEIGHT(), line.use());
    pairs.forEach(pair -> admit(new Entry.Word(category, Entry.ANY), pair));
    imports.add(new Import(category, wordClass, features(category, line.features()), pairs));
  }

  private Features features(String category, ResourcesParser.@Nullable FeaturesContext written) {
    return defaults.getOrDefault(category, Features.NONE).overriddenBy(Notation.features(written));
  }

  private void read(ResourcesParser.EntryContext entry) {
    Entry.Word word = new Entry.Word(entry.name().getText(), lemma(entry.source));
    boolean open = word.lemma().equals(Entry.ANY);
    if (open && !Set.of(Reading.NAME, Reading.NUMBER).contains(word.category())) {
      throw new BadRuleException("only Name and Num can have * for a word.");
    }
    List<TreePair> pairs = pairs(word.category(), entry.WEIGHT(), entry.use());
    pairs.forEach(pair -> admit(word, pair));
    if (!open) {
      lemmasOf(word.category()).add(word.lemma());
    }
    entries
        .computeIfAbsent(word, key -> new ArrayList<>())
        .add(
            new Entry(
                word,
                features(word.category(), entry.source.features()),
                lemma(entry.target),
                Notation.features(entry.target.features()),
                pairs));
  }

  private static String lemma(ResourcesParser.LexemeContext lexeme) {
    return lexeme.word() == null ? Entry.ANY : Notation.word(lexeme.word());
  }

  private List<TreePair> pairs(
      String category, @Nullable TerminalNode written, List<ResourcesParser.UseContext> uses) {
    double weight = Notation.weight(written);
    List<TreePair> pairs = new ArrayList<>();
    if (uses.isEmpty()) {
      structures.family(category).forEach(draft -> pairs.add(draft.plain().times(weight)));
    }
    for (ResourcesParser.UseContext use : uses) {
      for (PairDraft draft :
          use.pair() == null
              ? structures.family(use.name().getText())
              : structures.fragment(file, use.pair())) {
        pairs.add(draft.restricted(use.condition()).times(weight * Notation.weight(use.WEIGHT())));
      }
    }
    return pairs;
  }

  private void admit(Entry.Word word, TreePair pair) {
    ElementaryTree source = pair.source();
    if (!source.category(source.anchor()).equals(word.category())) {
      throw new BadRuleException(
          "a word of the category %s cannot anchor a tree at %s. Correct the category, or the pair."
              .formatted(word.category(), source.category(source.anchor())));
    }
    // Otherwise a tree could derive itself without using up a word.
    if (word.lemma().isEmpty() && (source.isAuxiliary() || !pair.sites().isEmpty())) {
      throw new BadRuleException(
          "an empty word needs an initial pair with no links. Break them with !.");
    }
    for (int node = 0; node < source.size(); node++) {
      if (source.kind(node) == Node.Kind.WORD) {
        if (source.words(node).choices().contains("")) {
          throw new BadRuleException("a word in a source tree cannot be empty. Leave it out.");
        }
        lemmasOf(source.category(node)).addAll(source.words(node).choices());
      }
    }
    ElementaryTree target = pair.target();
    for (int node = 0; node < target.size(); node++) {
      if (target.kind(node) == Node.Kind.WORD && target.words(node).single() == null) {
        throw new BadRuleException(
            "the target leaf %1$s has no word. Give it one, as in >%1$s:word, or mark it with ↓ or !."
                .formatted(target.nodes().get(node).name()));
      }
    }
  }

  private Set<String> lemmasOf(String category) {
    return lemmas.computeIfAbsent(category, key -> new LinkedHashSet<>());
  }
}
