package org.tandemnlp.workbench.internal.view;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.workbench.internal.view.Places.Place;

/**
 * Marks where two meanings differ, with the tag 1. It follows their trees as far as those agree, so
 * that the order of unordered arguments is no difference, and compares tokens from there on.
 */
public final class Difference {
  /** A term, and where its text starts among the marks of its whole meaning. */
  private record Side(Term term, String text, int start, BitSet marks) {
    List<Stretch> stretches() {
      return Stretch.of(
          text, IntStream.range(0, text.length()).map(i -> marks.get(i) ? 1 : 0).toArray());
    }

    void mark() {
      marks.set(start, start + text.length());
    }
  }

  private final Language language;
  private final List<Stretch> expected;
  private final List<Stretch> actual;

  public Difference(String expected, String actual, Language language) {
    this.language = language;
    Side left = whole(expected);
    Side right = whole(actual);
    if (left.term instanceof Term.Hole || right.term instanceof Term.Hole) {
      compareTokens(left, right);
    } else {
      compare(left, right);
    }
    this.expected = left.stretches();
    this.actual = right.stretches();
  }

  public List<Stretch> expected() {
    return expected;
  }

  public List<Stretch> actual() {
    return actual;
  }

  /** A meaning that the language rejects is a hole, of which only the text is known. */
  private Side whole(String meaning) {
    try {
      Term term = language.parse(meaning, language.start());
      String text = language.print(term);
      return new Side(term, text, 0, new BitSet());
    } catch (RejectedException e) {
      return new Side(new Term.Hole(0, language.start()), meaning, 0, new BitSet());
    }
  }

  private void compare(Side left, Side right) {
    if (same(left, right)) {
      return;
    }
    List<Side> lefts = children(left);
    List<Side> rights = children(right);
    if (!shape(left.term).equals(shape(right.term)) || lefts.isEmpty() || rights.isEmpty()) {
      if (!markWrapper(left, lefts, right) && !markWrapper(right, rights, left)) {
        compareTokens(left, right);
      }
      return;
    }
    List<Side> missing = new ArrayList<>(lefts);
    List<Side> extra = new ArrayList<>(rights);
    for (Side child : lefts) {
      int twin =
          IntStream.range(0, extra.size())
              .filter(i -> same(child, extra.get(i)))
              .findFirst()
              .orElse(-1);
      if (twin >= 0) {
        missing.remove(child);
        extra.remove(twin);
      }
    }
    if (missing.isEmpty() && extra.isEmpty()) {
      compareTokens(left, right);
    }
    while (!missing.isEmpty() && !extra.isEmpty()) {
      Side child = missing.remove(0);
      String shape = shape(child.term);
      Side other =
          extra.stream().filter(s -> shape(s.term).equals(shape)).findFirst().orElse(extra.get(0));
      extra.remove(other);
      compare(child, other);
    }
    missing.forEach(Side::mark);
    extra.forEach(Side::mark);
  }

  /** If one side is an argument of the other, all that differs is what stands around it. */
  private boolean markWrapper(Side outer, List<Side> arguments, Side inner) {
    for (Side argument : arguments) {
      if (same(argument, inner)) {
        outer.mark();
        outer.marks.clear(argument.start, argument.start + argument.text.length());
        return true;
      }
    }
    return false;
  }

  private boolean same(Side left, Side right) {
    return language.canonical(left.term).equals(language.canonical(right.term));
  }

  /** None, unless the text of each can be found in its parent's. */
  private List<Side> children(Side side) {
    List<String> texts = side.term.children().stream().map(language::print).toList();
    List<Side> children = new ArrayList<>();
    for (Place place : Places.of(texts, side.text)) {
      if (!place.isFound()) {
        return List.of();
      }
      Term child = side.term.children().get(children.size());
      String text = side.text.substring(place.begin(), place.end());
      children.add(new Side(child, text, side.start + place.begin(), side.marks));
    }
    return children;
  }

  private static String shape(Term term) {
    return term instanceof Term.Node node ? node.production().shape() : "";
  }

  private static void compareTokens(Side left, Side right) {
    List<MatchResult> lefts = Places.tokens(left.text);
    List<MatchResult> rights = Places.tokens(right.text);
    for (AbstractDelta<String> delta : DiffUtils.diff(texts(lefts), texts(rights)).getDeltas()) {
      mark(left, lefts, delta.getSource());
      mark(right, rights, delta.getTarget());
    }
  }

  private static List<String> texts(List<MatchResult> tokens) {
    return tokens.stream().map(MatchResult::group).toList();
  }

  private static void mark(Side side, List<MatchResult> tokens, Chunk<String> chunk) {
    if (chunk.size() > 0) {
      int begin = tokens.get(chunk.getPosition()).start();
      side.marks.set(side.start + begin, side.start + tokens.get(chunk.last()).end());
    }
  }
}
