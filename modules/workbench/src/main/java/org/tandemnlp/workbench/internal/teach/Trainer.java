package org.tandemnlp.workbench.internal.teach;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LanguageCheck;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.workbench.internal.corpus.Example;
import org.tandemnlp.workbench.internal.corpus.Row;
import org.tandemnlp.workbench.internal.corpus.Snapshot;
import org.tandemnlp.workbench.internal.serving.Served;

/**
 * The thread that keeps the model in step with the corpus. It learns whenever the pairs have
 * changed, while the old model goes on serving, and then tries the new one on the rows.
 */
final class Trainer implements AutoCloseable {
  /** The share of the progress, in percent, that learning takes; comparing takes the rest. */
  private static final int LEARNING = 90;

  /** How many waiting sentences each model puts in order. */
  private static final int MOST_RANKED = 1_000;

  /** How many pairs are tried between two looks at the corpus. */
  private static final int BATCH = 100;

  private static final int LOOK_MILLIS = 500;

  /**
   * What the last learning gave.
   *
   * @param failure why it gave no model; empty if it gave one
   * @param notes its summary and warnings
   * @param unusable the pairs that it had to pass over, each with the cause
   */
  record Report(
      String failure,
      List<String> notes,
      Map<Example, String> unusable,
      @Nullable Changes changes) {}

  /** All of a corpus that bears on the model. */
  private record Material(List<Example> examples, List<Lexicon.Entry> names) {
    static Material of(Snapshot snapshot) {
      return new Material(
          snapshot.labelled().stream().map(Example::of).toList(), snapshot.names().entries());
    }
  }

  private final Supplier<Snapshot> corpus;
  private final Plan plan;
  private final AtomicReference<@Nullable Served> current;
  private final Thread thread = new Thread(this::run, "tandem-trainer");
  private final Semaphore wakeUps = new Semaphore(0);
  private final AtomicInteger percent = new AtomicInteger();

  /** By sentence. An older model's figure stands until the new one has given its own. */
  private final Map<String, Double> uses = new ConcurrentHashMap<>();

  private final Set<String> ranked = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Assessment assessment;
  private volatile Report report = new Report("", List.of(), Map.of(), null);
  private volatile boolean closed;

  /** What was last learned, or tried. A given model counts as the corpus at the start. */
  private @Nullable Material attempted;

  /** With fewer pairs than this, learning would replace a given model by a much poorer one. */
  private int leastPairs;

  private boolean asked;
  private boolean busy;

  Trainer(Supplier<Snapshot> corpus, Plan plan, AtomicReference<@Nullable Served> current) {
    this.corpus = corpus;
    this.plan = plan;
    this.current = current;
    thread.setDaemon(true);
  }

  void start(Snapshot first) {
    Served given = current.get();
    if (given != null) {
      synchronized (this) {
        attempted = Material.of(first);
        leastPairs = given.model().model().knowledge().neighbors().all().size() / 2;
      }
      assessment = new Assessment(given, null);
      testSome(first);
    }
    thread.start();
  }

  @Nullable Assessment assessment() {
    return assessment;
  }

  Report report() {
    return report;
  }

  int percent() {
    return percent.get();
  }

  /** Those that no model has seen yet come last. */
  double useOf(String sentence) {
    return uses.getOrDefault(sentence, -1.0);
  }

  @Nullable LocalDateTime timeOf(Pair pair) {
    return pair.now() != null ? pair.now() : plan.now();
  }

  synchronized boolean isHeld(List<Pair> pairs) {
    return pairs.size() < leastPairs;
  }

  /** Whether learning is under way, or about to begin. */
  synchronized boolean isLearning(Snapshot snapshot) {
    return busy || isDue(snapshot);
  }

  private synchronized boolean isDue(Snapshot snapshot) {
    List<Pair> pairs = snapshot.labelled();
    return pairs.stream().anyMatch(Pair::isRelevant)
        && (asked || (!isHeld(pairs) && !Material.of(snapshot).equals(attempted)));
  }

  /** Has the corpus learned even if it has not changed. */
  synchronized void ask() {
    asked = true;
    wake();
  }

  void wake() {
    wakeUps.release();
  }

  private void run() {
    try {
      while (!closed) {
        if (!step() && wakeUps.tryAcquire(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
          wakeUps.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** False if there is nothing more to do for now. */
  private boolean step() {
    Snapshot snapshot = corpus.get();
    try {
      boolean due = begin(snapshot);
      if (due) {
        learn(snapshot);
      }
      rank(snapshot);
      return due || testSome(snapshot);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      fail(e, snapshot);
      return false;
    }
  }

  private synchronized boolean begin(Snapshot snapshot) {
    busy = isDue(snapshot);
    if (busy) {
      attempted = Material.of(snapshot);
      leastPairs = 0;
      asked = false;
      percent.set(0);
    }
    return busy;
  }

  private void learn(Snapshot snapshot) {
    List<Pair> pairs = new Corpus(snapshot.labelled()).at(plan.now()).pairs();
    Corpus all =
        new Corpus(
            Stream.concat(pairs.stream(), plan.irrelevant().stream()).toList(),
            List.of(),
            snapshot.names());
    // One bad row should not hold up the others. It is marked in the list instead.
    LearningSettings settings = plan.settings().forPart(all);
    List<String> warnings = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    LanguageCheck.warning(all, settings.language()).ifPresent(warnings::add);
    Monitor monitor = new Monitor(warnings::add, share(0, LEARNING), notes::add);
    LoadedModel model;
    if (plan.out() == null) {
      model = Learning.inMemory(all, settings, monitor);
    } else {
      Learning.learn(all, settings, plan.out(), monitor);
      model = LoadedModel.at(plan.out().toString());
    }
    Served served = new Served(model, settings.maxSentenceLength(), settings.pipeline());
    Assessment fresh = new Assessment(served, Set.copyOf(Material.of(snapshot).examples));
    Assessment old = assessment;
    Changes changes = old == null ? null : Changes.between(old, fresh, pairs, share(LEARNING, 100));
    notes.addAll(warnings);
    List<String> named = snapshot.withRowNames(String.join("\n", notes)).lines().toList();
    synchronized (this) {
      current.set(served);
      assessment = fresh;
      report = new Report("", named, unusable(pairs, warnings), changes);
      busy = false;
    }
    ranked.clear();
    if (old != null) {
      old.served().close();
    }
  }

  private static Map<Example, String> unusable(List<Pair> pairs, List<String> warnings) {
    Map<Example, String> causes = new HashMap<>();
    for (Pair pair : pairs) {
      String place = pair.source() + ":" + pair.line() + ": ";
      warnings.stream()
          .filter(warning -> warning.startsWith(place))
          .forEach(warning -> causes.put(Example.of(pair), warning.substring(place.length())));
    }
    return causes;
  }

  private synchronized void fail(Throwable problem, Snapshot snapshot) {
    String cause =
        problem instanceof InputException
            ? snapshot.withRowNames(String.valueOf(problem.getMessage()))
            : "Internal error: " + problem;
    if (!closed && !(problem instanceof InputException) && !cause.equals(report.failure)) {
      plan.faults().accept(problem);
    }
    report = new Report(cause, List.of(), Map.of(), report.changes);
    busy = false;
  }

  private Progress share(int from, int to) {
    return (done, total) -> {
      if (closed) {
        throw new CancellationException();
      }
      percent.accumulateAndGet((int) (from + (to - from) * done / Math.max(1, total)), Math::max);
    };
  }

  private void rank(Snapshot snapshot) {
    Served served = current.get();
    for (Row row : snapshot.waiting().stream().limit(MOST_RANKED).toList()) {
      String sentence = row.pair().sentence();
      if (served != null && !closed && ranked.add(sentence)) {
        uses.put(sentence, Usefulness.of(served.parsing().parse(sentence, timeOf(row.pair()))));
      }
    }
  }

  /** From the end, where new pairs are. False if none was left. */
  private boolean testSome(Snapshot snapshot) {
    Assessment present = assessment;
    List<Pair> pairs = new Corpus(snapshot.labelled()).at(plan.now()).pairs();
    int tested = 0;
    for (int i = pairs.size() - 1; present != null && i >= 0 && tested < BATCH; i--) {
      if (present.known(Example.of(pairs.get(i))) == null) {
        present.test(pairs.get(i));
        tested++;
      }
    }
    return tested > 0;
  }

  /** Gives up any learning that is under way. */
  @Override
  public void close() {
    closed = true;
    wake();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(5));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
