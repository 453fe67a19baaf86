package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.feature.SentenceContext;

/**
 * Makes up sentences about something else, as the examples hold none. Such a sentence shares the
 * commonest words with the domain, and few others.
 */
final class OutOfDomainSampler {
  private static final double COMMON = 0.15;
  private static final double COMMON_KEPT = 0.7;
  private static final double OTHERS_KEPT = 0.25;

  private OutOfDomainSampler() {}

  static Utterance like(SentenceContext context, int examples, Random random) {
    List<Word> words = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int surely = random.nextInt(context.length());
    for (int i = 0; i < context.length(); i++) {
      Word word = context.utterance().words().get(i);
      double kept = context.word(i).frequency() > COMMON * examples ? COMMON_KEPT : OTHERS_KEPT;
      boolean keep = i != surely && !context.word(i).isInMention() && random.nextDouble() < kept;
      String form = keep ? word.form() : "\u0000" + i;
      words.add(
          new Word(text.length(), text.length() + form.length(), form, keep ? word.stem() : form));
      text.append(form).append(' ');
    }
    return new Utterance(text.toString(), words, List.of());
  }
}
