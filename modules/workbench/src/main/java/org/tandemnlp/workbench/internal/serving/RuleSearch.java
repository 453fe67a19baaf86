package org.tandemnlp.workbench.internal.serving;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.learning.internal.model.RuleListing;

/**
 * The rules that hold every word of a query. Rules hold stems, so a word also finds the stem that
 * the model's own front stages give it.
 *
 * @param terms the spellings that were looked for
 * @param rules the first of those that were found
 */
public record RuleSearch(int all, int found, List<String> terms, List<Found> rules) {
  /**
   * A rule. A text that it lacks is empty.
   *
   * @param words its phrase, or the strongest words of an open rule
   * @param example a stretch of a sentence that it was learned from
   */
  public record Found(
      RuleListing.Kind kind, String words, String meaning, String type, String example) {}

  private static final int MOST_SHOWN = 300;
  private static final Pattern SPACES = Pattern.compile(" +");

  public static RuleSearch of(Served served, String query) {
    List<RuleListing.Entry> rules = served.rules();
    RuleBook book = served.ruleBook();
    List<String> terms = new ArrayList<>();
    for (String word : SPACES.splitAsStream(lower(Typography.plain(query))).distinct().toList()) {
      if (!word.isEmpty()) {
        List<String> stems = stems(served, word);
        terms.add(word);
        terms.addAll(stems);
        rules =
            rules.stream()
                .filter(
                    rule ->
                        holds(rule, word, stems)
                            || stems.stream().anyMatch(stem -> book.isCalledBy(rule, stem)))
                .toList();
      }
    }
    List<String> distinct = terms.stream().distinct().toList();
    return new RuleSearch(
        served.rules().size(),
        rules.size(),
        distinct,
        rules.stream().limit(MOST_SHOWN).map(rule -> book.show(rule, distinct)).toList());
  }

  private static boolean holds(RuleListing.Entry rule, String word, List<String> stems) {
    String text = lower(rule.text() + " " + String.join(" ", rule.words()));
    String spaced = " " + text.replace('|', ' ') + " ";
    return text.contains(word)
        || stems.stream().anyMatch(stem -> spaced.contains(" " + stem + " "));
  }

  private static List<String> stems(Served served, String word) {
    return served
        .parsing()
        .run(
            empty -> {
              empty.setDocumentText(word);
              new Sentence(empty, 0, word.length()).addToIndexes();
            },
            jcas -> {
              List<String> stems = new ArrayList<>();
              jcas.select(Stem.class).forEach(stem -> stems.add(lower(stem.getValue())));
              jcas.select(Lemma.class).forEach(lemma -> stems.add(lower(lemma.getValue())));
              // The halves of an operator such as penalty-area would find too much.
              return stems.size() == 1 ? stems : List.of();
            });
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
