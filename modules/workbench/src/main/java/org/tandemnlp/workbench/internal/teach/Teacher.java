package org.tandemnlp.workbench.internal.teach;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.workbench.internal.corpus.CorpusFile;
import org.tandemnlp.workbench.internal.corpus.Edit;
import org.tandemnlp.workbench.internal.corpus.Example;
import org.tandemnlp.workbench.internal.corpus.Row;
import org.tandemnlp.workbench.internal.corpus.Snapshot;
import org.tandemnlp.workbench.internal.serving.Served;

/** All that the page does with a corpus. The file is the only store, and is looked at each time. */
public final class Teacher implements AutoCloseable {
  private static final int MOST_NAMED = 5;
  private static final Pattern LETTER = Pattern.compile("[\\p{L}\\p{N}\\p{So}]");

  /** A row as the page last saw it. */
  public record Target(int index, Example example) {
    public Target {
      Objects.requireNonNull(example.sentence());
      Objects.requireNonNull(example.meaning());
    }
  }

  /** What became of some pasted lines. */
  public record Pasted(int added, int known, int unusable) {}

  private final CorpusFile file;
  private final Plan plan;
  private final History history;
  private final Trainer trainer;
  private final @Nullable Language givenLanguage;
  private Snapshot snapshot;
  private Notation notation;
  private long revision = System.currentTimeMillis();

  /** Why the file cannot be read just now. The last snapshot then stands. */
  private String unreadable = "";

  /**
   * Fails now if the corpus or the grammar cannot be read.
   *
   * @param current the model that answers, which is null until there is one
   */
  public Teacher(CorpusFile file, Plan plan, AtomicReference<@Nullable Served> current) {
    this.file = file;
    this.plan = plan;
    Served given = current.get();
    givenLanguage = given == null ? null : given.model().model().language();
    history = new History(file);
    snapshot = file.read();
    notation = Notation.of(snapshot.labelled(), plan.settings(), null, givenLanguage);
    trainer = new Trainer(this::snapshot, plan, current);
    trainer.start(snapshot);
  }

  public synchronized Snapshot snapshot() {
    try {
      Snapshot read = file.read();
      if (!read.equals(snapshot)) {
        notation = Notation.of(read.labelled(), plan.settings(), notation, givenLanguage);
        revision++;
        trainer.wake();
      }
      snapshot = read;
      unreadable = "";
    } catch (InputException e) {
      unreadable = String.valueOf(e.getMessage());
    }
    return snapshot;
  }

  public synchronized Notation notation() {
    snapshot();
    return notation;
  }

  public synchronized Status status() {
    List<Pair> pairs = snapshot().labelled();
    // Asked first, so that once it is false, all that follows is of the new model.
    boolean learning = trainer.isLearning(snapshot);
    Assessment assessment = trainer.assessment();
    Trainer.Report report = trainer.report();
    List<String> unlearned =
        pairs.stream()
            .filter(pair -> assessment == null || assessment.lacks(Example.of(pair)))
            .map(Pair::sentence)
            .toList();
    return new Status(
        file.name(),
        Objects.toString(plan.out(), ""),
        revision,
        assessment == null ? "" : assessment.served().model().digest(),
        assessment == null ? 0 : assessment.tried(),
        snapshot.readOnly(),
        unreadable.isEmpty() ? snapshot.faults() : List.of(unreadable),
        file.isOpenElsewhere(),
        pairs.size(),
        snapshot.rows().size() - pairs.size(),
        unlearned.size(),
        unlearned.subList(Math.max(0, unlearned.size() - MOST_NAMED), unlearned.size()),
        learning,
        trainer.percent(),
        trainer.isHeld(pairs),
        report.failure(),
        report.notes(),
        report.changes(),
        history.last(),
        history.lost(snapshot));
  }

  public Card card(String wanted, Set<String> skipped) {
    return Card.first(snapshot(), wanted, skipped, notation(), trainer);
  }

  public Listing list(Listing.Search search) {
    return Listing.of(snapshot(), search, notation(), trainer);
  }

  public void retrain() {
    if (snapshot().labelled().stream().noneMatch(Pair::isRelevant)) {
      throw new InputException("There is nothing to learn yet. Give a sentence a meaning first.");
    }
    trainer.ask();
  }

  /**
   * Gives a sentence a meaning, in place of any that it had.
   *
   * @param target the row to change; null for all that have the sentence, or else a new one
   */
  public synchronized History.Step teach(Example typed, @Nullable Target target) {
    Example example = checked(typed);
    List<Row> twins = twins(example.sentence());
    List<Edit> edits = new ArrayList<>();
    if (target != null) {
      edits.add(new Edit.Change(target.index, target.example, example));
      // The queue offers a sentence once, however many rows have it.
      List<Row> waiting = new ArrayList<>(twins);
      waiting.removeIf(twin -> !twin.pair().isWaiting());
      waiting.stream()
          .filter(twin -> twin.example().equals(target.example))
          .findFirst()
          .ifPresent(waiting::remove);
      waiting.forEach(twin -> edits.add(withMeaning(twin, example)));
    } else {
      edits.addAll(editsFor(example, twins));
    }
    if (edits.isEmpty()) {
      throw new InputException("The corpus has this pair already, as " + twins.get(0).name() + ".");
    }
    boolean corrects =
        edits.stream().anyMatch(e -> e instanceof Edit.Change c && !c.from().meaning().isEmpty());
    return apply((corrects ? "Corrected " : "Labelled ") + quoted(example), edits);
  }

  private Example checked(Example typed) {
    String sentence = Typography.plain(typed.sentence());
    String fault = faultOf(sentence);
    if (!fault.isEmpty()) {
      throw new InputException("Not saved: the sentence " + fault + ".");
    }
    if (typed.meaning().isBlank()) {
      return new Example(sentence, "");
    }
    Verdict verdict = notation().check(typed.meaning());
    if (verdict.kind() == Verdict.Kind.REJECTED) {
      throw new InputException(
          "Not saved: the grammar rejects the meaning: " + verdict.cause() + ".");
    }
    return new Example(sentence, verdict.meaning());
  }

  private String faultOf(String sentence) {
    int most = plan.settings().maxSentenceLength();
    long words = Stream.of(sentence.split(" ", -1)).filter(LETTER.asPredicate()).count();
    return words == 0
        ? "has no words"
        : words > most ? "has over " + most + " words; split it" : "";
  }

  private List<Row> twins(String sentence) {
    String key = Row.keyOf(sentence);
    return snapshot().rows().stream().filter(row -> row.key().equals(key)).toList();
  }

  private List<Edit> editsFor(Example example, List<Row> twins) {
    String meaning = notation.canonical(example.meaning());
    return twins.isEmpty()
        ? List.of(new Edit.Add(example))
        : twins.stream()
            .filter(twin -> !meaning.isEmpty())
            .filter(twin -> !notation.canonical(twin.pair().meaning()).equals(meaning))
            .map(twin -> withMeaning(twin, example))
            .toList();
  }

  private static Edit withMeaning(Row row, Example example) {
    return new Edit.Change(
        row.index(), row.example(), new Example(row.pair().sentence(), example.meaning()));
  }

  /** Each line that the corpus does not have yet waits for a meaning. */
  public synchronized Pasted paste(String text) {
    Set<String> keys =
        snapshot().rows().stream()
            .map(row -> Row.keyOf(row.pair().sentence()))
            .collect(Collectors.toCollection(HashSet::new));
    List<String> lines = text.lines().map(Typography::plain).filter(s -> !s.isEmpty()).toList();
    List<String> usable = lines.stream().filter(line -> faultOf(line).isEmpty()).toList();
    List<Edit> edits = new ArrayList<>();
    for (String sentence : usable) {
      if (keys.add(Row.keyOf(sentence))) {
        edits.add(new Edit.Add(new Example(sentence, "")));
      }
    }
    if (!edits.isEmpty()) {
      apply("Added " + counted(edits.size(), "sentence"), edits);
    }
    return new Pasted(edits.size(), usable.size() - edits.size(), lines.size() - usable.size());
  }

  public synchronized History.Step remove(Target target) {
    return apply(
        "Removed " + quoted(target.example),
        List.of(new Edit.Remove(target.index, target.example)));
  }

  /** Gives the rows that the step had changed, as they are again. */
  public synchronized List<Example> undo(int step) {
    List<Example> restored = history.undo(step);
    snapshot();
    return restored;
  }

  /** Writes the lost pairs again, or else gives them up. */
  public synchronized void settleLost(boolean restore) {
    List<Example> lost = history.lost(snapshot());
    List<Edit> edits =
        lost.stream().flatMap(one -> editsFor(one, twins(one.sentence())).stream()).toList();
    if (restore && !edits.isEmpty()) {
      apply("Restored " + counted(lost.size(), "pair"), edits);
    }
    history.forget(history.lost(snapshot));
  }

  private History.Step apply(String description, List<Edit> edits) {
    History.Step step = history.apply(description, edits);
    snapshot();
    return step;
  }

  private static String quoted(Example example) {
    return "“" + example.sentence() + "”";
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  @Override
  public void close() {
    trainer.close();
  }
}
