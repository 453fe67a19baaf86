package org.tandemnlp.workbench.internal.teach;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.workbench.internal.serving.Served;

/** Adds pairs to a corpus, and learns it again while the old model goes on serving. */
public final class Teacher {
  private static final String DRAFT = "the new pair";

  /** The share of the progress, in percent, that learning takes; comparing takes the rest. */
  private static final int LEARNING = 90;

  /**
   * Where teaching stands.
   *
   * @param out where a new model is saved; empty if it is not
   * @param waiting the pairs that were added here and that the serving model has not learned
   * @param failure why the last retraining gave no model; empty if it gave one
   * @param changes what the last new model changed
   */
  public record Status(
      String corpus,
      String out,
      int examples,
      List<Pair> waiting,
      boolean learning,
      int percent,
      String failure,
      @Nullable Changes changes) {}

  /** The line of a new pair, and the lines that give its sentence another meaning. */
  public record Added(int line, List<Integer> contradicted) {}

  private final CorpusFile file;
  private final LearningSettings settings;
  private final @Nullable Path out;
  private final AtomicReference<Served> current;
  private final AtomicInteger percent = new AtomicInteger();
  private final List<Pair> waiting = new ArrayList<>();
  private volatile Language language;
  private int examples;
  private boolean learning;
  private String failure = "";
  private @Nullable Changes changes;

  /** Fails now if the corpus cannot be learned. */
  public Teacher(
      CorpusFile file,
      LearningSettings settings,
      @Nullable Path out,
      AtomicReference<Served> current) {
    this.file = file;
    this.settings = settings;
    this.out = out;
    this.current = current;
    Corpus corpus = file.read();
    examples = corpus.pairs().size();
    language = Learning.check(corpus, settings, Monitor.SILENT);
  }

  public synchronized Status status() {
    return new Status(
        String.valueOf(file.path().getFileName()),
        out == null ? "" : out.toString(),
        examples,
        List.copyOf(waiting),
        learning,
        percent.get(),
        failure,
        changes);
  }

  public Verdict check(String meaning) {
    return Verdict.of(Typography.formal(meaning), language, settings.grammar() == null);
  }

  /** Refuses a pair that is there already, or with which the corpus could not be learned. */
  public synchronized Added add(String typedSentence, String typedMeaning) {
    String sentence = Typography.plain(typedSentence);
    String meaning = Typography.formal(typedMeaning);
    List<Pair> pairs = new ArrayList<>(file.read().pairs());
    List<Pair> twins = pairs.stream().filter(p -> p.sentence().equalsIgnoreCase(sentence)).toList();
    pairs.add(new Pair("", sentence, meaning, null, DRAFT, 0));
    Language grown = checkDraft(new Corpus(pairs));
    for (Pair twin : twins) {
      if (canonical(twin.meaning(), grown).equals(canonical(meaning, grown))) {
        throw new InputException("The corpus has this pair already, on line " + twin.line() + ".");
      }
    }
    Pair added = file.append(sentence, meaning);
    language = grown;
    examples = pairs.size();
    waiting.add(added);
    return new Added(added.line(), twins.stream().map(Pair::line).toList());
  }

  private static String canonical(String meaning, Language language) {
    return !Pair.meansNothing(meaning)
            && Verdict.of(meaning, language, false).kind() == Verdict.Kind.VALID
        ? language.canonical(language.parse(meaning, language.start()))
        : meaning;
  }

  /** With --skip-invalid a fault is only a warning, but the new pair may have none. */
  private Language checkDraft(Corpus corpus) {
    List<String> warnings = new ArrayList<>();
    Language grown;
    try {
      grown = Learning.check(corpus, settings, new Monitor(warnings::add, Progress.NONE));
    } catch (InputException e) {
      refuseDraft(String.valueOf(e.getMessage()).lines());
      throw e;
    }
    refuseDraft(warnings.stream());
    return grown;
  }

  private static void refuseDraft(Stream<String> problems) {
    String place = DRAFT + ":0: ";
    for (String problem : problems.filter(line -> line.startsWith(place)).toList()) {
      throw new InputException("Not added: " + problem.substring(place.length()) + ".");
    }
  }

  /**
   * Starts to learn the file as it is now, unless that is under way.
   *
   * @param faults hears of a failure that bad input does not explain
   */
  public synchronized boolean retrain(Consumer<Throwable> faults) {
    if (learning) {
      return false;
    }
    Corpus corpus = file.read();
    List<Pair> taught = List.copyOf(waiting);
    examples = corpus.pairs().size();
    learning = true;
    failure = "";
    percent.set(0);
    Thread thread = new Thread(() -> learn(corpus, taught), "tandem-retrain");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (unused, problem) -> {
          if (problem instanceof InputException) {
            fail(String.valueOf(problem.getMessage()));
          } else {
            fail("Internal error: " + problem);
            faults.accept(problem);
          }
        });
    thread.start();
    return true;
  }

  private void learn(Corpus corpus, List<Pair> taught) {
    Monitor monitor = new Monitor(warning -> {}, share(0, LEARNING));
    LoadedModel model;
    if (out == null) {
      model = Learning.inMemory(corpus, settings, monitor);
    } else {
      Learning.learn(corpus, settings, out, monitor);
      model = LoadedModel.at(out.toString());
    }
    Served old = Objects.requireNonNull(current.get());
    Served fresh = old.with(model);
    Changes found = Changes.between(old, fresh, corpus.pairs(), taught, share(LEARNING, 100));
    synchronized (this) {
      current.set(fresh);
      old.close();
      waiting.subList(0, taught.size()).clear();
      if (waiting.isEmpty()) {
        language = model.model().language();
      }
      changes = found;
      learning = false;
    }
  }

  private synchronized void fail(String cause) {
    failure = cause;
    learning = false;
  }

  private Progress share(int from, int to) {
    return (done, total) ->
        percent.accumulateAndGet((int) (from + (to - from) * done / Math.max(1, total)), Math::max);
  }
}
