package org.tandemnlp.annotators;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandemnlp.annotators.Pipelines.cas;
import static org.tandemnlp.annotators.Pipelines.run;
import static org.tandemnlp.annotators.Pipelines.texts;
import static org.tandemnlp.annotators.internal.Stages.describe;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.annotators.internal.SentenceSplitter;
import org.tandemnlp.annotators.internal.WordScanner;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.io.internal.Typography;

class TokenizerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          en | go to -13.5.              | go to -13.5 .
          en | (0,10) (10,100) (−1,-.5)  | ( 0 , 10 ) ( 10 , 100 ) ( -1 , -.5 )
          en | 1,500 or 1,2,300          | 1,500 or 1 , 2 , 300
          en | the Opponent’s goal       | the opponent 's goal
          en | the opponent 's goal      | the opponent 's goal
          en | don't, do n't, O'Neil     | do n't , do n't , o'neil
          en | grade 'd'                 | grade ' d '
          en | 2-11 and 2–11 kick-off    | 2 - 11 and 2 - 11 kick - off
          en | Player_11_arc 20m 4x4     | player_11_arc 20 m 4x4
          en | -LRB- 1 -RRB- x<=2        | ( 1 ) x <= 2
          en | ok👍🏽👨‍👩‍👧🇧🇷                | ok 👍🏽 👨‍👩‍👧 🇧🇷
          pt | até 0,75, ou 1.500,5      | até 0,75 , ou 1.500,5
          pt | salas 1,2,3 em (0,10)     | salas 1 , 2 , 3 em ( 0 , 10 )
          fr | l'école                   | l' école
          tr | İZMİR                     | izmir
          hi | नमस्ते दुनिया।                  | नमस्ते दुनिया ।
          th | แมวกินปลา                  | แมว กิน ปลา
          th | แมวดำ กินปลา ทุกวัน           | แมวดำ กินปลา ทุกวัน
          zh | 我喜欢音乐。                 | 我 喜欢 音乐 。
          """)
  void cutsWords(String language, String text, String expected) {
    assertThat(
            WordScanner.of(language).scan(text).stream()
                .map(WordSpan::folded)
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void cutsRunningText() throws Exception {
    String text = "Drive to St. Ives,\r\ne.g. by 2.5 roads. go 20 m. (Why?) Title\r\n\r\nEnd";
    assertThat(texts(run(cas("en", text), describe(Tokenizer.class)), Sentence.class))
        .containsExactly(
            "Drive to St. Ives,\r\ne.g. by 2.5 roads.", "go 20 m.", "(Why?)", "Title", "End");
  }

  @Test
  void takesOneSentenceFromEachLine() throws Exception {
    JCas jcas = cas("en", " Stop. Go \r\n\nwait\rnow");
    run(jcas, describe(Tokenizer.class, Tokenizer.PARAM_ONE_SENTENCE_PER_LINE, true));
    assertThat(texts(jcas, Sentence.class)).containsExactly("Stop. Go", "wait", "now");
  }

  @Test
  void fillsInOnlyWhatIsMissing() throws Exception {
    JCas jcas = cas("en", "a-b. c d-e");
    new Sentence(jcas, 0, 6).addToIndexes();
    new Sentence(jcas, 7, 10).addToIndexes();
    new Token(jcas, 7, 10).addToIndexes();
    run(jcas, describe(Tokenizer.class));
    assertThat(texts(jcas, Sentence.class)).containsExactly("a-b. c", "d-e");
    assertThat(texts(jcas, Token.class)).containsExactly("a", "-", "b", ".", "c", "d-e");
  }

  @Test
  void acceptsDocumentsWithoutText() throws Exception {
    assertThat(texts(run(cas(), describe(Tokenizer.class)), Token.class)).isEmpty();
    assertThat(texts(run(cas("en", " \n\u00a0"), describe(Tokenizer.class)), Token.class))
        .isEmpty();
  }

  @Property(seed = "1", tries = 2000)
  void wordsCoverEveryVisibleCharacterOnce(@ForAll("awkward") String awkward) {
    StringBuilder covered = new StringBuilder();
    // Only a list's marker is left out, and a line that begins with a word has none.
    String text = "so" + awkward.replace("\n", "\nso");
    SentenceSplitter.split(
        text,
        false,
        (begin, end) -> {
          for (WordSpan word : WordScanner.of("pt").scan(text, begin, end)) {
            assertThat(word.folded()).isNotEmpty();
            assertThat(Character.isLowSurrogate(text.charAt(word.begin()))).isFalse();
            covered.append(text, word.begin(), word.end());
          }
        });
    assertThat(visible(covered.toString())).isEqualTo(visible(text));
  }

  @Provide
  Arbitrary<String> awkward() {
    List<String> pieces =
        List.of(
            "a|n|t|s|1|000|-|+|.|,|'|’|(|)|_| |\n|\u00a0|\u0301|\u200d|😀|𝟗|ก|字|-LRB-|=|!"
                .split("\\|"));
    return Arbitraries.of(pieces).list().ofMaxSize(12).map(list -> String.join("", list));
  }

  private static List<Integer> visible(String text) {
    return text.codePoints().filter(c -> !Typography.isSpace(c)).boxed().toList();
  }
}
