package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.load.Languages;

class RoundTripTest {
  private static final Language CASA = example("casa", "casa.g4", "&&", "||");
  private static final Language COACH = example("coach", "clang.g4", "and", "or", "reg");
  private static final List<Language> LANGUAGES =
      List.of(
          CASA,
          COACH,
          Languages.infer(meanings("coach"), List.of(), List.of("and")),
          Fixtures.load(WaspReaderTest.GRAMMAR));

  private static List<String> meanings(String example) {
    return Fixtures.column(Fixtures.HOME.resolve("examples/" + example + "/corpus.tsv"), "meaning");
  }

  private static Language example(String name, String grammar, String... unordered) {
    return Languages.load(
        Fixtures.HOME.resolve("examples/" + name + "/" + grammar),
        List.of(unordered),
        meanings(name));
  }

  @Property(tries = 60, seed = "1")
  void aPrintedTermParsesToTheSameTree(@ForAll long seed) {
    for (Language language : List.of(CASA, COACH)) {
      Term term = new RandomTerms(language, new Random(seed)).draw(5);
      assertThat(Fixtures.parse(language, language.print(term))).isEqualTo(term);
    }
  }

  @Property(tries = 30, seed = "2")
  void aDecodedLanguageBehavesAsTheOriginal(@ForAll long seed) {
    for (Language language : LANGUAGES) {
      Language copy = Languages.decode(language.encode());
      Term term = new RandomTerms(language, new Random(seed)).draw(4);
      Term again = Fixtures.parse(copy, language.print(term));
      assertThat(copy.print(again)).isEqualTo(language.print(term));
      assertThat(copy.canonical(again)).isEqualTo(language.canonical(term));
      assertThat(copy.encode()).isEqualTo(language.encode());
    }
  }

  @Test
  void theWrittenGrammarAcceptsWhatTheLanguageDoes() {
    for (Language language : LANGUAGES) {
      RandomTerms terms = new RandomTerms(language, new Random(3));
      List<String> meanings =
          Stream.generate(() -> language.print(terms.draw(4))).limit(100).toList();
      assertThat(Fixtures.rejected(Fixtures.load(Languages.write(language)), meanings)).isEmpty();
    }
  }

  @Test
  void theSameInputGivesTheSameBytes() {
    assertThat(example("casa", "casa.g4", "&&", "||").encode()).isEqualTo(CASA.encode());
    assertThat(Languages.infer(meanings("coach"), List.of(), List.of("and")).encode())
        .isEqualTo(LANGUAGES.get(2).encode());
  }

  @Test
  void damagedAndNewerBytesAreRefused() {
    byte[] bytes = CASA.encode();
    assertThatThrownBy(() -> Languages.decode(Arrays.copyOf(bytes, 100)))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> Languages.decode(new byte[0])).hasMessageContaining("damaged");
    bytes[0]++;
    assertThatThrownBy(() -> Languages.decode(bytes)).hasMessageContaining("newer");
  }

  @Test
  void decodingNeedsNoAntlrTool() throws Exception {
    URL[] path =
        Stream.of(Languages.class, InputException.class, org.antlr.v4.runtime.Lexer.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object language =
          loader
              .loadClass(Languages.class.getName())
              .getMethod("decode", byte[].class)
              .invoke(null, CASA.encode());
      Object term =
          loader
              .loadClass(Language.class.getName())
              .getMethod("parse", String.class, String.class)
              .invoke(language, "ligar(luz)", CASA.start());
      assertThat(term).asString().contains("ligar");
    }
  }

  @Test
  void theExamplesPrintAsTheyAreWrittenOnManyThreads() {
    Map.of("casa", CASA, "coach", COACH)
        .forEach(
            (name, loaded) -> {
              Language language = Languages.decode(loaded.encode());
              assertThat(
                      meanings(name).parallelStream()
                          .map(meaning -> language.print(Fixtures.parse(language, meaning)))
                          .toList())
                  .isEqualTo(meanings(name));
              Fixtures.lexicon(Fixtures.HOME.resolve("examples/" + name + "/lexicon.tsv"))
                  .forEach(row -> language.parse(row.getKey(), row.getValue()));
            });
  }
}
