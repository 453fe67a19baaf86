package org.tandemnlp.learning.internal.corpus;

/** The words of a sentence as the learner counts them. */
public final class Stems {
  /** Stands for any number in digits, since the same one seldom comes twice. */
  public static final String NUMBER = "<number>";

  private Stems() {}

  public static String[] of(Utterance utterance) {
    String[] stems = new String[utterance.length()];
    for (int i = 0; i < stems.length; i++) {
      stems[i] = utterance.words().get(i).stem();
    }
    for (Mention mention : utterance.mentions()) {
      boolean single =
          mention.kind() == Mention.Kind.NUMBER && mention.end() == mention.start() + 1;
      if (single && stems[mention.start()].chars().anyMatch(Character::isDigit)) {
        stems[mention.start()] = NUMBER;
      }
    }
    return stems;
  }
}
