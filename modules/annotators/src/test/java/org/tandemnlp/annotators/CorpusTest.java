package org.tandemnlp.annotators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.CorpusBuilder;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.Types;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.type.Example;

class CorpusTest {
  @TempDir Path folder;

  @Test
  void readsPairsAsASpreadsheetSavesThem() throws IOException {
    Path file =
        write(
            "c.csv",
            "Sentence;Meaning;Fold\n\"cafe\u0301\nnow\";buy(‘x’);3,0\nb;n('l’a');1.00E+00\n");
    assertThat(Corpus.read(file).pairs())
        .containsExactly(
            new Pair("1", "café now", "buy('x')", 3, file.toString(), 2),
            new Pair("2", "b", "n('l’a')", 1, file.toString(), 4));
  }

  @Test
  void saysWhatIsWrong() {
    assertRefused("c.csv", "sentence,meaning\n", "c.csv: has no examples");
    assertRefused("c.csv", "sentence,meaning\na,b\n,c\n", "c.csv:3: has no \"sentence\"");
    assertRefused("c.csv", "sentence,meaning\na,\n", "c.csv: has no sentence with a meaning yet");
    assertRefused("c.csv", "sentence,meaning\n" + "a,b,c\n".repeat(25), "\n... and 5 more.\n");
    assertRefused("c.csv", "sentence,meaning,fold\na,b,x\n", "c.csv:2: the fold \"x\"");
    assertRefused("c.csv", "sentence,meaning,fold\na,b,1\nc,d\n", "c.csv:3: has no fold");
    assertRefused("c.xml", "<examples>\n<example>\n</examples>", "c.xml:3: is not valid XML");
  }

  @Test
  void aRowWithNoMeaningWaits() throws IOException {
    Corpus corpus = Corpus.read(write("c.csv", "sentence,meaning,fold\na\nb,m,1\nc, ,2\n"));
    assertThat(corpus.pairs()).extracting(Pair::id).containsExactly("2");
    assertThat(corpus.waiting()).extracting(Pair::sentence).containsExactly("a", "c");
  }

  @Test
  void skipsEveryKindOfUnusableRow() throws IOException {
    Path file =
        write(
            "c.csv", "sentence,meaning,fold,now\na,m,1\n,m,1\nb,m,x\nc,m\nd,m,1,x\ne,m,1,,x\nf\n");
    CorpusBuilder builder = new CorpusBuilder(Corpus.Options.DEFAULT, new Faults());
    builder.read(TextFile.lines(file, null));
    List<String> warnings = new ArrayList<>();
    assertThat(builder.build("c.csv", true, warnings::add).pairs()).hasSize(1);
    assertThat(warnings)
        .endsWith("Skipped 5 lines.", "Passed over 1 sentence that is waiting for a meaning.");
  }

  @Test
  void refusesAnEmptyLexicon() {
    assertThatThrownBy(() -> Lexicon.read(write("l.csv", "phrase,meaning,type\n")))
        .hasMessageContaining("l.csv: has no names");
  }

  @Test
  void choosesTheLanguageInXmlAndDropsWhatTheDerivationLacks() throws IOException {
    Path file =
        write(
            "c.xml",
            """
            <examples><example id="7">
              <nl lang="en">go</nl> <nl lang="pt">vá
                -LRB- já -RRB-</nl>
              <mrl lang="m">(named r1 (go (now)))</mrl>
              <mrl-parse><node>*n:S -> ({ ( go ( now ) ) })</node></mrl-parse>
            </example></examples>
            """);
    Corpus.Options portuguese = new Corpus.Options("sentence", "meaning", "pt-BR", null);
    assertThat(Corpus.read(file.toString(), portuguese).pairs())
        .containsExactly(new Pair("7", "vá ( já )", "(go (now))", null, file.toString(), 1));
    assertThatThrownBy(() -> Corpus.read(file)).hasMessageContaining("<nl> in en, pt");
  }

  @Test
  void resolvesNoExternalEntity() throws IOException {
    String other = write("other.txt", "go").toUri().toString();
    assertRefused(
        "c.xml",
        "<!DOCTYPE e [<!ENTITY x SYSTEM '"
            + other
            + "'>]><e><example><nl>&x;</nl><mrl>m</mrl></example></e>",
        "entities from a DTD are not read");
  }

  @Test
  void waspXmlAgreesWithTheTable() {
    Path clang = Path.of(System.getProperty("tandem.corpora", "corpora"), "clang");
    assumeTrue(Files.isDirectory(clang), "The public corpora are not at " + clang);
    assertThat(contents(clang.resolve("corpus.xml")))
        .hasSize(300)
        .isEqualTo(contents(clang.resolve("corpus.tsv")));
  }

  @Test
  void theReaderMakesOneDocument() throws Exception {
    Path file =
        write("c.jsonl", "{\"q\":\"Stop. Go 😀\",\"a\":\"s\"}\n\n{\"q\":\"wait\",\"a\":\"w\"}");
    CollectionReader reader =
        CollectionReaderFactory.createReader(
            CorpusReader.class,
            Types.description(),
            "sourceLocation",
            file.toString(),
            "sentenceColumn",
            "q",
            "meaningColumn",
            "a",
            "language",
            "pt");
    JCas jcas = Pipelines.cas();
    reader.getNext(jcas.getCas());
    assertThat(reader.hasNext()).isFalse();
    assertThat(jcas.getDocumentLanguage()).isEqualTo("pt");
    assertThat(Pipelines.texts(jcas, Sentence.class)).containsExactly("Stop. Go 😀", "wait");
    assertThat(jcas.select(Example.class).map(e -> e.getMeaning() + e.getLine()))
        .containsExactly("s1", "w3");
  }

  private static List<List<String>> contents(Path file) {
    return Corpus.read(file).pairs().stream()
        .map(p -> List.of(p.id(), p.sentence(), p.meaning()))
        .toList();
  }

  private void assertRefused(String name, String content, String message) {
    assertThatThrownBy(() -> Corpus.read(write(name, content))).hasMessageContaining(message);
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
