package org.tandemnlp.learning.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.rule.Notation;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.mrl.internal.Term;

/** A model's rules for a person to read, as the lines of a file that {@code Notation} reads. */
public final class Listing {
  private static final int MOST_WORDS = 5;

  private final Model model;
  private final Notation notation;
  private final Map<String, Affinities.Row> rows;
  private final List<String> lines = new ArrayList<>();

  private Listing(Model model) {
    this.model = model;
    notation = new Notation(model.language());
    rows = model.affinities().rows();
  }

  public static List<String> of(Model model) {
    Listing listing = new Listing(model);
    listing.section(
        "Your rules. They win over all others.",
        model.repertoire().own().stream().map(listing.notation::print).toList());
    listing.section("Lexical rules, with their log weights.", listing.lexical());
    listing.section(
        "Open rules take their arguments in any order, with any words around them. Each is shown with its strongest words.",
        listing.open());
    return listing.lines;
  }

  private void section(String title, List<String> body) {
    if (!body.isEmpty()) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.add("# " + title);
      lines.addAll(body);
    }
  }

  private List<String> lexical() {
    List<Rule> rules = model.repertoire().lexical();
    return IntStream.range(0, rules.size())
        .boxed()
        .sorted(
            Comparator.<Integer, String>comparing(i -> rules.get(i).type())
                .thenComparingDouble(i -> -weight(i)))
        .map(
            i ->
                String.format(
                    Locale.ROOT, "%s  # weight %.2f", notation.print(rules.get(i)), weight(i)))
        .toList();
  }

  private double weight(int rule) {
    return model.weights().get(Templates.nameOfRule(rule).key(Name.ALWAYS));
  }

  private List<String> open() {
    List<String> open = new ArrayList<>();
    for (Term fragment : model.repertoire().open()) {
      int subject = model.affinities().index(Fragments.shape(fragment));
      if (subject >= 0) {
        List<String> words = strongestWords(subject);
        open.add(
            "# "
                + fragment.type()
                + " => "
                + model.language().print(fragment)
                + (words.isEmpty() ? "" : "  # " + String.join(", ", words)));
      }
    }
    return open.stream().distinct().sorted().toList();
  }

  /** By how often a word is linked to the subject, times the share of its uses that this is. */
  private List<String> strongestWords(int subject) {
    Map<String, Double> strengths = new TreeMap<>();
    rows.forEach(
        (word, row) -> {
          int entry = row.find(subject);
          if (entry >= 0 && row.linked(entry) > 0 && !word.equals(Affinities.EVERY)) {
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
