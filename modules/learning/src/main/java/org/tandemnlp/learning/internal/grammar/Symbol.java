package org.tandemnlp.learning.internal.grammar;

import java.util.List;

/** One thing on the sentence side of a rule. */
public sealed interface Symbol {
  /** A word with one of these stems. They are sorted; there are several only after factoring. */
  record Stem(List<String> choices) implements Symbol {
    public Stem {
      choices = choices.stream().distinct().sorted().toList();
    }

    public static Stem of(String stem) {
      return new Stem(List.of(stem));
    }
  }

  /** Any words, from none up to a number. */
  record Gap(int most) implements Symbol {}

  /** The words of the argument that fills the hole with this index. */
  record Argument(int index) implements Symbol {}
}
