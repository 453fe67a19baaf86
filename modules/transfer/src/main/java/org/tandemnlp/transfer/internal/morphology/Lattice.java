package org.tandemnlp.transfer.internal.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.transfer.internal.feature.Features;

/** The readings of one sentence: dictionary words, numbers, names, and what is left unknown. */
final class Lattice {
  /** The weight of a name that could also be read as words of the dictionary. */
  private static final double DOUBTFUL_NAME = 0.001;

  /** A token, or a part of a contraction. */
  private record Arc(int from, int to, String word, Token token) {}

  private final Analyzer analyzer;
  private final String sentence;
  private final List<Token> tokens;
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  /** The point before each token, and the last point. */
  private final int[] points;

  private final int words;

  Lattice(Analyzer analyzer, String sentence, List<Token> tokens) {
    this.analyzer = analyzer;
    this.sentence = sentence;
    this.tokens = tokens;
    int count = tokens.size();
    while (count > 0 && tokens.get(count - 1).endsSentence()) {
      count--;
    }
    words = count;
    points = new int[tokens.size() + 1];
  }

  List<Reading> readings() {
    splitContractions();
    for (Arc arc : arcs) {
      analyzer.startingWith(arc.word).forEach(listed -> match(listed, 0, arc, arc));
    }
    readNumbers();
    readUnits();
    readCapitalizedNames();
    for (int i = 0; i < words; i++) {
      if (!isKnown(i)) {
        add(i, i + 1, Reading.UNKNOWN, 1);
      }
    }
    if (words < tokens.size()) {
      add(words, tokens.size(), Reading.END, 1);
    }
    return readings;
  }

  private void splitContractions() {
    for (int i = 0; i < words; i++) {
      Token token = tokens.get(i);
      List<List<String>> expansions = analyzer.expansions(token.text());
      int last = points[i] + 1 + expansions.stream().mapToInt(parts -> parts.size() - 1).sum();
      int inner = points[i];
      for (List<String> parts : expansions) {
        for (int part = 0; part < parts.size(); part++) {
          int from = part == 0 ? points[i] : inner;
          arcs.add(
              new Arc(from, part == parts.size() - 1 ? last : ++inner, parts.get(part), token));
        }
      }
      arcs.add(new Arc(points[i], last, token.text(), token));
      points[i + 1] = last;
    }
    Arrays.fill(points, words, points.length, points[words]);
  }

  private void match(Analyzer.Listed listed, int word, Arc first, Arc arc) {
    if (!analyzer.spells(arc.word, listed.words().get(word))) {
      return;
    }
    if (word + 1 < listed.words().size()) {
      arcs.stream().filter(a -> a.from == arc.to).forEach(a -> match(listed, word + 1, first, a));
      return;
    }
    int begin = first.token.begin();
    int end = arc.token.end();
    String text = word == 0 ? arc.word : String.join(" ", listed.words());
    readings.add(
        new Reading(
            first.from,
            arc.to,
            begin,
            end,
            text,
            listed.category(),
            listed.lemma(),
            listed.features(),
            1));
  }

  private void readNumbers() {
    for (int i = 0; i < words; i++) {
      Token token = tokens.get(i);
      if (token.isNumber()) {
        String digits = token.text().replace(" ", "");
        String kind =
            digits.endsWith("%") ? "percent" : digits.matches("(19|20)..") ? "year" : "count";
        add(i, i + 1, Reading.NUMBER, digits, Features.parse("kind=" + kind), 1);
      }
    }
  }

  /** A unit is a name, unless it is one item of the dictionary or an amount made of known words. */
  private void readUnits() {
    for (int first = 0, end = 1; first < words; first = end++) {
      int unit = tokens.get(first).unit();
      if (unit == 0) {
        continue;
      }
      while (end < words && tokens.get(end).unit() == unit) {
        end++;
      }
      int from = points[first];
      int to = points[end];
      boolean amount =
          tokens.subList(first, end).stream().anyMatch(Token::isNumber)
              && IntStream.range(first, end).allMatch(this::isKnown);
      if (!amount) {
        readings.removeIf(
            r -> (r.from() > from && r.from() < to) || (r.to() > from && r.to() < to));
        boolean listed = readings.stream().anyMatch(r -> r.from() == from && r.to() == to);
        addName(first, end, listed ? DOUBTFUL_NAME : 1);
      }
    }
  }

  /**
   * Any stretch of capitalized words may be a name; each known word in it makes that less likely.
   */
  private void readCapitalizedNames() {
    boolean[] known = new boolean[words];
    for (int i = 0; i < words; i++) {
      known[i] = isKnown(i);
    }
    // Where every word has a capital, capitals say nothing of the known ones.
    boolean telling = tokens.stream().anyMatch(t -> Character.isLowerCase(t.text().charAt(0)));
    for (int first = 0; first < words; first++) {
      double weight = 1;
      boolean evidence = false;
      for (int last = first; last < words && mayBeName(last); last++) {
        evidence |= !known[last] || (telling && last > 0);
        weight *= known[last] && !isListedName(last) ? DOUBTFUL_NAME : 1;
        if (evidence && (telling || weight == 1)) {
          addName(first, last + 1, weight);
        }
      }
    }
  }

  private boolean mayBeName(int token) {
    return tokens.get(token).isCapitalized() && tokens.get(token).unit() == 0;
  }

  private boolean isListedName(int token) {
    return analyzer.startingWith(tokens.get(token).text()).stream()
        .anyMatch(listed -> listed.words().size() == 1 && listed.category().equals(Reading.NAME));
  }

  private boolean isKnown(int token) {
    return readings.stream().anyMatch(r -> r.from() < points[token + 1] && r.to() > points[token]);
  }

  private void addName(int first, int end, double weight) {
    if (readings.stream()
        .noneMatch(
            r ->
                r.from() == points[first]
                    && r.to() == points[end]
                    && r.category().equals(Reading.NAME))) {
      add(first, end, Reading.NAME, weight);
    }
  }

  private void add(int first, int end, String category, double weight) {
    String text = sentence.substring(tokens.get(first).begin(), tokens.get(end - 1).end());
    add(first, end, category, Typography.plain(text), Features.NONE, weight);
  }

  private void add(
      int first, int end, String category, String lemma, Features features, double weight) {
    int begin = tokens.get(first).begin();
    int stop = tokens.get(end - 1).end();
    readings.add(
        new Reading(
            points[first], points[end], begin, stop, lemma, category, lemma, features, weight));
  }
}
