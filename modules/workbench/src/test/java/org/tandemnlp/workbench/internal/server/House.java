package org.tandemnlp.workbench.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.workbench.internal.corpus.CorpusFile;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.teach.Plan;
import org.tandemnlp.workbench.internal.teach.Teacher;

/** A server for a small language of lamps, with a corpus of its own. */
final class House implements AutoCloseable {
  static final String PAIRS =
      """
      sentence\tmeaning
      light the hall\ton(hall)
      light the kitchen\ton(kitchen)
      light the attic\ton(attic)
      darken the hall\toff(hall)
      darken the kitchen\toff(kitchen)
      darken the attic\toff(attic)
      dim the hall to 4\tdim(hall, 4)
      dim the attic to 7\tdim(attic, 7)
      show a notice\tshow("<img src=x>")
      """;
  private static final String GRAMMAR =
      """
      grammar House;
      order: 'on' '(' room ')' | 'off' '(' room ')' | 'dim' '(' room ',' N ')' | 'show' '(' TEXT ')';
      room: 'hall' | 'kitchen' | 'attic' | 'cellar';
      N: [0-9]+;
      TEXT: '"' ~["]* '"';
      WS: ' ' -> skip;
      """;

  final Path corpus;
  final Workers workers = new Workers(2, 4);
  final List<Throwable> faults = new CopyOnWriteArrayList<>();
  final Server server;
  private final Teacher teacher;

  /** With a model of {@link #PAIRS}. */
  House(Path folder, String host, boolean withGrammar) throws IOException {
    this(
        Files.writeString(folder.resolve("pairs.tsv"), PAIRS),
        host,
        withGrammar ? Files.writeString(folder.resolve("House.g4"), GRAMMAR).toString() : null,
        PAIRS);
  }

  /** With any corpus, which need not exist, and with a model of some pairs unless they are null. */
  House(Path corpus, String host, @Nullable String grammar, @Nullable String learned) {
    this.corpus = corpus;
    LearningSettings learning = LearningSettings.builder().grammar(grammar).build();
    AtomicReference<@Nullable Served> current = new AtomicReference<>();
    if (learned != null) {
      Lines lines = TextFile.lines(new ByteArrayInputStream(learned.getBytes(UTF_8)), "old", null);
      Corpus pairs = Corpus.read(lines, Corpus.Options.DEFAULT);
      current.set(new Served(Learning.inMemory(pairs, learning, Monitor.SILENT), 100, null));
    }
    teacher =
        new Teacher(
            new CorpusFile(corpus, Corpus.Options.DEFAULT, List.of()),
            new Plan(learning, null, null, List.of(), faults::add),
            current);
    Server.Settings settings =
        new Server.Settings(host, 0, "house", "en", () -> List.of("light the hall"), faults::add);
    server = new Server(settings, current::get, teacher, workers);
  }

  @Override
  public void close() {
    server.close();
    teacher.close();
  }
}
