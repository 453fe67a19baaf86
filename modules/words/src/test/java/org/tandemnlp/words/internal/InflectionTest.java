package org.tandemnlp.words.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InflectionTest {
  private static final String VERB = "{third} {past} {participle} {gerund}";

  @ParameterizedTest
  @CsvSource({
    "go, goes went gone going",
    "cut, cuts cut cut cutting",
    "undertake, undertakes undertook undertaken undertaking",
    "relay, relays relayed relayed relaying",
    "prefer, prefers preferred preferred preferring",
    "visit, visits visited visited visiting",
    "panic, panics panicked panicked panicking",
    "die, dies died died dying",
    "try, tries tried tried trying",
    "agree, agrees agreed agreed agreeing",
    "kiss, kisses kissed kissed kissing",
    "give up, gives up gave up given up giving up"
  })
  void englishVerbs(String lemma, String forms) {
    assertThat(Forms.fill(VERB, lemma)).isEqualTo(forms);
    for (String form : VERB.split(" ")) {
      assertThat(English.stems(Forms.fill(form, lemma))).contains(lemma);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "plural, child, children",
    "plural, policeman, policemen",
    "plural, human, humans",
    "plural, crisis, crises",
    "plural, bus, buses",
    "plural, sheep, sheep",
    "plural, brother-in-law, brothers-in-law",
    "comparative, big, bigger",
    "comparative, happy, happier",
    "superlative, good, best",
    "superlative, simple, simplest"
  })
  void englishNounsAndAdjectives(String name, String lemma, String form) {
    assertThat(Forms.fill("{" + name + "}", lemma)).isEqualTo(form);
    assertThat(lemma.contains("-") || English.stems(form).contains(lemma)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "VMIS3S0, fazer, fez",
    "VMP00SF, pagar, paga",
    "VMIP1S0, pegar emprestado, pego emprestado",
    "NCMP000, pão, pães",
    "NCFP000, professora, professoras",
    "NCFP000, guerra civil, guerras civis",
    "AQ0FP0, feliz, felizes",
    "comparative, tired, more tired",
    "unknown, word, {unknown}"
  })
  void otherForms(String name, String lemma, String form) {
    assertThat(Forms.fill("{" + name + "}", lemma)).isEqualTo(form);
  }

  @ParameterizedTest
  @CsvSource({
    "acções, ação",
    "idéia, ideia",
    "inflacao, inflação",
    "ex-craques, ex-craque",
    "pôde, poder"
  })
  void readsOldSpellingsAndMissingAccents(String word, String lemma) {
    assertThat(Portuguese.analyses(word)).extracting(Portuguese.Analysis::lemma).contains(lemma);
  }

  @Test
  void partsAVerbFromItsPronoun() {
    assertThat(Portuguese.withoutHyphen("vendê-lo")).contains(List.of("vender", "o"));
    assertThat(Portuguese.withoutHyphen("guarda-chuva")).isEmpty();
  }
}
