package org.tandemnlp.learning.internal.induce;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.garden.Garden;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.mrl.internal.Term;

/** Says whether rules derive an example, by trying each on every split of the sentence. */
final class Deriver {
  private record Goal(Term term, int start, int end) {}

  private final List<Rule> rules;
  private final Utterance utterance;
  private final Map<Goal, Boolean> known = new HashMap<>();

  private Deriver(List<Rule> rules, Utterance utterance) {
    this.rules = rules;
    this.utterance = utterance;
  }

  static boolean derives(List<Rule> rules, Example example) {
    Utterance utterance = example.utterance();
    return new Deriver(rules, utterance)
        .reaches(new Goal(example.meaning(), 0, utterance.length()));
  }

  private boolean reaches(Goal forced) {
    // A forced counts as missed while it is being tried, which ends any cycle.
    if (known.putIfAbsent(forced, false) == null) {
      known.put(
          forced, isMentioned(forced) || rules.stream().anyMatch(rule -> applies(rule, forced)));
    }
    return known.get(forced);
  }

  private boolean isMentioned(Goal forced) {
    return utterance.mentions().stream()
        .filter(mention -> mention.start() == forced.start && mention.end() == forced.end)
        .anyMatch(mention -> Garden.VALUES.readings(mention).contains(forced.term));
  }

  private boolean applies(Rule rule, Goal forced) {
    Map<Integer, Term> arguments = new HashMap<>();
    return matches(rule.fragment(), forced.term, arguments)
        && covers(rule.phrase(), arguments, forced.start, forced.end);
  }

  private static boolean matches(Term fragment, Term term, Map<Integer, Term> arguments) {
    if (fragment instanceof Term.Hole hole) {
      arguments.put(hole.index(), term);
      return Garden.LANGUAGE.accepts(hole.type(), term.type());
    }
    if (fragment instanceof Term.Node a && term instanceof Term.Node b) {
      return a.production() == b.production()
          && a.children().size() == b.children().size()
          && IntStream.range(0, a.children().size())
              .allMatch(i -> matches(a.children().get(i), b.children().get(i), arguments));
    }
    return fragment.equals(term);
  }

  private boolean covers(List<Symbol> phrase, Map<Integer, Term> arguments, int start, int end) {
    if (phrase.isEmpty()) {
      return start == end;
    }
    return IntStream.rangeClosed(start, end)
        .anyMatch(
            split ->
                takes(phrase.get(0), arguments, start, split)
                    && covers(phrase.subList(1, phrase.size()), arguments, split, end));
  }

  private boolean takes(Symbol symbol, Map<Integer, Term> arguments, int start, int end) {
    if (symbol instanceof Symbol.Stem stem) {
      return end == start + 1 && stem.choices().contains(utterance.words().get(start).stem());
    }
    if (symbol instanceof Symbol.Argument argument) {
      return start < end && reaches(new Goal(arguments.get(argument.index()), start, end));
    }
    return end - start <= ((Symbol.Gap) symbol).most();
  }
}
