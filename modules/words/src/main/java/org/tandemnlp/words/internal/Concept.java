package org.tandemnlp.words.internal;

import java.util.Optional;
import java.util.regex.Pattern;

/** A synset of WordNet 3.0. As text it is UNL's id: a digit for the class, then the offset. */
public record Concept(PartOfSpeech partOfSpeech, int offset) {
  private static final Pattern ID = Pattern.compile("[1-4][0-9]{8}");

  /** The concept that the text would be the id of. WordNet need not have it. */
  public static Optional<Concept> parse(String id) {
    return ID.matcher(id).matches()
        ? Optional.of(
            new Concept(
                PartOfSpeech.values()[id.charAt(0) - '1'], Integer.parseInt(id.substring(1))))
        : Optional.empty();
  }

  @Override
  public String toString() {
    int digit =
        switch (partOfSpeech) {
          case NOUN -> 1;
          case VERB -> 2;
          case ADJECTIVE -> 3;
          case ADVERB -> 4;
        };
    return String.valueOf(digit * 100_000_000 + offset);
  }
}
