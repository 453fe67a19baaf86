package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tandemnlp.learning.internal.data.Utterance;
import org.tandemnlp.learning.internal.data.Word;
import org.tandemnlp.learning.internal.template.Scene;

/**
 * Makes up sentences about something else, as the examples hold none. Such a sentence shares the
 * commonest words with the domain, and few others.
 */
final class Foreign {
  private static final double COMMON = 0.15;
  private static final double COMMON_KEPT = 0.7;
  private static final double OTHERS_KEPT = 0.25;

  private Foreign() {}

  static Utterance like(Scene scene, int examples, Random random) {
    List<Word> words = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int surely = random.nextInt(scene.length());
    for (int i = 0; i < scene.length(); i++) {
      Word word = scene.utterance().words().get(i);
      double kept = scene.token(i).frequency() > COMMON * examples ? COMMON_KEPT : OTHERS_KEPT;
      boolean keep = i != surely && !scene.token(i).isInMention() && random.nextDouble() < kept;
      String form = keep ? word.form() : "\u0000" + i;
      words.add(
          new Word(text.length(), text.length() + form.length(), form, keep ? word.stem() : form));
      text.append(form).append(' ');
    }
    return new Utterance(text.toString(), words, List.of());
  }
}
