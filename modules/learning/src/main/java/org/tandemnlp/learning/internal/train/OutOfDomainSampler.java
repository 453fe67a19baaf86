package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.vectors.WordVectors;

/**
 * Makes up sentences about something else, as the examples hold none. Such a sentence shares the
 * commonest words with the domain and a few others, and has everyday words in place of the rest.
 */
final class OutOfDomainSampler {
  private static final double COMMON = 0.15;
  private static final double COMMON_KEPT = 0.7;
  private static final double OTHERS_KEPT = 0.3;

  /** The ranks between which the vectors' words are common, but say something. */
  private static final int FIRST_RANK = 150;

  private static final int LAST_RANK = 5000;

  private final List<String> everyday;
  private final int examples;
  private final Random random;

  OutOfDomainSampler(WordVectors vectors, int examples, long seed) {
    everyday =
        vectors.words().stream()
            .filter(word -> word.length() > 2 && word.chars().allMatch(Character::isLetter))
            .skip(FIRST_RANK)
            .limit(LAST_RANK)
            .toList();
    this.examples = examples;
    random = new Random(seed);
  }

  Utterance like(SentenceContext context) {
    List<Word> words = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int surely = random.nextInt(context.length());
    for (int i = 0; i < context.length(); i++) {
      Word word = context.utterance().words().get(i);
      double kept = context.word(i).frequency() > COMMON * examples ? COMMON_KEPT : OTHERS_KEPT;
      boolean keep = i != surely && !context.word(i).isInMention() && random.nextDouble() < kept;
      String form = keep ? word.form() : other();
      words.add(
          new Word(
              text.length(),
              text.length() + form.length(),
              form,
              keep ? word.stem() : form,
              keep ? word.tags() : List.of()));
      text.append(form).append(' ');
    }
    return new Utterance(text.toString(), words, List.of());
  }

  /**
   * A near miss: the sentence's values, and the words that may stay, among everyday ones. There is
   * none if it has no other words.
   */
  Optional<Utterance> around(Utterance sentence, Predicate<Word> mayStay) {
    List<Word> words = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean differs = false;
    for (int i = 0; i < sentence.length(); i++) {
      int position = i;
      Word word = sentence.words().get(i);
      boolean value =
          sentence.mentions().stream()
              .anyMatch(one -> one.start() <= position && position < one.end());
      differs |= !value && !mayStay.test(word);
      boolean keep = value || (mayStay.test(word) && random.nextDouble() < COMMON_KEPT);
      String form = keep ? word.form() : other();
      words.add(
          new Word(text.length(), text.length() + form.length(), form, keep ? word.stem() : form));
      text.append(form).append(' ');
    }
    return differs
        ? Optional.of(new Utterance(text.toString(), words, sentence.mentions()))
        : Optional.empty();
  }

  /** With no vectors, some letters that no language has as a word. */
  private String other() {
    return everyday.isEmpty()
        ? "qx" + (char) ('a' + random.nextInt(26)) + (char) ('a' + random.nextInt(26))
        : everyday.get(random.nextInt(everyday.size()));
  }
}
