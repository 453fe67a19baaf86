package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antlr.runtime.RecognitionException;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserInterpreter;
import org.junit.jupiter.api.Test;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.mrl.internal.load.Languages;
import org.tandemnlp.mrl.internal.treebank.Sample;

class TreebankLanguageTest {
  private static final Path FILE = Path.of("src/test/resources/Query.g4");
  private static final Language GIVEN = Languages.load(FILE, List.of("AND"), List.of());
  private static final List<Sample> SAMPLES =
      List.of(
          new Sample("select title from book where pages>300", "books over 300 pages"),
          new Sample("select title from film where pages>90", "scripts over 90 pages"),
          new Sample("select count(*) from Order where city = 'Graz'", "count Graz's orders"),
          new Sample("select a, b from t where x = 1 and y = 2", "1 and 2"),
          new Sample("select a from t where x = 1 and y = 2", "1 and 2"),
          new Sample("select from", "rejected"));
  private static final Language FITTED = Languages.fitted(GIVEN, SAMPLES, List.of());

  private static List<String> shapes(Language language, String meaning) {
    return Fixtures.parse(language, meaning).nodes().stream()
        .map(t -> t instanceof Term.Node n ? n.production().shape() : ((Term.Literal) t).text())
        .toList();
  }

  @Test
  void aTreeIsCutOnlyAtValuesAndWhereExamplesContrast() {
    assertThat(Fixtures.parse(GIVEN, SAMPLES.get(0).meaning()).nodes()).hasSizeGreaterThan(12);
    assertThat(shapes(FITTED, "select title from film where pages > 7"))
        .containsExactly("select ·,… from · where pages > ·", "title", "film", "7");
  }

  @Test
  void meaningsAreSpeltAndSpacedAsTheExamplesAre() {
    Language stored = Languages.decode(FITTED.encode());
    assertThat(stored.encode()).isEqualTo(FITTED.encode());
    assertThat(stored.print(Fixtures.parse(stored, "SELECT a,title FROM ORDER WHERE pages > 7")))
        .isEqualTo("select a, title from Order where pages>7");
  }

  @Test
  void anyMeaningOfTheGrammarCanBeCompared() {
    for (String meaning :
        List.of("DELETE FROM t WHERE p AND q", "select zed from t where q and p")) {
      assertThat(Fixtures.canonical(FITTED, meaning))
          .isEqualTo(Fixtures.canonical(FITTED, FITTED.print(Fixtures.parse(FITTED, meaning))));
    }
    assertThat(Fixtures.canonical(FITTED, "select a from t where y = 2 and x = 01"))
        .isEqualTo(Fixtures.canonical(FITTED, SAMPLES.get(4).meaning()))
        .isNotEqualTo(Fixtures.canonical(FITTED, "select a from t where y = 1 and x = 2"));
  }

  @Test
  void aRuleMustBeBuiltAsSomeExampleIs() {
    assertThat(FITTED.parseFragment("select a from <1:name> where pages > 3", "select").children())
        .contains(new Term.Hole(0, "name"));
    assertThatThrownBy(() -> FITTED.parseFragment("DELETE FROM <1:name>", "delete"))
        .hasMessageContaining("no example is built as `DELETE FROM <1:name>`");
  }

  @Test
  void aNameOfTheLexiconStaysWhole() {
    Language language = Languages.fitted(GIVEN, SAMPLES, List.of(Map.entry("count(*)", "atom")));
    assertThat(Fixtures.parse(language, SAMPLES.get(2).meaning()).children())
        .contains(language.parse("count(*)", "atom"));
  }

  @Test
  void aGrammarThatIsWrittenForItsCorpusKeepsItsOwnTrees() {
    Path coach = Fixtures.HOME.resolve("examples/coach");
    Language given = Languages.load(coach.resolve("clang.g4"), List.of(), List.of());
    String meaning = Fixtures.column(coach.resolve("corpus.tsv"), "meaning").get(0);
    assertThat(Languages.fitted(given, List.of(new Sample(meaning, "6")), List.of()))
        .isSameAs(given);
  }

  @Property(tries = 10, seed = "7")
  void antlrAcceptsWhateverTheFragmentsMake(@ForAll long seed) throws RecognitionException {
    Random random = new Random(seed);
    RandomTerms written = new RandomTerms(GIVEN, random);
    List<Sample> samples =
        List.of(0, 1, 2, 3).stream()
            .map(i -> new Sample(GIVEN.print(written.draw(6)), "42 a b xy"))
            .toList();
    Language language = Languages.fitted(GIVEN, samples, List.of());
    for (Sample sample : samples) {
      assertThat(language.print(language.parseFragment(sample.meaning(), language.start())))
          .isEqualToIgnoringWhitespace(sample.meaning());
    }
    org.antlr.v4.tool.Grammar judge = new org.antlr.v4.tool.Grammar(TextFile.read(FILE));
    RandomTerms terms = new RandomTerms(language, random);
    for (int i = 0; i < 10; i++) {
      Term term = terms.draw(3);
      String text = language.print(term);
      ParserInterpreter parser =
          judge.createParserInterpreter(
              new CommonTokenStream(judge.createLexerInterpreter(CharStreams.fromString(text))));
      parser.parse(0);
      assertThat(parser.getNumberOfSyntaxErrors()).as(text).isZero();
      assertThat(language.canWrite(term)).as(text).isTrue();
    }
  }
}
