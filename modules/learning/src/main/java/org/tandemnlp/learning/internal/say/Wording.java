package org.tandemnlp.learning.internal.say;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/**
 * A rule for saying a fragment of meaning. A {@link Symbol.Stem} of its phrase holds one word as it
 * is written.
 */
record Wording(Rule rule, Source source) {
  /** Where in an example a rule was found. */
  enum Source {
    /** At the root, so that its phrase begins and ends as a sentence does. */
    WHOLE,
    PART,
    /** At a single node, with only the words that are aligned to it. */
    FALLBACK
  }

  /** Its phrase, with "…" for each argument. */
  List<String> words() {
    return rule.phrase().stream()
        .map(symbol -> symbol instanceof Symbol.Stem word ? word.choices().get(0) : "…")
        .toList();
  }

  /** Whether a fragment is anywhere in its own. The one hole of a list stands for any items. */
  boolean holds(Term fragment, Language language) {
    return rule.fragment().nodes().stream()
        .filter(node -> head(node) == head(fragment))
        .anyMatch(node -> Fragments.isBare(fragment) || match(fragment, node, language) != null);
  }

  /** The term in each hole of a fragment, if the fragment is the top of a term. */
  static @Nullable Map<Integer, Term> match(Term fragment, Term term, Language language) {
    Map<Integer, Term> arguments = new HashMap<>();
    return match(fragment, term, language, arguments) ? arguments : null;
  }

  private static boolean match(
      Term fragment, Term term, Language language, Map<Integer, Term> arguments) {
    if (fragment instanceof Term.Hole hole) {
      Term earlier = arguments.putIfAbsent(hole.index(), term);
      return earlier == null || earlier.equals(term);
    }
    int size = fragment.children().size();
    if (head(fragment) != head(term) || size != term.children().size()) {
      return false;
    }
    if (fragment instanceof Term.Literal) {
      return language.canonical(fragment).equals(language.canonical(term));
    }
    for (int i = 0; i < size; i++) {
      if (!match(fragment.children().get(i), term.children().get(i), language, arguments)) {
        return false;
      }
    }
    return true;
  }

  /** The id of the production at the top of a term, or -1 for a hole. */
  static int head(Term term) {
    if (term instanceof Term.Node node) {
      return node.production().id();
    }
    return term instanceof Term.Literal literal ? literal.production().id() : -1;
  }
}
