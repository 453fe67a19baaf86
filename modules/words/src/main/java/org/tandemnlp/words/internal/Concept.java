package org.tandemnlp.words.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A synset of WordNet 3.0. As text it is UNL's id: a digit for the class, then the offset. */
public record Concept(PartOfSpeech partOfSpeech, int offset) {
  private static final Pattern ID = Pattern.compile("[1-4][0-9]{8}");

  /** By the digit that starts their ids, from 1. */
  private static final List<PartOfSpeech> DIGITS = List.of(PartOfSpeech.values());

  /** The concept that the text would be the id of. WordNet need not have it. */
  public static Optional<Concept> parse(String id) {
    if (!ID.matcher(id).matches()) {
      return Optional.empty();
    }
    int offset = Integer.parseInt(id.substring(1));
    return Optional.of(new Concept(DIGITS.get(id.charAt(0) - '1'), offset));
  }

  @Override
  public String toString() {
    return String.valueOf((DIGITS.indexOf(partOfSpeech) + 1) * 100_000_000 + offset);
  }
}
