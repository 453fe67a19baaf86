package org.tandemnlp.workbench.internal.serving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.learning.internal.feature.Key;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.model.RuleListing;
import org.tandemnlp.learning.internal.say.Excerpts;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.workbench.internal.view.WholeWords;

/** The rules of a model as the page shows them: with whole words, and with an example. */
final class RuleBook {
  /**
   * The weight from which a word speaks for an open rule, though the aligner gave it to another.
   */
  private static final double TELLING = 0.1;

  private static final int STRONGEST = 5;

  private final Model model;
  private final Excerpts excerpts;
  private final WholeWords whole;

  /** By the text of their entries. An open rule has no phrase. */
  private final Map<String, Rule> rules = new HashMap<>();

  RuleBook(LoadedModel loaded) {
    model = loaded.model();
    excerpts = new Excerpts(loaded.phrasebook());
    whole = new WholeWords(excerpts.words());
    RuleNotation notation = new RuleNotation(model.language());
    model.inventory().own().forEach(rule -> rules.put(notation.print(rule), rule));
    model.inventory().lexical().forEach(rule -> rules.put(notation.print(rule), rule));
    for (Term fragment : model.inventory().open()) {
      String text = fragment.type() + " => " + model.language().print(fragment);
      rules.put(text, new Rule(List.of(), fragment));
    }
  }

  boolean isCalledBy(RuleListing.Entry entry, String stem) {
    Rule rule = rules.get(entry.text());
    return entry.kind() == RuleListing.Kind.OPEN
        && rule != null
        && (entry.words().contains(stem) || weight(rule.fragment(), stem) >= TELLING);
  }

  private double weight(Term fragment, String stem) {
    return model.weights().get(Name.of(Fragments.shape(fragment)).key(Key.WORD.get().and(stem)));
  }

  /** The words of the query are shown, and looked for in the example. */
  RuleSearch.Found show(RuleListing.Entry entry, List<String> stems) {
    Rule rule = rules.get(entry.text());
    if (rule == null) {
      return new RuleSearch.Found(entry.kind(), "", entry.text(), "", "");
    }
    List<String> words = new ArrayList<>(entry.words().stream().limit(STRONGEST).toList());
    stems.stream().filter(stem -> isCalledBy(entry, stem)).forEach(words::add);
    List<String> spelt = words.stream().distinct().map(whole::of).toList();
    List<String> wanted = stems.isEmpty() ? spelt : stems.stream().map(whole::of).toList();
    return new RuleSearch.Found(
        entry.kind(),
        spelt.isEmpty() ? phrase(rule) : String.join(", ", spelt),
        model.language().print(rule.fragment()),
        rule.type(),
        excerpts.of(rule.fragment(), wanted).orElse(""));
  }

  private String phrase(Rule rule) {
    List<String> words = new ArrayList<>();
    for (Symbol symbol : rule.phrase()) {
      if (symbol instanceof Symbol.Stem stem) {
        words.add(String.join("|", stem.choices().stream().map(whole::of).toList()));
      } else {
        words.add(symbol instanceof Symbol.Argument hole ? "<" + (hole.index() + 1) + ">" : "…");
      }
    }
    return String.join(" ", words);
  }
}
