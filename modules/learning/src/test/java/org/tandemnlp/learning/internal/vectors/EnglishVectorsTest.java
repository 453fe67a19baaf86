package org.tandemnlp.learning.internal.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnglishVectorsTest {
  @Test
  void theBuildLeavesVectorsThatPutLikeWordsTogether() {
    Thesaurus thesaurus =
        new Thesaurus(EnglishVectors.get(), Map.of("dog", "dog", "monday", "monday", "red", "red"));
    assertThat(
            Stream.of("puppy", "Tuesday", "crimson")
                .map(word -> thesaurus.nearest(word).get(0).stem()))
        .containsExactly("dog", "monday", "red");
  }
}
