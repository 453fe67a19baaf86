package org.tandemnlp.workbench.internal.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.teach.CorpusFile;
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

  House(Path folder, String host, boolean withGrammar) throws IOException {
    corpus = Files.writeString(folder.resolve("pairs.tsv"), PAIRS);
    String grammar =
        withGrammar ? Files.writeString(folder.resolve("House.g4"), GRAMMAR).toString() : null;
    LearningSettings learning = LearningSettings.builder().grammar(grammar).build();
    CorpusFile file = new CorpusFile(corpus, Corpus.Options.DEFAULT);
    AtomicReference<Served> current =
        new AtomicReference<>(
            new Served(Learning.inMemory(file.read(), learning, Monitor.SILENT), 100, null));
    Server.Settings settings =
        new Server.Settings(host, 0, "house", List.of("light the hall"), faults::add);
    server =
        new Server(settings, current::get, new Teacher(file, learning, null, current), workers);
  }

  @Override
  public void close() {
    server.close();
  }
}
