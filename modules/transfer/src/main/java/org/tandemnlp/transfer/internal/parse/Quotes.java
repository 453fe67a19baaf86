package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.transfer.internal.parse.Outcome.Alternative;

/** Puts quotation marks back, around the words that come from those that they enclosed. */
final class Quotes {
  private final List<Reading> marks;

  Quotes(List<Reading> marks) {
    this.marks = marks.stream().sorted(Comparator.comparingInt(Reading::begin)).toList();
  }

  Alternative restore(Alternative plain) {
    return marks.isEmpty()
        ? plain
        : new Alternative(plain.weight(), restore(plain.source()), restore(plain.target()));
  }

  private DerivedTree restore(DerivedTree tree) {
    List<DerivedTree> words = tree.words().toList();
    IdentityHashMap<DerivedTree, List<DerivedTree>> rows = new IdentityHashMap<>();
    for (int i = 0; i < marks.size(); i++) {
      Reading mark = marks.get(i);
      boolean opens = mark.is(Reading.OPENING);
      int from = opens ? mark.from() : partner(i, -1);
      int to = opens ? partner(i, 1) : mark.from();
      List<DerivedTree> inside =
          words.stream().filter(w -> w.reading().from() >= from && w.reading().to() <= to).toList();
      List<DerivedTree> around = inside.isEmpty() ? words : inside;
      DerivedTree word = around.get(opens ? 0 : around.size() - 1);
      List<DerivedTree> row = rows.computeIfAbsent(word, key -> new ArrayList<>(List.of(key)));
      row.add(
          opens ? row.indexOf(word) : row.size(),
          DerivedTree.word(mark, mark.text(), mark.text(), Features.NONE));
    }
    return DerivedTree.row(rebuilt(tree, rows));
  }

  /** The point of the mark that answers one; with none, that end of the sentence. */
  private int partner(int mark, int direction) {
    int depth = 0;
    for (int i = mark; i >= 0 && i < marks.size(); i += direction) {
      depth += marks.get(i).is(Reading.OPENING) ? 1 : -1;
      if (depth == 0) {
        return marks.get(i).from();
      }
    }
    return direction < 0 ? 0 : Integer.MAX_VALUE;
  }

  private static List<DerivedTree> rebuilt(
      DerivedTree tree, IdentityHashMap<DerivedTree, List<DerivedTree>> rows) {
    List<DerivedTree> children =
        tree.children().stream().flatMap(child -> rebuilt(child, rows).stream()).toList();
    return rows.getOrDefault(tree, List.of(tree.with(tree.pair(), children)));
  }
}
