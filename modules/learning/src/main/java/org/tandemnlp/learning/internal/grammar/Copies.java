package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Copy;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Spelling;
import org.tandemnlp.mrl.internal.Term;

/** Literals that are copied from the sentence, though no filter marked them. */
public final class Copies {
  /** The category of copied words. */
  public static final String CATEGORY = "copy";

  /** The most words in a copied name. */
  public static final int LONGEST = 8;

  /** A literal that the words from start up to end spell. */
  public record Found(int start, int end, Copy copy) {}

  private Copies() {}

  public static String spell(Utterance utterance, int start, int end, Copy copy) {
    return copy.quote() + spell(utterance, start, end, copy.spelling()) + copy.quote();
  }

  private static String spell(Utterance utterance, int start, int end, Spelling spelling) {
    List<Word> words = utterance.words().subList(start, end);
    return switch (spelling) {
      case AS_WRITTEN -> utterance.written(start, end);
      case LOWER_CASE -> words.stream().map(Word::form).collect(Collectors.joining("_"));
      case STEM -> words.stream().map(Word::stem).collect(Collectors.joining("_"));
    };
  }

  /** The ways in which a sentence spells a literal, the plainest first. */
  public static List<Found> find(Utterance utterance, Term.Literal literal) {
    String text = literal.text();
    String quote = Fragments.isQuoted(literal) ? text.substring(0, 1) : "";
    List<Found> found = new ArrayList<>();
    for (Spelling spelling : Spelling.values()) {
      Copy copy = new Copy(literal.production().id(), quote, spelling);
      for (int start = 0; start < utterance.length(); start++) {
        int last = Math.min(utterance.length(), start + LONGEST);
        if (!text.startsWith(spell(utterance, start, start + 1, spelling), quote.length())) {
          continue;
        }
        for (int end = start + 1; end <= last; end++) {
          if (spell(utterance, start, end, copy).equals(text)) {
            found.add(new Found(start, end, copy));
          }
        }
      }
    }
    return found;
  }
}
