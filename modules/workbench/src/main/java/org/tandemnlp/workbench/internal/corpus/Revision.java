package org.tandemnlp.workbench.internal.corpus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.workbench.internal.corpus.Layout.Extent;

/** Applies edits to a sheet in one pass, which copies every character that no edit touches. */
final class Revision {
  private final Sheet sheet;
  private final String old;
  private final String lineEnd;
  private final StringBuilder text = new StringBuilder();
  private final List<Example> expected = new ArrayList<>();
  private final List<Edit> inverse = new ArrayList<>();
  private final Map<Integer, Integer> foldSizes = new TreeMap<>();
  private final boolean timed;
  private long lastId;
  private int copied;

  Revision(Sheet sheet, List<Edit> edits) {
    this.sheet = sheet;
    old = sheet.text().content();
    lineEnd = sheet.text().lineEnd();
    List<Pair> pairs = sheet.pairs();
    pairs.stream()
        .map(Pair::fold)
        .filter(Objects::nonNull)
        .forEach(fold -> foldSizes.merge(fold, 1, Integer::sum));
    timed = pairs.stream().anyMatch(pair -> pair.now() != null);
    lastId =
        pairs.stream()
            .map(Pair::id)
            .filter(id -> id.matches("[0-9]{1,15}"))
            .mapToLong(Long::parseLong)
            .max()
            .orElse(pairs.size());
    apply(edits);
  }

  /** The edits that undo these. */
  List<Edit> inverse() {
    return inverse;
  }

  byte[] bytes() {
    return sheet.text().with(text.toString()).encode();
  }

  /** Fails unless what was read from the new bytes is what the edits asked for. */
  void requireReadBackAs(List<Pair> reread) {
    List<Example> found = reread.stream().map(Example::of).toList();
    if (!found.equals(expected)) {
      String row =
          IntStream.range(0, expected.size())
              .filter(i -> i >= found.size() || !found.get(i).equals(expected.get(i)))
              .mapToObj(i -> "“" + expected.get(i).sentence() + "”")
              .findFirst()
              .orElse("its rows");
      throw InputException.in(
          sheet.text().name(),
          "would not give "
              + row
              + " back as it is. Reword that, or make the change in an editor.");
    }
  }

  private void apply(List<Edit> edits) {
    Map<Integer, Edit> byRow = new HashMap<>();
    Map<Integer, List<Edit>> beforeRow = new HashMap<>();
    int size = sheet.pairs().size();
    for (Edit edit : edits) {
      if (edit instanceof Edit.Change change) {
        byRow.put(find(change.index(), change.from(), byRow), edit);
      } else if (edit instanceof Edit.Remove remove) {
        byRow.put(find(remove.index(), remove.example(), byRow), edit);
      } else {
        int place = edit instanceof Edit.Reinsert row ? Math.min(size, row.index()) : size;
        beforeRow.computeIfAbsent(place, unused -> new ArrayList<>()).add(edit);
      }
    }
    List<Extent> extents = sheet.extents();
    for (int i = 0; i < size; i++) {
      copyUpTo(extents.get(i).begin());
      beforeRow.getOrDefault(i, List.of()).forEach(this::insert);
      Pair pair = sheet.pairs().get(i);
      Edit edit = byRow.get(i);
      if (edit instanceof Edit.Change change) {
        change(pair, extents.get(i), change.to());
      } else if (edit != null) {
        remove(pair, extents.get(i));
      } else {
        expected.add(Example.of(pair));
      }
    }
    copyUpTo(Math.max(copied, sheet.layout().end(old)));
    if (beforeRow.containsKey(size)
        && text.length() > sheet.text().mark().length()
        && "\r\n".indexOf(text.charAt(text.length() - 1)) < 0) {
      text.append(lineEnd);
    }
    beforeRow.getOrDefault(size, List.of()).forEach(this::insert);
    copyUpTo(old.length());
  }

  private int find(int near, Example example, Map<Integer, Edit> taken) {
    List<Pair> pairs = sheet.pairs();
    return IntStream.concat(
            IntStream.of(near).filter(i -> i >= 0 && i < pairs.size()),
            IntStream.range(0, pairs.size()))
        .filter(i -> !taken.containsKey(i) && Example.of(pairs.get(i)).equals(example))
        .findFirst()
        .orElseThrow(() -> new MissingRowException(example));
  }

  private void copyUpTo(int place) {
    text.append(old, copied, place);
    copied = place;
  }

  private void insert(Edit edit) {
    Example example;
    if (edit instanceof Edit.Reinsert row) {
      example = row.example();
      text.append(row.record());
    } else {
      example = ((Edit.Add) edit).example();
      text.append(sheet.layout().fresh(cells(example)).replace("\n", lineEnd));
    }
    text.append(lineEnd);
    inverse.add(new Edit.Remove(expected.size(), example));
    expected.add(example);
  }

  private Map<String, String> cells(Example example) {
    Map<String, String> cells = new HashMap<>();
    cells.put(Sheet.ID, Long.toString(++lastId));
    addFold(cells);
    // In a corpus whose sentences have times, a new one is said now.
    if (timed) {
      cells.put(Now.NAME, Now.spell(Now.present()));
    }
    cells.put(sheet.options().sentenceColumn(), example.sentence());
    cells.put(sheet.options().meaningColumn(), example.meaning());
    return cells;
  }

  private void addFold(Map<String, String> cells) {
    foldSizes.keySet().stream()
        .min(Comparator.comparing(foldSizes::get))
        .ifPresent(
            smallest -> {
              cells.put(Sheet.FOLD, smallest.toString());
              foldSizes.merge(smallest, 1, Integer::sum);
            });
  }

  private void change(Pair pair, Extent extent, Example to) {
    Map<String, String> cells = new HashMap<>();
    if (!to.sentence().equals(pair.sentence())) {
      cells.put(sheet.options().sentenceColumn(), to.sentence());
    }
    if (!to.meaning().equals(pair.meaning())) {
      cells.put(sheet.options().meaningColumn(), to.meaning());
    }
    if (pair.fold() == null) {
      addFold(cells);
    }
    text.append(sheet.layout().revised(take(extent), cells));
    inverse.add(new Edit.Change(expected.size(), to, Example.of(pair)));
    expected.add(to);
  }

  private void remove(Pair pair, Extent extent) {
    inverse.add(new Edit.Reinsert(expected.size(), Example.of(pair), take(extent)));
    Matcher end = SavedText.LINE_END.matcher(old).region(copied, old.length());
    copied = end.lookingAt() ? end.end() : copied;
  }

  private String take(Extent extent) {
    copied = extent.end();
    return old.substring(extent.begin(), extent.end());
  }
}
