package org.tandemnlp.annotators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tandemnlp.annotators.Pipelines.cas;
import static org.tandemnlp.annotators.Pipelines.run;
import static org.tandemnlp.annotators.Pipelines.stems;
import static org.tandemnlp.annotators.Pipelines.values;
import static org.tandemnlp.annotators.internal.Stages.describe;

import com.ibm.icu.text.RuleBasedNumberFormat;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.NumberWords;
import org.tandemnlp.annotators.internal.PhraseTrie.Match;
import org.tandemnlp.annotators.internal.WordScanner;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.Words;
import org.tandemnlp.annotators.internal.Words.Range;

class FiltersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | -13.50 +4; 007 .5 -0.0 1,200.5 ٤٢       | -13.5 4 7 0.5 0 1200.5 42
          en | 2-11 at (0,10), not 1.2.3 or A1         | 2 11 0 10
          en | (1,500)                                 | 1 1500 500
          en | Twenty-one, two and three               | 21 2 3
          en | one hundred and five, a thousand and    | 105 1000
          en | one thousand and two thousand           | 1000 2000
          en | 2.5 million                             | 2500000
          pt | 0,75 e 1.500 e 0.75 e 1.234,5           | 0.75 1500 0.75 1234.5
          pt | duas, dezasseis, dezesseis, vinte e uma | 2 16 16 21
          pt | dois mil e trezentas, mil e um          | 2300 1001
          de | einundzwanzig, zweitausend              | 21 2000
          fr | 12 500,5                                | 12 12500.5 500.5
          xx | one 1                                   | 1
          """)
  void readsNumbers(String language, String text, String expected) throws Exception {
    assertThat(values(after(language, text, describe(NumberFilter.class)))).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 200)
  void readsWhatIcuSpells(@ForAll @LongRange(max = 99_999_999_999L) long number) {
    for (String language : List.of("en", "pt")) {
      String spelt =
          new RuleBasedNumberFormat(Locale.forLanguageTag(language), RuleBasedNumberFormat.SPELLOUT)
              .format(number);
      List<WordSpan> words = WordScanner.of(language).scan(spelt);
      assertThat(NumberWords.of(language).at(words, 0))
          .as(spelt)
          .isEqualTo(new Match<>(0, words.size(), number));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "en, The Players were Running, the player were run",
    "pt-BR, Acenda as luzes, acend as luz",
    "pl, Zielone Domy, zielone domy"
  })
  void stemsWords(String language, String text, String expected) throws Exception {
    assertThat(stems(after(language, text, describe(Stemmer.class)))).isEqualTo(expected);
  }

  @Test
  void lemmatizesEnglishOnly() throws Exception {
    assertThat(stems(after("en", "The children were running", describe(Lemmatizer.class))))
        .isEqualTo("the child be run");
    assertThat(stems(after("pt", "As Luzes", describe(Lemmatizer.class)))).isEqualTo("as luzes");
  }

  @Test
  void findsIdentifiers() throws Exception {
    String text = "Call the players' Player_11_arc REGION1, farSide, “Big Box” or 'b c' 5th";
    assertThat(values(after("en", text, describe(IdentifierFilter.class))))
        .isEqualTo("Player_11_arc REGION1 farSide Big Box b c");
  }

  @Test
  void findsIdentifiersByPatternAndNamedEntities() throws Exception {
    JCas jcas = cas("en", "Ann has #AB-12 and xAB-3");
    new NamedEntity(jcas, 0, 3).addToIndexes();
    String[] patterns = {"#?([A-Z]{1,2}-\\d+)"};
    run(jcas, describe(Tokenizer.class), describe(IdentifierFilter.class, "patterns", patterns));
    assertThat(values(jcas)).isEqualTo("Ann AB-12");
  }

  @Test
  void findsEveryReadingOfEveryName() throws Exception {
    Lexicon lexicon =
        Lexicon.ofLines(
            List.of(
                "são paulo\tsp\tCity",
                "São-Paulo\tsp\tCity",
                "são paulo\tsp\tState",
                "paulo\tp\tMan"));
    JCas jcas = after("pt", "em SA\u0303O\u00a0PAULO.", Pipelines.lexiconFilter(lexicon));
    assertThat(Words.readAll(jcas).get(0).mentions())
        .containsExactly(
            new Range(1, 3, "name", "sp", "City", null),
            new Range(1, 3, "name", "sp", "State", null),
            new Range(2, 3, "name", "p", "Man", null));
  }

  @Test
  void findsNamesInTextWithoutSpaces() throws Exception {
    Lexicon lexicon = Lexicon.ofLines(List.of("กินปลา\teat\tAct"));
    assertThat(values(after("th", "แมวกินปลา", Pipelines.lexiconFilter(lexicon)))).isEqualTo("eat");
  }

  @Test
  void matchesStemsWhereNoNameCoversTheWords() throws Exception {
    String[] entries = {
      "green pepper\tgp\tT",
      "olive\tone\tT",
      "olives\tmany\tT",
      "pepper\tp\tT",
      "hot peppers\thp\tT"
    };
    AnalysisEngineDescription filter = describe(LexiconFilter.class, "entries", entries);
    assertThat(values(after("en", "green peppers, olives, hot peppers", filter)))
        .isEqualTo("gp p many hp");
    assertThat(
            values(
                after(
                    "en",
                    "green peppers",
                    describe(LexiconFilter.class, "entries", entries, "matchStems", false))))
        .isEmpty();
  }

  @Test
  void aLongNameMayTakeOneMoreLetter() throws Exception {
    String[] entries = {"porto alegre\tpa\tT", "toledo\tt\tT", "ulm\tu\tT"};
    AnalysisEngineDescription filter = describe(LexiconFilter.class, "entries", entries);
    assertThat(values(after("de", "Toledos Brücken, Ulmo, Toledoxy", filter))).isEqualTo("t");
    assertThat(values(after("fi", "Porto Alegrex", filter))).isEqualTo("pa");
  }

  @Test
  void readsALexiconFromTheClassPath() throws Exception {
    AnalysisEngineDescription filter =
        describe(LexiconFilter.class, "lexiconLocation", "classpath:/harbours.csv");
    assertThat(values(after("en", "sail to st ives", filter))).isEqualTo("'st ives'");
  }

  @Test
  void readsAClassAsOneWord() throws Exception {
    String[] classes = {"COLOUR=red|navy blue", "FORCE=navy"};
    assertThat(
            stems(
                after(
                    "en",
                    "Red navy blue navy",
                    describe(WordClassFilter.class, "classes", classes))))
        .isEqualTo("<COLOUR> <COLOUR> <FORCE>");
  }

  @Test
  void filtersByPartOfSpeech() throws Exception {
    AnalysisEngineDescription filter =
        describe(
            PosFilter.class,
            "classTags",
            new String[] {"ADJ"},
            "ignoredTags",
            new String[] {"DET"});
    assertThat(stems(after("en", "She has a big dog", filter))).isEqualTo("she has <ADJ> dog");
    assertThatThrownBy(() -> after("pt", "um cão", filter))
        .rootCause()
        .hasMessageContaining("Put a tagger");
  }

  @Test
  void removesWords() throws Exception {
    String text = "If you please, uhh, go (50%)?!";
    AnalysisEngineDescription filter =
        describe(
            RemovalFilter.class,
            "words",
            new String[] {"if you PLEASE"},
            "patterns",
            new String[] {"UH+"});
    assertThat(stems(after("en", text, filter))).isEqualTo(", , go ( 50 % )");
    assertThat(stems(after("en", text, describe(RemovalFilter.class, "punctuation", true))))
        .isEqualTo("if you please uhh go 50 %");
  }

  @Test
  void namesTheCauseOfAWrongPipeline() {
    assertThatThrownBy(() -> run(cas("en", "go"), describe(Stemmer.class)))
        .rootCause()
        .hasMessageContaining("Stemmer found no Sentence");
    assertThatThrownBy(() -> after("en", "go", describe(RemovalFilter.class, "word", "go")))
        .hasStackTraceContaining("RemovalFilter has no parameter \"word\"");
    assertThatThrownBy(
            () -> after("en", "go", describe(RemovalFilter.class, "patterns", new String[] {"("})))
        .hasStackTraceContaining("\"(\" is not a regular expression");
  }

  private static JCas after(String language, String text, AnalysisEngineDescription stage)
      throws Exception {
    return run(cas(language, text), describe(Tokenizer.class), stage);
  }
}
