package org.tandemnlp.transfer.internal.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.morphology.Vocabulary.Origin;

/** The readings of one sentence: words, numbers, names, marks, and what is left unknown. */
final class Lattice {
  private final Analyzer analyzer;
  private final Vocabulary vocabulary;
  private final String sentence;

  /** Without the quotation marks, and without the marks at the end. */
  private final List<Token> tokens = new ArrayList<>();

  private final List<Token> quotes = new ArrayList<>();
  private final List<Token> ending;
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  /** The point before each token, and the last point. */
  private final int[] points;

  Lattice(Analyzer analyzer, Vocabulary vocabulary, String sentence, List<Token> all) {
    this.analyzer = analyzer;
    this.vocabulary = vocabulary;
    this.sentence = sentence;
    int count = all.size();
    while (count > 0 && all.get(count - 1).endsSentence()) {
      count--;
    }
    ending = all.subList(count, all.size());
    for (Token token : all.subList(0, count)) {
      (token.isQuote() && !analyzer.lists(token.text()) ? quotes : tokens).add(token);
    }
    joinInitials();
    points = new int[tokens.size() + 1];
  }

  /** The full stop of "S. Pedro" and of "4º. lugar" ends nothing. */
  private void joinInitials() {
    for (int i = tokens.size() - 2; i > 0; i--) {
      Token word = tokens.get(i - 1);
      if (tokens.get(i).text().equals(".")
          && tokens.get(i).begin() == word.end()
          && word.text().matches("\\p{Lu}|[DS]ra?|[0-9]+[ºª]")) {
        tokens.set(
            i - 1, new Token(word.begin(), tokens.remove(i).end(), word.text() + ".", word.unit()));
      }
    }
  }

  List<Reading> readings() {
    splitContractions();
    Lookup lookup = new Lookup(analyzer, vocabulary, arcs);
    List<Reading> imported = new ArrayList<>();
    for (Arc arc : arcs) {
      List<Reading> written = lookup.written(arc);
      readings.addAll(written);
      imported.addAll(lookup.imported(arc, written));
    }
    Capitals capitals = new Capitals(analyzer, tokens, origins(imported));
    for (int i = 0; i < tokens.size(); i++) {
      for (Reading reading : imported) {
        if (reading.from() >= points[i] && reading.from() < points[i + 1]) {
          readings.add(reading.times(capitals.asWord(i)));
        }
      }
    }
    readNumbers();
    readUnits();
    for (int first = 0; first < tokens.size(); first++) {
      for (int end = first + 1; end <= tokens.size(); end++) {
        addName(first, end, capitals.asName(first, end));
      }
    }
    readMarks();
    return readings.stream().distinct().toList();
  }

  private void splitContractions() {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      List<List<String>> expansions = analyzer.expansions(token.text());
      int last = points[i] + 1 + expansions.stream().mapToInt(parts -> parts.size() - 1).sum();
      int inner = points[i];
      for (List<String> parts : expansions) {
        for (int part = 0; part < parts.size(); part++) {
          int from = part == 0 ? points[i] : inner;
          addArc(from, part == parts.size() - 1 ? last : ++inner, parts.get(part), token);
        }
      }
      addArc(points[i], last, token.text(), token);
      points[i + 1] = last;
    }
  }

  private void addArc(int from, int to, String word, Token token) {
    arcs.add(new Arc(from, to, word, token, analyzer.parse(word)));
  }

  /** For each token, the origin of the most trusted reading that lies within it and is no name. */
  private Origin[] origins(List<Reading> imported) {
    Origin[] origins = new Origin[tokens.size()];
    Arrays.setAll(
        origins,
        i ->
            readings.stream().anyMatch(r -> isWithin(r, i) && !r.is(Reading.NAME))
                ? Origin.WRITTEN
                : imported.stream()
                    .filter(r -> isWithin(r, i))
                    .map(r -> vocabulary.origin(r.category(), r.lemma()))
                    .min(Comparator.naturalOrder())
                    .orElse(Origin.NONE));
    return origins;
  }

  private boolean isWithin(Reading reading, int token) {
    return reading.from() >= points[token] && reading.to() <= points[token + 1];
  }

  private void readNumbers() {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String digits = token.text().replace(" ", "");
      if (token.isNumber()) {
        String kind =
            digits.endsWith("%") ? "percent" : digits.matches("(19|20)..") ? "year" : "count";
        add(i, i + 1, Reading.NUMBER, digits, Features.parse("kind=" + kind), 1);
      } else if (digits.matches("[0-9]+[ºª]\\.?")) {
        add(
            i,
            i + 1,
            Reading.NUMBER,
            digits.replaceAll("\\D", ""),
            Features.parse("kind=ordinal"),
            1);
      } else if (token.startsWithDigit() && !isKnown(i)) {
        add(i, i + 1, Reading.NUMBER, digits, Features.parse("kind=other"), 1);
      }
    }
  }

  /** A unit is a name, unless it is one item of the dictionary or an amount made of known words. */
  private void readUnits() {
    for (int first = 0, end = 1; first < tokens.size(); first = end++) {
      int unit = tokens.get(first).unit();
      if (unit == 0) {
        continue;
      }
      while (end < tokens.size() && tokens.get(end).unit() == unit) {
        end++;
      }
      int from = points[first];
      int to = points[end];
      boolean amount =
          tokens.subList(first, end).stream().anyMatch(Token::isNumber)
              && IntStream.range(first, end).allMatch(this::isKnown);
      if (!amount) {
        readings.removeIf(
            r ->
                (r.from() > from && r.from() < to)
                    || (r.to() > from && r.to() < to)
                    || (r.from() == from
                        && !r.is(Reading.NUMBER)
                        && vocabulary.origin(r.category(), r.lemma()) != Origin.WRITTEN));
        boolean listed = readings.stream().anyMatch(r -> r.from() == from && r.to() == to);
        addName(first, end, listed ? Capitals.DOUBTFUL_NAME : 1);
      }
    }
  }

  private void readMarks() {
    for (int i = 0; i < tokens.size(); i++) {
      if (!isKnown(i)) {
        add(i, i + 1, tokens.get(i).isBreak() ? Reading.BREAK : Reading.UNKNOWN, 1);
      }
    }
    for (Token quote : quotes) {
      int point = points[(int) tokens.stream().filter(t -> t.begin() < quote.begin()).count()];
      addMark(point, quote.begin(), quote.end(), opens(quote) ? Reading.OPENING : Reading.CLOSING);
    }
    if (!ending.isEmpty()) {
      addMark(
          points[tokens.size()],
          ending.get(0).begin(),
          ending.get(ending.size() - 1).end(),
          Reading.END);
    }
  }

  /** A straight mark opens if an even number of its kind came before it. */
  private boolean opens(Token quote) {
    return "\"'".contains(quote.text())
        ? quotes.stream()
                    .filter(q -> q.begin() < quote.begin() && q.text().equals(quote.text()))
                    .count()
                % 2
            == 0
        : "«“‘„‹".contains(quote.text());
  }

  private void addMark(int point, int begin, int end, String category) {
    String text = Typography.plain(sentence.substring(begin, end));
    readings.add(new Reading(point, point, begin, end, text, category, text, Features.NONE, 1));
  }

  private boolean isKnown(int token) {
    return readings.stream().anyMatch(r -> r.from() < points[token + 1] && r.to() > points[token]);
  }

  /** A name that the dictionary lists keeps its entry, and no name has a quotation mark inside. */
  private void addName(int first, int end, double weight) {
    if (weight > 0
        && quotes.stream()
            .noneMatch(
                q -> q.begin() > tokens.get(first).begin() && q.end() < tokens.get(end - 1).end())
        && readings.stream()
            .noneMatch(
                r -> r.from() == points[first] && r.to() == points[end] && r.is(Reading.NAME))) {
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
