package org.tandemnlp.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.syntax.internal.sequence.Chunked;
import org.tandemnlp.syntax.internal.sequence.Chunking;
import org.tandemnlp.syntax.internal.sequence.Conll2000;
import org.tandemnlp.syntax.internal.sequence.TagPatterns;
import org.tandemnlp.syntax.internal.sequence.Tagged;
import org.tandemnlp.syntax.internal.sequence.WindowChunker;
import org.tandemnlp.syntax.internal.sequence.WordShape;
import org.tandemnlp.syntax.internal.tree.MatchCounts;

class ChunkingTest {
  private static Tagged tagged(String words, String tags) {
    return new Tagged(WordShape.words(words), WordShape.words(tags));
  }

  @Test
  void theLongestPatternWinsWhateverItsPlace() {
    Chunking patterns = TagPatterns.read(Fixtures.lines("SN → n\nX -> n\nSN -> art? adj* n|prop+"));
    Chunked chunked =
        patterns.chunk(tagged("O longo voo de São Paulo chegou cá", "art adj n prp prop prop v n"));
    assertThat(chunked.iob())
        .containsExactly("B-SN", "I-SN", "I-SN", "O", "B-SN", "I-SN", "O", "B-SN");
    assertThat(chunked.bracketed()).isEqualTo("[SN O longo voo] de [SN São Paulo] chegou [SN cá]");
  }

  @Test
  void anInsideLabelThatContinuesNothingStartsAChunk() {
    assertThat(
            Conll2000.read(Fixtures.lines("a X I-NP\nb X I_NP\nc X I-VP\nd X B-VP"))
                .get(0)
                .bracketed())
        .isEqualTo("[NP a b] [VP c] [VP d]");
  }

  @Test
  void brokenFilesGetTheirLines() {
    assertThatThrownBy(() -> Conll2000.read(Fixtures.lines("a X O\nb X NP")))
        .hasMessageStartingWith("f:2: NP is not");
    assertThatThrownBy(() -> Conll2000.read(Fixtures.lines("a X")))
        .hasMessageStartingWith("f:1: has 2");
    assertThatThrownBy(() -> TagPatterns.read(Fixtures.lines("\nNP -> A | B")))
        .hasMessageStartingWith("f:2: a |");
  }

  @Test
  void aModelOfTheFirstFormatStillChunks() {
    Chunking chunker = WindowChunker.load("classpath:chunker-1.model");
    assertThat(chunker.chunk(tagged("the hen ate", "DT NN VBD")).bracketed())
        .isEqualTo("[NP the hen] [VP ate]");
  }

  @Test
  void aFewHundredSentencesOfConllAreEnoughToLearnFrom(@TempDir Path folder) throws IOException {
    List<Chunked> train = Conll2000.read(Fixtures.corpus("conll2000/train.txt"));
    Path file =
        Files.write(folder.resolve("m"), WindowChunker.learn(train.subList(0, 400)).encode());
    Chunking chunker = WindowChunker.load(file.toString());
    MatchCounts total =
        train.subList(8000, 8300).stream()
            .map(gold -> MatchCounts.of(gold.chunks(), chunker.chunk(gold.sentence()).chunks()))
            .reduce(MatchCounts.NONE, MatchCounts::plus);
    assertThat(total.f1()).isGreaterThan(0.87);
  }
}
