package org.tandemnlp.workbench.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.Parse;
import org.tandemnlp.workbench.internal.view.Places.Place;

/** Ties each part of an answer to its own text in the sentence, and in the meaning. */
public final class Outline {
  static final int NOBODY = -1;

  /** What stands under a part, in the order of the sentence. */
  sealed interface Item {}

  /** Neighbouring words that one part took, or that none did. */
  record Phrase(String text, int part, boolean unexplained) implements Item {}

  /** A part, labelled with its meaning less its arguments. */
  record Branch(int part, String label, String meaning, boolean unsaid, List<Item> items)
      implements Item {}

  /** A part as a line of an indented list, with the words that it took itself. */
  public record Line(int part, int depth, String label, boolean unsaid, List<Stretch> words) {}

  private final String sentence;
  private final List<Parse.Part> parts;
  private final int[] takers;
  private final BitSet unexplained = new BitSet();

  /** For each part, its label; and for each character of the meaning, its innermost part. */
  private final String[] labels;

  private final int[] owners;

  /** The unexplained words are known only for the best answer, whose rank is 0. */
  public Outline(Parse parse, int rank) {
    sentence = parse.sentence();
    parts = parse.answers().get(rank).parts();
    labels = new String[parts.size()];
    owners = new int[parts.get(0).meaning().length()];
    claim(0, parts.get(0).meaning(), 0);
    takers = new int[sentence.length()];
    Arrays.fill(takers, NOBODY);
    if (rank == 0) {
      parse.unexplained().forEach(word -> unexplained.set(word.begin(), word.end()));
    }
  }

  /** The meaning, with each stretch tagged by the index of the innermost part that holds it. */
  public List<Stretch> meaning() {
    return Stretch.of(parts.get(0).meaning(), owners);
  }

  /**
   * The text is the part's as it stands in the whole meaning, from a start that is -1 if unknown.
   */
  private void claim(int part, String text, int start) {
    if (start >= 0) {
      Arrays.fill(owners, start, start + text.length(), part);
    }
    List<Integer> children = children(part);
    List<Place> places =
        Places.of(children.stream().map(i -> parts.get(i).meaning()).toList(), text);
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      int child = children.get(i);
      if (place.isFound()) {
        claim(
            child,
            text.substring(place.begin(), place.end()),
            start < 0 ? -1 : start + place.begin());
      } else {
        claim(child, parts.get(child).meaning(), -1);
      }
    }
    StringBuilder label = new StringBuilder(text);
    places.stream()
        .filter(Place::isFound)
        .sorted(Comparator.comparingInt(place -> -place.begin()))
        .forEach(place -> label.replace(place.begin(), place.end(), "·"));
    labels[part] = label.toString();
  }

  /** Parents first. An unexplained word has the tag 1, and "…" stands for an argument's words. */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    addLines(root(), 0, lines);
    return lines;
  }

  private static void addLines(Branch branch, int depth, List<Line> lines) {
    List<Stretch> words = new ArrayList<>();
    Stretch gap = new Stretch("…", 0);
    for (Item item : branch.items) {
      if (item instanceof Phrase phrase) {
        words.add(new Stretch(phrase.text, phrase.unexplained ? 1 : 0));
      } else if (!((Branch) item).unsaid
          && (words.isEmpty() || words.lastIndexOf(gap) < words.size() - 1)) {
        words.add(gap);
      }
    }
    boolean silent = words.equals(List.of(gap));
    lines.add(
        new Line(branch.part, depth, branch.label, branch.unsaid, silent ? List.of() : words));
    for (Item item : branch.items) {
      if (item instanceof Branch child) {
        addLines(child, depth + 1, lines);
      }
    }
  }

  Branch root() {
    return branch(0, 0, sentence.length());
  }

  private List<Integer> children(int part) {
    return IntStream.range(0, parts.size())
        .boxed()
        .filter(i -> parts.get(i).parent() == part)
        .sorted(Comparator.comparingInt(i -> parts.get(i).begin()))
        .toList();
  }

  private Branch branch(int index, int begin, int end) {
    Parse.Part part = parts.get(index);
    List<String> words = new ArrayList<>(List.of(part.words().split(" ", -1)));
    List<Item> items = new ArrayList<>();
    int done = begin;
    for (int child : children(index)) {
      // A part that repeats another's words has none of its own to stand over.
      int from = Math.min(end, Math.max(done, parts.get(child).begin()));
      int to = Math.min(end, Math.max(from, parts.get(child).end()));
      addPhrases(index, words, done, from, items);
      items.add(branch(child, from, to));
      done = to;
    }
    addPhrases(index, words, done, end, items);
    return new Branch(index, labels[index], part.meaning(), begin == end, items);
  }

  /** Takes from the head of the part's words those that are in a gap between its arguments. */
  private void addPhrases(int part, List<String> words, int begin, int end, List<Item> items) {
    int done = Math.max(begin, parts.get(part).begin());
    while (!words.isEmpty() && done < end) {
      int at = Places.find(words.get(0), sentence.substring(done, end));
      if (at < 0) {
        break;
      }
      int start = done + at;
      done = start + words.remove(0).length();
      Arrays.fill(takers, start, done, part);
    }
    // A phrase ends where either its taker or its mark changes.
    int[] gap =
        IntStream.range(begin, end)
            .map(i -> 2 * takers[i] + (unexplained.get(i) ? 1 : 0))
            .toArray();
    for (int i = 1; i < gap.length; i++) {
      gap[i] = Character.isWhitespace(sentence.charAt(begin + i)) ? gap[i - 1] : gap[i];
    }
    for (Stretch stretch : Stretch.of(sentence.substring(begin, end), gap)) {
      if (!stretch.text().isBlank()) {
        int tag = stretch.tag();
        items.add(new Phrase(stretch.text().strip(), Math.floorDiv(tag, 2), tag % 2 != 0));
      }
    }
  }
}
