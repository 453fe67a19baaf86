package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.mrl.internal.Term;

/**
 * Reads a user's rules, and puts their words through the front stages. A rule may then hold plain
 * words, as well as the stems that {@code tandem rules} prints.
 */
public final class OwnRules {
  private final Engine front;
  private final Set<String> stems = new HashSet<>();
  private final Set<String> forms = new HashSet<>();

  private OwnRules(Engine front, List<Example> examples) {
    this.front = front;
    for (Example example : examples) {
      for (Word word : example.utterance().words()) {
        stems.add(word.stem());
        forms.add(word.form());
      }
    }
  }

  public static List<Rule> read(
      String location, @Nullable Charset encoding, TrainingSet set, List<StageSettings> stages) {
    try (Lines lines = TextFile.lines(location, encoding);
        Engine front =
            new Engine(
                Engine.chain(
                    Stages.replayAll(
                        stages.stream().filter(stage -> !stage.readsForeignType()).toList())))) {
      return new RuleNotation(set.values().language())
          .read(lines, new OwnRules(front, set.examples())::stemmed);
    }
  }

  private Rule stemmed(Rule rule) {
    if (rule.fragment() instanceof Term.Hole) {
      throw new InputException("the meaning is only an argument; put an operator around it");
    }
    List<Symbol> phrase = new ArrayList<>();
    for (Symbol symbol : rule.phrase()) {
      phrase.addAll(symbol instanceof Symbol.Stem stem ? stemmed(stem.choices()) : List.of(symbol));
    }
    if (phrase.stream().allMatch(Symbol.Gap.class::isInstance)) {
      throw new InputException("the front stages pass over every word of the phrase; add another");
    }
    return new Rule(phrase, rule.fragment());
  }

  /** A lone word may turn into none, as a comma does, or into several, as "kick-off" does. */
  private List<Symbol> stemmed(List<String> choices) {
    Set<String> readings = new HashSet<>();
    for (String choice : choices) {
      boolean printed = stems.contains(choice);
      if (printed) {
        readings.add(choice);
      }
      // Stemming a stem can shorten it again, and it would then match other words.
      if (!printed || forms.contains(choice)) {
        List<Word> words = words(choice);
        if (words.size() == 1) {
          readings.add(words.get(0).stem());
        } else if (choices.size() == 1 && !printed) {
          return words.stream().<Symbol>map(word -> Symbol.Stem.of(word.stem())).toList();
        } else if (!printed) {
          throw new InputException(
              "the front stages read '"
                  + choice
                  + "' as "
                  + words.size()
                  + " words, so it cannot stand beside '|'; give it a rule of its own");
        }
        // A word that no example has may be a stem already, from the rules of another model.
        if (!printed && !stems.contains(words.get(0).stem())) {
          readings.add(words.get(0).form());
        }
      }
    }
    return List.of(new Symbol.Stem(List.copyOf(readings)));
  }

  private List<Word> words(String text) {
    JCas jcas =
        front.run(
            empty -> {
              empty.setDocumentText(text);
              new Sentence(empty, 0, text.length()).addToIndexes();
            });
    return Passage.of(jcas.select(Sentence.class).get(), Words.reader(jcas)).utterance().words();
  }
}
