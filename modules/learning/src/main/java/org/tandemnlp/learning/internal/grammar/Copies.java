package org.tandemnlp.learning.internal.grammar;

import java.util.List;
import java.util.stream.Collectors;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;

/** How a model of format 1 spells the words that it copies into a literal. */
public final class Copies {
  /** The category of copied words. */
  public static final String CATEGORY = "copy";

  private Copies() {}

  public static String spell(Utterance utterance, int start, int end, RuleInventory.Copy copy) {
    List<Word> words = utterance.words().subList(start, end);
    String content =
        switch (copy.spelling()) {
          case AS_WRITTEN -> utterance.written(start, end);
          case LOWER_CASE -> words.stream().map(Word::form).collect(Collectors.joining("_"));
          case STEM -> words.stream().map(Word::stem).collect(Collectors.joining("_"));
        };
    return copy.quote() + content + copy.quote();
  }
}
