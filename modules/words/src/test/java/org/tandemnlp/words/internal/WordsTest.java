package org.tandemnlp.words.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tandemnlp.words.internal.PartOfSpeech.NOUN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WordsTest {
  @TempDir Path folder;

  private Words with(String table) throws IOException {
    return Words.with(Files.writeString(folder.resolve("por.tab"), table).toString());
  }

  private static Concept concept(String id) {
    return Concept.parse(id).orElseThrow();
  }

  @Test
  void idsAreThoseOfUnl() {
    assertThat(WordNet.senses(NOUN, "car").get(0).concept()).hasToString("102958343");
    assertThat(WordNet.members(concept("102958344"))).isEmpty();
    assertThat(WordNet.members(concept("499999999"))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void everyUsualSenseIsInWordNet(PartOfSpeech partOfSpeech) {
    assertThat(UsualSenses.of(partOfSpeech).all())
        .isNotEmpty()
        .filteredOn(pairing -> pairing.sense().isEmpty() || pairing.portuguese().isEmpty())
        .isEmpty();
  }

  @Test
  void aCommonSenseWinsOverARareOneAndAUsualOneOverBoth() throws IOException {
    Words words =
        with(
            """
            # a comment
            03901548-n\tlemma\tcusco
            02084071-n\tpor:lemma\tcusco
            02084071-n\tpor:def\t0\tum animal
            02084071-n\tlemma\tmesa
            """);
    assertThat(words.english(NOUN, "cusco").get(0).english()).isEqualTo("dog");
    assertThat(words.english(NOUN, "mesa").get(0).english()).isEqualTo("table");
    assertThat(words.portuguese(concept("102084071"))).contains("cachorro");
    assertThat(words.portuguese(concept("103901548"))).contains("cusco");
  }

  @Test
  void guessesACognateOnlyBesideAWordnet() throws IOException {
    assertThat(Words.BUILT_IN.english(NOUN, "elasticidade")).isEmpty();
    assertThat(with("02084071-n\tlemma\tcão\n").english(NOUN, "elasticidade").get(0).english())
        .isEqualTo("elasticity");
  }

  @ParameterizedTest
  @CsvSource({
    "'02084071-n,lemma,cão', por.tab:1: this is not a line of a wordnet",
    "'02084071-n\tfra:lemma\tchien', not marked as Portuguese",
    "'# nothing', has no words"
  })
  void refusesAnotherFile(String table, String message) {
    assertThatThrownBy(() -> with(table)).hasMessageContaining(message);
  }
}
