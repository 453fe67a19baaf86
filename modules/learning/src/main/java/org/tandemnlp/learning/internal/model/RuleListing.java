package org.tandemnlp.learning.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.feature.StepFeatures;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.mrl.internal.Term;

/** A model's rules for a person to read, as the lines of a file that {@code RuleNotation} reads. */
public final class RuleListing {
  private static final int MOST_WORDS = 25;
  private static final int PRINTED_WORDS = 5;

  /**
   * A rule.
   *
   * @param text as it is printed, without a comment
   * @param words those of an open rule, strongest first
   * @param weight that of a lexical rule
   */
  public record Entry(Kind kind, String text, List<String> words, double weight) {}

  /** The sections, in their order. */
  public enum Kind {
    OWN,
    LEXICAL,
    OPEN
  }

  private final Model model;
  private final RuleNotation notation;
  private final Map<String, Cooccurrences.Row> rows;

  private RuleListing(Model model) {
    this.model = model;
    notation = new RuleNotation(model.language());
    rows = model.cooccurrences().rows();
  }

  public static List<Entry> entries(Model model) {
    RuleListing listing = new RuleListing(model);
    List<Entry> entries = new ArrayList<>();
    for (Rule rule : model.inventory().own()) {
      entries.add(new Entry(Kind.OWN, listing.notation.print(rule), List.of(), 0));
    }
    entries.addAll(listing.lexical());
    entries.addAll(listing.open());
    return entries;
  }

  public static List<String> of(Model model) {
    List<String> lines = new ArrayList<>();
    Kind section = null;
    for (Entry entry : entries(model)) {
      if (entry.kind != section) {
        if (section != null) {
          lines.add("");
        }
        section = entry.kind;
        lines.add("# " + title(section));
      }
      lines.add(line(entry));
    }
    return lines;
  }

  private static String title(Kind kind) {
    return switch (kind) {
      case OWN -> "Your rules. They win over all others.";
      case LEXICAL -> "Lexical rules, with their log weights.";
      case OPEN ->
          "Open rules take their arguments in any order, with any words around them. Each is shown with its strongest words.";
    };
  }

  private static String line(Entry entry) {
    return switch (entry.kind) {
      case OWN -> entry.text;
      case LEXICAL -> String.format(Locale.ROOT, "%s  # weight %.2f", entry.text, entry.weight);
      case OPEN ->
          "# "
              + entry.text
              + (entry.words.isEmpty()
                  ? ""
                  : "  # "
                      + entry.words.stream()
                          .limit(PRINTED_WORDS)
                          .collect(Collectors.joining(", ")));
    };
  }

  private List<Entry> lexical() {
    List<Rule> rules = model.inventory().lexical();
    return IntStream.range(0, rules.size())
        .boxed()
        .sorted(
            Comparator.<Integer, String>comparing(i -> rules.get(i).type())
                .thenComparingDouble(i -> -weight(i)))
        .map(i -> new Entry(Kind.LEXICAL, notation.print(rules.get(i)), List.of(), weight(i)))
        .toList();
  }

  private double weight(int rule) {
    return model.weights().get(StepFeatures.nameOfRule(rule).key(Name.ALWAYS));
  }

  private List<Entry> open() {
    List<Entry> open = new ArrayList<>();
    for (Term fragment : model.inventory().open()) {
      int concept = model.cooccurrences().index(Fragments.shape(fragment));
      if (concept >= 0) {
        String text = fragment.type() + " => " + model.language().print(fragment);
        open.add(new Entry(Kind.OPEN, text, strongestWords(concept), 0));
      }
    }
    return open.stream().distinct().sorted(Comparator.comparing(RuleListing::line)).toList();
  }

  /** By how often a word is linked to the concept, times the share of its uses that this is. */
  private List<String> strongestWords(int concept) {
    Map<String, Double> strengths = new TreeMap<>();
    rows.forEach(
        (word, row) -> {
          int entry = row.find(concept);
          if (entry >= 0 && row.linked(entry) > 0 && !word.equals(Cooccurrences.EVERY)) {
            strengths.put(word, Math.pow(row.linked(entry), 2) / row.sentences());
          }
        });
    return strengths.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
        .limit(MOST_WORDS)
        .map(Map.Entry::getKey)
        .toList();
  }
}
