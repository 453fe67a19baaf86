package org.tandemnlp.learning.internal.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.load.Languages;

/**
 * Runs the rules from the meaning's side. From the leaves up, each node keeps its best drafts:
 * those of every rule whose fragment is the top of it, with its arguments' drafts in the holes.
 */
final class Composer {
  /** The log cost of a rule that was found at another kind of place, or of a fallback. */
  private static final double MAKESHIFT = -4;

  /** The log cost of spelling an operator's own name, which is the last resort. */
  private static final double UNTAUGHT = -25;

  private static final int MOST_REORDERED = 5;

  private final Phrasebook book;
  private final Ngrams ngrams;
  private final int beam;
  private final Map<Term, List<Draft>> known = new HashMap<>();

  Composer(Phrasebook book, int beam) {
    this.book = book;
    this.beam = beam;
    ngrams = book.ngrams();
  }

  List<Draft> sentences(Term meaning) {
    List<Draft> drafts = drafts(meaning, Wording.Source.WHOLE);
    // These frame a meaning that is a single value.
    for (Phrasebook.Entry frame : book.entries(-1)) {
      if (!values(meaning).isEmpty()) {
        drafts.addAll(apply(frame.wording().rule().phrase(), hole -> meaning, frame.score()));
      }
    }
    return Draft.best(
        drafts.stream().filter(Draft::isBalanced).map(draft -> draft.closed(ngrams)).toList(),
        beam);
  }

  private List<Draft> part(Term term) {
    List<Draft> drafts = known.get(term);
    if (drafts == null) {
      drafts = Draft.best(drafts(term, Wording.Source.PART), beam);
      known.put(term, drafts);
    }
    return drafts;
  }

  private List<Draft> drafts(Term term, Wording.Source place) {
    List<Draft> drafts = new ArrayList<>();
    orders(term).forEach(order -> drafts.addAll(asOrdered(order, place)));
    return drafts;
  }

  /** A formula's conjuncts come in any order, so a short list is also turned and reversed. */
  private Set<Term> orders(Term term) {
    Set<Term> orders = new LinkedHashSet<>(List.of(term));
    if (Languages.hasVariables(book.language())
        && term instanceof Term.Node node
        && node.children().size() <= MOST_REORDERED
        && node.production().slots().size() == 1
        && node.slot(0).unordered()) {
      List<Term> items = new ArrayList<>(node.children());
      for (int turn = 1; turn <= 2 * items.size(); turn++) {
        Collections.rotate(items, 1);
        orders.add(new Term.Node(node.production(), List.copyOf(items)));
        if (turn == items.size()) {
          Collections.reverse(items);
        }
      }
    }
    return orders;
  }

  private List<Draft> asOrdered(Term term, Wording.Source place) {
    List<Draft> drafts = new ArrayList<>(values(term));
    boolean isValue = !drafts.isEmpty();
    for (Phrasebook.Entry entry : book.entries(Wording.head(term))) {
      Rule rule = entry.wording().rule();
      double score = entry.score() + (entry.wording().source() == place ? 0 : MAKESHIFT);
      Map<Integer, Term> arguments = Wording.match(rule.fragment(), term, book.language());
      if (arguments != null && !arguments.containsValue(term)) {
        drafts.addAll(apply(rule.phrase(), i -> Objects.requireNonNull(arguments.get(i)), score));
      } else if (term instanceof Term.Node node && Enumeration.fits(rule, node)) {
        drafts.addAll(
            apply(Enumeration.resize(rule, node), node.children()::get, score + MAKESHIFT));
      }
    }
    if (!isValue && term instanceof Term.Node node) {
      drafts.addAll(apply(spelling(node), node.children()::get, UNTAUGHT));
    }
    return drafts;
  }

  /** A name is said as the lexicon has it, and any other value as it is written. */
  private List<Draft> values(Term term) {
    String meaning = book.language().canonical(term);
    int id = ngrams.id(Ngrams.mask(term));
    List<Draft> drafts = new ArrayList<>();
    for (String name : book.names().phrases(meaning)) {
      Draft.Token token = new Draft.Token(name, id, false, book.names().predecessors(meaning));
      drafts.add(Draft.empty(-drafts.size()).then(Draft.of(token, ngrams), ngrams));
    }
    if (drafts.isEmpty() && term.children().isEmpty()) {
      String text = book.language().print(term);
      if (text.matches("-?[0-9]+(\\.[0-9]+)?")) {
        drafts.add(word(text.replaceFirst("\\.0+$", ""), id, true));
      } else if (term instanceof Term.Literal) {
        drafts.add(word(Transcript.unquoted(text), id, true));
      }
    }
    return drafts;
  }

  private static List<Symbol> spelling(Term.Node node) {
    List<Symbol> phrase = new ArrayList<>();
    for (String operator : node.production().operators()) {
      Pattern.compile("[_:'\"-]+")
          .splitAsStream(operator)
          .filter(word -> !word.isEmpty())
          .forEach(word -> phrase.add(Symbol.Stem.of(word)));
    }
    for (int i = 0; i < node.children().size(); i++) {
      phrase.add(new Symbol.Argument(i));
    }
    return phrase;
  }

  private List<Draft> apply(List<Symbol> phrase, IntFunction<Term> argument, double score) {
    List<Draft> drafts = List.of(Draft.empty(score));
    Draft words = Draft.empty(0);
    for (Symbol symbol : phrase) {
      if (symbol instanceof Symbol.Stem stem) {
        String text = stem.choices().get(0);
        words = words.then(word(text, ngrams.id(text), false), ngrams);
      } else if (symbol instanceof Symbol.Argument hole) {
        drafts = join(join(drafts, List.of(words)), part(argument.apply(hole.index())));
        words = Draft.empty(0);
      }
    }
    return join(drafts, List.of(words));
  }

  private Draft word(String text, int id, boolean verbatim) {
    return Draft.of(new Draft.Token(text, id, verbatim, List.of()), ngrams);
  }

  /** Both lists are best first, so a pair whose ranks multiply past the beam is rarely in it. */
  private List<Draft> join(List<Draft> lefts, List<Draft> rights) {
    List<Draft> joined = new ArrayList<>();
    for (int i = 0; i < lefts.size(); i++) {
      for (int j = 0; j < rights.size() && (i + 1) * (j + 1) <= beam; j++) {
        joined.add(lefts.get(i).then(rights.get(j), ngrams));
      }
    }
    return Draft.best(joined, beam);
  }
}
