package org.tandemnlp.workbench.internal.teach;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.workbench.internal.corpus.CorpusFile;
import org.tandemnlp.workbench.internal.corpus.Edit;
import org.tandemnlp.workbench.internal.corpus.Example;
import org.tandemnlp.workbench.internal.corpus.MissingRowException;
import org.tandemnlp.workbench.internal.corpus.Row;
import org.tandemnlp.workbench.internal.corpus.Snapshot;

/** Writes the page's edits, and remembers them: to undo them, and to notice if they are lost. */
public final class History {
  private static final int MOST_STEPS = 200;

  /** Something that was done, in words. Its number keeps one tab from undoing another's step. */
  public record Step(int number, String description) {}

  private record Done(Step step, List<Edit> inverse, Map<String, Example> taughtBefore) {}

  private final CorpusFile file;
  private final Deque<Done> done = new ArrayDeque<>();
  private int steps;

  /** The rows that the page wrote, by the keys of their sentences. */
  private Map<String, Example> taught = new LinkedHashMap<>();

  History(CorpusFile file) {
    this.file = file;
  }

  Step apply(String description, List<Edit> edits) {
    Step step = new Step(steps + 1, description);
    done.push(new Done(step, file.apply(edits), taught));
    steps++;
    if (done.size() > MOST_STEPS) {
      done.removeLast();
    }
    taught = new LinkedHashMap<>(taught);
    for (Edit edit : edits) {
      if (edit instanceof Edit.Change change) {
        taught.values().remove(change.from());
        remember(change.to());
      } else if (edit instanceof Edit.Add add) {
        remember(add.example());
      } else if (edit instanceof Edit.Remove remove) {
        taught.values().remove(remove.example());
      }
    }
    return step;
  }

  private void remember(Example example) {
    if (!example.meaning().isEmpty()) {
      taught.put(Row.keyOf(example.sentence()), example);
    }
  }

  @Nullable Step last() {
    return done.isEmpty() ? null : done.element().step;
  }

  /** Gives the rows that the step had changed, as they are again. */
  List<Example> undo(int number) {
    Done last = done.peek();
    if (last == null || last.step.number != number) {
      throw new InputException("That is no longer the last change, so it was not undone.");
    }
    try {
      file.apply(last.inverse);
    } catch (MissingRowException e) {
      // It can never be undone, and would bar the way to the steps before it.
      done.pop();
      throw e;
    }
    taught = done.pop().taughtBefore;
    return last.inverse.stream()
        .flatMap(edit -> edit instanceof Edit.Change change ? Stream.of(change.to()) : Stream.of())
        .toList();
  }

  /** The taught pairs that the file no longer has, as when an editor has saved an old copy. */
  List<Example> lost(Snapshot snapshot) {
    Set<Example> present = snapshot.rows().stream().map(Row::example).collect(Collectors.toSet());
    return taught.values().stream().filter(example -> !present.contains(example)).toList();
  }

  void forget(List<Example> lost) {
    taught.values().removeAll(lost);
    done.forEach(step -> step.taughtBefore.values().removeAll(lost));
  }
}
