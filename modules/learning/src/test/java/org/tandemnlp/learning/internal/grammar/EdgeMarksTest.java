package org.tandemnlp.learning.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;

class EdgeMarksTest {
  /** The value that all words but the first give. */
  private static String value(EdgeMarks marks, String sentence) {
    List<Word> words =
        Pattern.compile("\\w+")
            .matcher(sentence)
            .results()
            .map(word -> new Word(word.start(), word.end(), word.group(), word.group()))
            .toList();
    return marks.written(new Utterance(sentence, words, List.of()), new Span(1, words.size()));
  }

  @Test
  void takesWhatBelongsToTheValueAndLeavesTheSentencesOwnMarks() {
    assertThat(value(EdgeMarks.USUAL, "play Help (live).")).isEqualTo("Help (live)");
    assertThat(value(EdgeMarks.USUAL, "play \"Help\"!")).isEqualTo("Help");
    assertThat(value(EdgeMarks.USUAL, "join #general, 50%?")).isEqualTo("#general, 50%");
    assertThat(value(new EdgeMarks(Set.of("$", "{"), Set.of()), "open ${mail}."))
        .isEqualTo("${mail}");
    assertThat(value(new EdgeMarks(Set.of(), Set.of(" .")), "at 6 a.m . ?")).isEqualTo("6 a.m .");
  }
}
