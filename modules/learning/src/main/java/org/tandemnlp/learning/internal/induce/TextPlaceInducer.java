package org.tandemnlp.learning.internal.induce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.grammar.EdgeMarks;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.learning.internal.grammar.ValueSpelling;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** Finds the text places of a corpus, and how each writes its values. */
public final class TextPlaceInducer {
  /** The least share of a place's values that must stand in their sentences. */
  private static final double SPELLED = 0.5;

  /** A constant's label depends on whether the one before it is text, so it takes a few rounds. */
  private static final int ROUNDS = 4;

  /** The share of a place's values that must show a change of form, if only one does. */
  private static final double EVIDENT = 0.1;

  /** The places, and the examples with their text marked. */
  public record Result(List<TextPlace> places, List<AlignedExample> examples) {}

  private record Sighting(Utterance utterance, Span span, String content, int production) {
    String key() {
      return TextPlace.key(utterance, span);
    }
  }

  private TextPlaceInducer() {}

  public static Result induce(List<AlignedExample> examples, Language language) {
    Set<String> labels = Set.of();
    for (int round = 0; round < ROUNDS; round++) {
      Set<String> found = textLabels(examples, labels, language);
      if (found.equals(labels)) {
        break;
      }
      labels = found;
    }
    Map<String, List<Sighting>> sightings = new LinkedHashMap<>();
    List<AlignedExample> marked = new ArrayList<>();
    for (AlignedExample example : examples) {
      Map<Integer, String> own = example.literalLabels(labels::contains);
      own.values().retainAll(labels);
      List<AlignedExample.Text> texts = align(example, own, language);
      marked.add(example.withTexts(texts));
      for (AlignedExample.Text text : texts) {
        Term.Literal literal = (Term.Literal) example.tree().term(text.node());
        sightings
            .computeIfAbsent(text.label(), label -> new ArrayList<>())
            .add(
                new Sighting(
                    example.utterance(),
                    text.span(),
                    language.contentOf(literal),
                    literal.production().id()));
      }
    }
    return new Result(
        sightings.entrySet().stream().map(one -> place(one.getKey(), one.getValue())).toList(),
        marked);
  }

  private static Set<String> textLabels(
      List<AlignedExample> examples, Set<String> known, Language language) {
    Counter<String> all = new Counter<>();
    Counter<String> spelled = new Counter<>();
    Counter<List<String>> values = new Counter<>();
    for (AlignedExample example : examples) {
      TextAligner aligner = new TextAligner(example.utterance());
      example
          .literalLabels(known::contains)
          .forEach(
              (node, label) -> {
                all.add(label);
                values.add(List.of(label, content(example, node, language)));
                if (!aligner.find(content(example, node, language)).isEmpty()) {
                  spelled.add(label);
                }
              });
    }
    Set<String> open =
        values.atLeast(1).stream()
            .filter(value -> values.of(value) == 1)
            .map(value -> value.get(0))
            .collect(Collectors.toSet());
    // Where every value recurs and other words often say them, they are a closed set of constants.
    return spelled.atLeast(1).stream()
        .filter(label -> open.contains(label) || spelled.of(label) >= (1 - EVIDENT) * all.of(label))
        .filter(label -> spelled.of(label) >= SPELLED * all.of(label))
        .collect(Collectors.toSet());
  }

  private static String content(AlignedExample example, int node, Language language) {
    return language.contentOf((Term.Literal) example.tree().term(node));
  }

  private static List<AlignedExample.Text> align(
      AlignedExample example, Map<Integer, String> labels, Language language) {
    List<Integer> nodes = List.copyOf(labels.keySet());
    @Nullable Span[] spans =
        new TextAligner(example.utterance())
            .align(
                nodes.stream().map(node -> content(example, node, language)).toList(),
                example.wordsOfValues());
    List<AlignedExample.Text> texts = new ArrayList<>();
    for (int i = 0; i < spans.length; i++) {
      Span span = spans[i];
      if (span != null) {
        texts.add(
            new AlignedExample.Text(
                nodes.get(i), span, Objects.requireNonNull(labels.get(nodes.get(i)))));
      }
    }
    return texts;
  }

  private static TextPlace place(String label, List<Sighting> sightings) {
    EdgeMarks marks = marks(sightings);
    ValueSpelling spelling = spelling(sightings, marks);
    Predicate<Sighting> regular =
        one -> spelling.apply(marks.written(one.utterance, one.span)).equals(one.content);
    // Where values are often not as written, they come from a list, whose forms are kept.
    boolean listed =
        sightings.stream().filter(regular.negate()).count() > EVIDENT * sightings.size();
    Map<String, String> forms = new TreeMap<>();
    Map<String, Integer> seen = new TreeMap<>();
    Map<String, Set<String>> contents =
        sightings.stream()
            .collect(
                Collectors.groupingBy(
                    Sighting::key, Collectors.mapping(Sighting::content, Collectors.toSet())));
    for (Sighting one : sightings) {
      seen.merge(one.key(), 1, Integer::sum);
      if (listed || (!regular.test(one) && Set.of(one.content).equals(contents.get(one.key())))) {
        forms.putIfAbsent(one.key(), one.content);
      }
    }
    return new TextPlace(
        label,
        sightings.stream().map(Sighting::production).distinct().toList(),
        marks,
        spelling,
        forms,
        seen);
  }

  /** The plainest spelling, unless another gives clearly more of the values. */
  private static ValueSpelling spelling(List<Sighting> sightings, EdgeMarks marks) {
    Set<List<String>> pairs = new LinkedHashSet<>();
    Set<String> endings = new LinkedHashSet<>(List.of(""));
    for (Sighting one : sightings) {
      String written = marks.written(one.utterance, one.span);
      pairs.add(List.of(written, one.content));
      int lacking =
          TextAligner.letters(written).length() - TextAligner.letters(one.content).length();
      endings.add(
          written.substring(written.length() - Math.max(0, Math.min(written.length(), lacking))));
    }
    ValueSpelling best = ValueSpelling.AS_WRITTEN;
    long most = explained(best, pairs);
    for (String ending : endings) {
      for (ValueSpelling.Casing casing : ValueSpelling.Casing.values()) {
        ValueSpelling spelling = new ValueSpelling(casing, ending);
        long gain = explained(spelling, pairs) - most;
        if (gain >= 2 || gain >= EVIDENT * pairs.size()) {
          best = spelling;
          most += gain;
        }
      }
    }
    return best;
  }

  private static long explained(ValueSpelling spelling, Set<List<String>> pairs) {
    return pairs.stream().filter(pair -> spelling.apply(pair.get(0)).equals(pair.get(1))).count();
  }

  /** A mark is taken if the values take it more often than they leave it. */
  private static EdgeMarks marks(List<Sighting> sightings) {
    Map<String, Integer> leading = new TreeMap<>();
    Map<String, Integer> trailing = new TreeMap<>();
    for (Sighting one : sightings) {
      String written = one.utterance.written(one.span.start(), one.span.end());
      int at = one.content.indexOf(written);
      int before = Math.max(0, at);
      vote(EdgeMarks.before(one.utterance, one.span), before, leading);
      vote(
          EdgeMarks.after(one.utterance, one.span),
          at < 0 ? 0 : one.content.length() - before - written.length(),
          trailing);
    }
    return new EdgeMarks(
        elect(EdgeMarks.USUAL.leading(), leading), elect(EdgeMarks.USUAL.trailing(), trailing));
  }

  /** Counts for the marks that lie within some characters of the words, and against the next. */
  private static void vote(List<String> marks, int characters, Map<String, Integer> votes) {
    int left = characters;
    for (int i = 0; i < marks.size() && left >= 0; i++) {
      left -= marks.get(i).length();
      votes.merge(marks.get(i), left >= 0 ? 1 : -1, Integer::sum);
    }
  }

  private static Set<String> elect(Set<String> usual, Map<String, Integer> votes) {
    Set<String> taken = new TreeSet<>(usual);
    taken.removeIf(mark -> votes.getOrDefault(mark, 0) < 0);
    votes.keySet().stream().filter(mark -> votes.getOrDefault(mark, 0) > 0).forEach(taken::add);
    return taken;
  }
}
