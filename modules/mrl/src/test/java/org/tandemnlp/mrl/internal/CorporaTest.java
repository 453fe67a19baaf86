package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.mrl.internal.load.Languages;

/** The public corpora, with their own grammars, with ours, and with none. */
class CorporaTest {
  @ParameterizedTest
  @CsvSource({
    "clang/mrl-grammar, clang",
    "examples/coach/clang.g4, clang",
    "modules/benchmarks/grammars/clang-masked.g4, clang-masked",
    "geoquery/mrl-grammar, geoquery",
    "modules/benchmarks/grammars/funql.g4, geoquery"
  })
  void everyMeaningAndLexiconRowParses(String grammar, String corpus) throws IOException {
    Path home = grammar.endsWith(".g4") ? Fixtures.HOME : Fixtures.corpora();
    Language language = Languages.load(home.resolve(grammar), List.of(), List.of());
    try (Stream<Path> files = Files.walk(Fixtures.corpora().resolve(corpus))) {
      for (Path table : files.filter(file -> file.toString().endsWith(".tsv")).toList()) {
        if (table.endsWith("lexicon.tsv")) {
          Fixtures.lexicon(table).forEach(row -> language.parse(row.getKey(), row.getValue()));
        } else {
          assertThat(Fixtures.rejected(language, Fixtures.column(table, "meaning"))).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pizza/train.tsv, 0, ORDER PIZZAORDER DRINKORDER COMPLEX_TOPPING",
    "nlmaps/en/train.tsv, 1,",
    "clang/corpus.tsv, 2,",
    "clang-masked/corpus.tsv, 2,",
    "geoquery/en/train.tsv, 5,"
  })
  void anInferredGrammarAcceptsHeldOutMeanings(String corpus, int rejected, String unordered) {
    Path table = Fixtures.corpora().resolve(corpus);
    List<String> meanings = Fixtures.column(table, "meaning");
    List<Map.Entry<String, String>> lexicon = Fixtures.lexicon(table.resolveSibling("lexicon.tsv"));
    List<String> lost = new ArrayList<>();
    for (int fold = 0; fold < 10; fold++) {
      List<String> seen = new ArrayList<>();
      List<String> heldOut = new ArrayList<>();
      for (int i = 0; i < meanings.size(); i++) {
        (i % 10 == fold ? heldOut : seen).add(meanings.get(i));
      }
      lost.addAll(
          Fixtures.rejected(Languages.infer(seen, lexicon, Fixtures.words(unordered)), heldOut));
    }
    assertThat(lost).hasSize(rejected);

    Language inferred = Languages.infer(meanings, lexicon, Fixtures.words(unordered));
    for (Language language :
        List.of(
            inferred,
            Fixtures.load(Languages.write(inferred), Fixtures.words(unordered), meanings))) {
      assertThat(Fixtures.rejected(language, meanings)).isEmpty();
      lexicon.forEach(row -> language.parse(row.getKey(), row.getValue()));
    }
  }
}
