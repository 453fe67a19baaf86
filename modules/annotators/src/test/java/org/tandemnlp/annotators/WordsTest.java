package org.tandemnlp.annotators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tandemnlp.annotators.Pipelines.cas;
import static org.tandemnlp.annotators.Pipelines.run;
import static org.tandemnlp.annotators.Pipelines.stems;
import static org.tandemnlp.annotators.Pipelines.texts;
import static org.tandemnlp.annotators.internal.Stages.describe;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.StageSettings;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.annotators.internal.Words;
import org.tandemnlp.type.Mention;

class WordsTest {
  @Test
  void aForeignTokenizationGivesTheSameWords() throws Exception {
    String text = "opponent's boxes at -13.5";
    JCas foreign = cas("en", text);
    int[] offsets = {0, 10, 11, 16, 17, 19, 20, 21, 21, 23, 23, 25};
    for (int i = 0; i < offsets.length; i += 2) {
      new Token(foreign, offsets[i], offsets[i + 1]).addToIndexes();
    }
    Lemma lemma = new Lemma(foreign, 11, 16);
    lemma.setValue("container");
    lemma.addToIndexes();

    Words read = Words.readAll(run(foreign, usual())).get(0);
    assertThat(read)
        .usingRecursiveComparison()
        .ignoringFields("words.tags")
        .isEqualTo(Words.readAll(run(cas("en", text), usual())).get(0));
    assertThat(read.words().get(2).tags()).containsExactly("Lemma=container");
    assertThat(texts(foreign, Token.class))
        .containsExactly("opponent's", "boxes", "at", "-", "13", ".5");
    assertThat(stems(run(foreign, describe(Lemmatizer.class)))).contains("container");
  }

  @Test
  void runningTwiceAddsNothing() throws Exception {
    JCas jcas = run(cas("en", "send 2 boxes to Dock_1."), usual());
    int annotations = jcas.getAnnotationIndex().size();
    assertThat(run(jcas, usual()).getAnnotationIndex().size()).isEqualTo(annotations);
  }

  @Test
  void mentionsCountOnlyTheWordsThatAreLeft() throws Exception {
    JCas jcas = run(cas("en", "the twenty-one"), usual());
    run(jcas, describe(RemovalFilter.class, "punctuation", true, "words", new String[] {"the"}));
    assertThat(Words.readAll(jcas).get(0).mentions())
        .containsExactly(new Words.Range(0, 2, "number", "21", "number", ""));
  }

  @Test
  void aReplayNeedsNeitherTheFilesNorTheLanguage(@TempDir Path folder) throws Exception {
    String text = "Ponha a luz azul da sala em 0,75 (Luz_1)";
    Path names =
        Files.writeString(folder.resolve("n.tsv"), "phrase\tmeaning\ttype\nsala\tr(1,2)\tRoom");
    Path classes = Files.writeString(folder.resolve("c.csv"), "phrase,class\nazul,COR");
    Path stops = Files.writeString(folder.resolve("s.txt"), "a\n\nda\n");
    JCas learned = cas();
    new Corpus(List.of(new Pair("1", text, "m", null, "c", 2))).fill(learned, "pt");
    run(learned, usual());
    run(
        learned,
        describe(LexiconFilter.class, "lexiconLocation", names.toString()),
        describe(WordClassFilter.class, "classesLocation", classes.toString()),
        describe(RemovalFilter.class, "wordsLocation", stops.toString(), "punctuation", true));
    List<StageSettings> recorded = StageSettings.in(learned);
    assertThat(Lexicon.recordedIn(recorded)).isEqualTo(Lexicon.read(names));
    assertThat(recorded.toString()).doesNotContain(folder.toString());

    JCas parsed = cas("x-unspecified", text);
    run(parsed, recorded.stream().map(Stages::replay).toArray(AnalysisEngineDescription[]::new));
    assertThat(Words.readAll(parsed)).isEqualTo(Words.readAll(learned));
    assertThat(Pipelines.values(parsed)).isEqualTo("r(1,2) 0.75 Luz_1");
    assertThat(StageSettings.in(parsed))
        .isEqualTo(recorded.stream().map(StageSettings::withoutEntries).toList());
  }

  @Test
  void aReplayRefusesWhatItDoesNotKnow() {
    assertThatThrownBy(() -> Stages.replay(new StageSettings("Speller", List.of())))
        .hasMessageContaining("the stage Speller");
    assertThatThrownBy(() -> Stages.replay(new StageSettings("Stemmer", List.of("depth=2"))))
        .hasMessageContaining("\"depth\" of Stemmer");
  }

  @Test
  @Timeout(60)
  void copesWithManySentencesAndNames() throws Exception {
    List<String> names =
        IntStream.range(0, 100_000).mapToObj(i -> "gate " + i + "\tg\tGate").toList();
    JCas jcas = run(cas("en", "Open gate 77 now. ".repeat(20_000)), usual());
    run(jcas, Pipelines.lexiconFilter(Lexicon.ofLines(names)));
    assertThat(Words.readAll(jcas)).hasSize(20_000).allMatch(words -> words.mentions().size() == 2);
    assertThat(jcas.select(Mention.class).count()).isEqualTo(40_000);
  }

  private static AnalysisEngineDescription[] usual() {
    return new AnalysisEngineDescription[] {
      describe(Tokenizer.class),
      describe(Stemmer.class),
      describe(NumberFilter.class),
      describe(IdentifierFilter.class),
      describe(RemovalFilter.class)
    };
  }
}
