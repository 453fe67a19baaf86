package org.tandemnlp.learning.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.feature.Key;
import org.tandemnlp.learning.internal.feature.StepFeatures;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/**
 * A model's lexical rules as a grammar for Apache Joshua: {@code [Type] ||| stems ||| meaning |||
 * cost}, where the cost is the negated log weight.
 *
 * <p>That format has no gaps and no subtypes. So a rule is written with and without each gap, a gap
 * of up to n words is the nonterminal {@code [GAP-n]}, and a rule stands under every type that may
 * take it.
 */
public final class JoshuaGrammar {
  /** A rule has two forms for each gap. Past this many gaps, the further ones are left out. */
  private static final int MOST_GAPS = 10;

  private final Model model;
  private final Language language;
  private final Consumer<String> out;
  private final SortedSet<String> wanted = new TreeSet<>();
  private final SortedSet<String> stems = new TreeSet<>();
  private int widestGap;

  private JoshuaGrammar(Model model, Consumer<String> out) {
    this.model = model;
    this.out = out;
    language = model.language();
  }

  /**
   * Writes the grammar, line by line.
   *
   * @param samples sentences whose values get rules, and whose words a gap may take
   */
  public static void write(Model model, List<Utterance> samples, Consumer<String> out) {
    JoshuaGrammar grammar = new JoshuaGrammar(model, out);
    List<Rule> lexical = model.inventory().lexical();
    Set<Rule> costless = new LinkedHashSet<>(model.inventory().own());
    costless.addAll(grammar.values(samples));
    grammar.wanted.add(model.language().start());
    lexical.forEach(grammar::survey);
    costless.forEach(grammar::survey);
    samples.forEach(sample -> sample.words().forEach(word -> grammar.stems.add(word.stem())));

    String whole = "<s> " + call(label(model.language().start()), 1) + " </s>";
    grammar.line("GOAL", whole, whole, 0);
    for (int i = 0; i < lexical.size(); i++) {
      grammar.spell(lexical.get(i), grammar.cost(StepFeatures.nameOfRule(i)));
    }
    costless.forEach(rule -> grammar.spell(rule, 0));
    grammar.gaps();
  }

  private List<Rule> values(List<Utterance> samples) {
    Values values = new Values(language);
    List<Rule> rules = new ArrayList<>();
    for (Utterance sample : samples) {
      for (Mention mention : sample.mentions()) {
        List<Word> words = sample.words().subList(mention.start(), mention.end());
        List<Symbol> phrase = words.stream().<Symbol>map(w -> Symbol.Stem.of(w.stem())).toList();
        values.readings(mention).forEach(reading -> rules.add(new Rule(phrase, reading)));
      }
    }
    return rules;
  }

  private void survey(Rule rule) {
    holes(rule).forEach(hole -> wanted.add(hole.type()));
    for (Symbol symbol : rule.phrase()) {
      if (symbol instanceof Symbol.Stem stem) {
        stems.addAll(stem.choices());
      } else if (symbol instanceof Symbol.Gap gap) {
        widestGap = Math.max(widestGap, gap.most());
      }
    }
  }

  private static List<Term.Hole> holes(Rule rule) {
    return rule.fragment().nodes().stream()
        .filter(Term.Hole.class::isInstance)
        .map(Term.Hole.class::cast)
        .toList();
  }

  private double cost(Name feature) {
    return -model.weights().get(feature.key(Name.ALWAYS));
  }

  private void spell(Rule rule, double cost) {
    for (List<Symbol> phrase : forms(rule.phrase())) {
      List<Symbol> calls = phrase.stream().filter(s -> !(s instanceof Symbol.Stem)).toList();
      String source = source(rule, phrase);
      String target = target(rule, calls);
      for (String type : wanted) {
        if (language.accepts(type, rule.type())) {
          line(label(type), source, target, cost);
        }
      }
    }
  }

  /** The phrase with and without each gap, and with each choice of a stem. */
  private static List<List<Symbol>> forms(List<Symbol> phrase) {
    List<List<Symbol>> forms = List.of(List.of());
    int gaps = 0;
    for (Symbol symbol : phrase) {
      List<List<Symbol>> longer = new ArrayList<>();
      List<Symbol> choices = List.of(symbol);
      if (symbol instanceof Symbol.Gap) {
        longer.addAll(forms);
        choices = ++gaps > MOST_GAPS ? List.of() : choices;
      } else if (symbol instanceof Symbol.Stem stem) {
        choices = stem.choices().stream().<Symbol>map(Symbol.Stem::of).toList();
      }
      for (List<Symbol> form : forms) {
        for (Symbol choice : choices) {
          List<Symbol> next = new ArrayList<>(form);
          next.add(choice);
          longer.add(next);
        }
      }
      forms = longer;
    }
    return forms;
  }

  private static String source(Rule rule, List<Symbol> phrase) {
    List<String> tokens = new ArrayList<>();
    int calls = 0;
    for (Symbol symbol : phrase) {
      if (symbol instanceof Symbol.Stem stem) {
        tokens.add(word(stem.choices().get(0)));
      } else if (symbol instanceof Symbol.Gap gap) {
        tokens.add(call(gap(gap.most()), ++calls));
      } else {
        int index = ((Symbol.Argument) symbol).index();
        Term.Hole hole = holes(rule).stream().filter(h -> h.index() == index).toList().get(0);
        tokens.add(call(label(hole.type()), ++calls));
      }
    }
    return String.join(" ", tokens);
  }

  /** Joshua wants each nonterminal on both sides, so the gaps, which yield nothing, come last. */
  private String target(Rule rule, List<Symbol> calls) {
    String target = escape(language.print(rule.fragment()));
    for (Term.Hole hole : holes(rule)) {
      int place = calls.indexOf(new Symbol.Argument(hole.index())) + 1;
      target = target.replace(escape(hole.toString()), " " + call(label(hole.type()), place) + " ");
    }
    StringBuilder whole = new StringBuilder(target);
    for (int i = 0; i < calls.size(); i++) {
      if (calls.get(i) instanceof Symbol.Gap gap) {
        whole.append(' ').append(call(gap(gap.most()), i + 1));
      }
    }
    return whole.toString().strip().replaceAll("\\s+", " ");
  }

  private void gaps() {
    for (int most = 1; most <= widestGap; most++) {
      for (String stem : stems) {
        line(gap(most), word(stem), "", cost(Key.GAP_WORD.get()));
      }
      if (most > 1) {
        String both = call(gap(1), 1) + " " + call(gap(most - 1), 2);
        line(gap(most), both, both, 0);
      }
    }
  }

  private void line(String label, String source, String target, double cost) {
    out.accept(
        String.format(Locale.ROOT, "[%s] ||| %s ||| %s ||| %.6f", label, source, target, cost + 0));
  }

  /** How a stem is spelled in the grammar, and so in Joshua's input. */
  public static String word(String stem) {
    return escape(stem).replaceAll("\\s", "_");
  }

  private static String escape(String text) {
    return text.replace("[", "-lsb-").replace("]", "-rsb-").replace("|", "-pipe-");
  }

  /** No type's label has a hyphen before a digit, so none can be taken for a gap. */
  private static String label(String type) {
    String label = escape(type).replaceAll("[\\s,]|-(?=\\d)", "_");
    return label.equals("GOAL") ? "GOAL_" : label;
  }

  private static String gap(int most) {
    return "GAP-" + most;
  }

  private static String call(String label, int place) {
    return "[" + label + "," + place + "]";
  }
}
