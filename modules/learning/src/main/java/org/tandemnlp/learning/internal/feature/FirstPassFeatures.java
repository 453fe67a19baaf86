package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Stems;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.learning.internal.linear.FeatureVector;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Stretch;
import org.tandemnlp.learning.internal.vectors.Thesaurus;
import org.tandemnlp.learning.internal.vectors.WordVectors;

/** The features that the {@link FirstPass} sees. They read the words as written. */
public final class FirstPassFeatures {
  /** How far apart two words may stand and still act together, as "not" and "well" do. */
  private static final int PAIR_DISTANCE = 3;

  private static final int AFFIX = 3;

  // A feature with a smaller value learns more slowly, and so is trusted less.
  private static final double DENIED_VALUE = 2;
  private static final double SYNONYM_VALUE = 1;

  /** The cosine up to which two words have nothing to do with each other. */
  private static final double UNRELATED = 0.3;

  private static final double PAIR_VALUE = 0.6;
  private static final double NEAR_VALUE = 0.4;
  private static final double SPELLING_VALUE = 0.5;
  private static final double SUFFIX_VALUE = 0.3;
  private static final double TAG_VALUE = 0.5;
  private static final double NEIGHBOR_VALUE = 0.7;
  private static final double FARTHER_VALUE = 0.5;
  private static final double VECTOR_LENGTH = 3;
  private static final double NEIGHBOR_VECTOR_LENGTH = 2;

  /** What features know a word by. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record View(
      Name form,
      Name stem,
      Name general,
      Name shape,
      Name rarity,
      Name prefix,
      Name suffix,
      List<String> categories,
      List<Name> tags,
      List<Thesaurus.Synonym> synonyms,
      float[] vector) {}

  private final List<TextPlace> places;
  private final Cooccurrences cooccurrences;
  private final WordVectors vectors;
  private final Denials denials;
  private final Thesaurus thesaurus;
  private final View edge;

  /** By folded stretch, the places in which the examples have it. */
  private final Map<String, List<TextPlace>> gazetteer = new HashMap<>();

  private final int longestSeen;

  public FirstPassFeatures(
      List<TextPlace> places, Cooccurrences cooccurrences, Thesaurus thesaurus, Denials denials) {
    this.denials = denials;
    this.cooccurrences = cooccurrences;
    this.places = places;
    this.thesaurus = thesaurus;
    vectors = thesaurus.vectors();
    Name name = Key.EDGE.get();
    edge =
        new View(
            name,
            name,
            name,
            name,
            name,
            name,
            name,
            List.of(),
            List.of(),
            List.of(),
            new float[vectors.dimensions()]);
    places.forEach(
        place ->
            place
                .seen()
                .keySet()
                .forEach(key -> gazetteer.computeIfAbsent(key, k -> new ArrayList<>()).add(place)));
    longestSeen = gazetteer.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  /**
   * Observes a sentence.
   *
   * @param own if it is one of the examples, its texts, which are left out of the counts
   */
  public FirstPass.Observation observe(
      Utterance utterance, List<SemiMarkovCrf.Segment> own, boolean isExample) {
    List<View> words = views(utterance, isExample);
    return new FirstPass.Observation(
        sentence(words, denials.scope(utterance)),
        places.isEmpty() ? null : tagging(utterance, words, own));
  }

  private List<View> views(Utterance utterance, boolean isExample) {
    List<View> words = new ArrayList<>(List.of(edge, edge));
    String[] stems = Stems.of(utterance);
    IntStream.range(0, utterance.length())
        .forEach(word -> words.add(view(utterance, word, stems[word], isExample)));
    words.addAll(List.of(edge, edge));
    return words;
  }

  private View view(Utterance utterance, int position, String stem, boolean isExample) {
    String form = utterance.words().get(position).form();
    String written = utterance.written(position, position + 1);
    List<String> categories = new ArrayList<>();
    String general = stem;
    for (Mention mention : utterance.mentions()) {
      if (mention.start() <= position
          && position < mention.end()
          && !categories.contains(mention.category())) {
        categories.add(mention.category());
      }
    }
    if (!categories.isEmpty()) {
      general = "<" + String.join("|", categories) + ">";
    }
    return new View(
        Name.of(form),
        Name.of(stem),
        Name.of(general),
        Name.of(shape(written)),
        rarity(stem, isExample),
        Name.of(form.substring(0, Math.min(AFFIX + 1, form.length()))),
        Name.of(form.substring(Math.max(0, form.length() - AFFIX))),
        categories,
        utterance.words().get(position).tags().stream().map(Name::of).toList(),
        thesaurus.nearest(form).stream()
            .filter(near -> !near.stem().equals(stem) && near.similarity() > UNRELATED)
            .toList(),
        vectors.of(written));
  }

  /** How well the other examples know a word. */
  private Name rarity(String stem, boolean isExample) {
    int count = cooccurrences.row(stem, null).sentences() - (isExample ? 1 : 0);
    return Key.RARITY.with(count <= 0 ? 0 : count <= 2 ? 1 : count <= 8 ? 2 : 3);
  }

  /** A word's kinds of character, without repeats: "McCoy2" is {@code XxXx9}. */
  private static String shape(String written) {
    StringBuilder shape = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      char kind =
          Character.isUpperCase(c)
              ? 'X'
              : Character.isLetter(c) ? 'x' : Character.isDigit(c) ? '9' : c;
      if (shape.isEmpty() || shape.charAt(shape.length() - 1) != kind) {
        shape.append(kind);
      }
    }
    return shape.toString();
  }

  /** The features of a sentence as a whole. */
  public FeatureVector sentence(Utterance utterance) {
    return sentence(views(utterance, false), denials.scope(utterance));
  }

  /** The list has two edges at either end. */
  private FeatureVector sentence(List<View> words, BitSet denied) {
    FeatureVector features = new FeatureVector();
    features.add(Key.BIAS.get());
    float[] mean = new float[vectors.dimensions()];
    int last = words.size() - 2;

    for (int i = 2; i <= last; i++) {
      View word = words.get(i);
      // Pairs do not mean after a denial what they do elsewhere.
      Name second = denied.get(i - 2) ? Key.DENIED.get().and(word.general) : word.general;
      features.add(Key.PAIR.get().and(words.get(i - 1).general), second, PAIR_VALUE);
      if (i < last) {
        features.add(Key.STEM.get(), word.stem);
        features.add(Key.FORM.get(), word.form, SPELLING_VALUE);
        features.add(Key.PREFIX.get(), word.prefix, SPELLING_VALUE);
        features.add(Key.SUFFIX.get(), word.suffix, SUFFIX_VALUE);
        if (denied.get(i - 2)) {
          features.add(Key.DENIED.get(), word.stem, DENIED_VALUE);
        }
        addSynonyms(word, features);
        addTags(Key.TAG.get(), word, features);
        word.categories.forEach(category -> features.add(Key.CATEGORY.get(), Name.of(category)));
        for (int before = Math.max(2, i - PAIR_DISTANCE); before < i; before++) {
          features.add(Key.NEAR.get().and(words.get(before).general), second, NEAR_VALUE);
        }
        for (int d = 0; d < mean.length; d++) {
          mean[d] += word.vector[d];
        }
      }
    }
    features.setDense(WordVectors.scaled(mean, VECTOR_LENGTH));
    return features;
  }

  private SemiMarkovCrf.Input tagging(
      Utterance utterance, List<View> words, List<SemiMarkovCrf.Segment> own) {
    List<FeatureVector> first = new ArrayList<>();
    List<FeatureVector> inside = new ArrayList<>();
    List<FeatureVector> last = new ArrayList<>();
    for (int position = 0; position < utterance.length(); position++) {
      int i = position + 2;
      Name before = Name.of(utterance.between(position).strip());
      Name after = Name.of(utterance.between(position + 1).strip());
      first.add(boundary(words.get(i), words.get(i - 1), words.get(i - 2), before));
      inside.add(inside(words.subList(i - 2, i + 3), before));
      last.add(boundary(words.get(i), words.get(i + 1), words.get(i + 2), after));
    }
    return new SemiMarkovCrf.Input(first, inside, last, stretches(utterance, own));
  }

  /** The features of a segment's first or last word, with the two words beyond it. */
  private static FeatureVector boundary(View word, View next, View farther, Name marks) {
    FeatureVector features = new FeatureVector();
    features.add(Key.BIAS.get());
    features.add(Key.STEM.get(), word.stem);
    features.add(Key.SUFFIX.get(), word.suffix);
    features.add(Key.SHAPE.get().and(word.shape), next.shape);
    features.add(word.rarity, next.rarity);
    features.add(Key.MARKS.get(), marks);
    features.add(Key.NEXT.get(), next.stem);
    addTags(Key.TAG.get(), word, features);
    addTags(Key.NEXT.get().and(Key.TAG.get()), next, features);
    features.add(Key.NEXT.get().and(Key.SUFFIX.get()), next.suffix);
    features.add(Key.FARTHER.get(), farther.stem);
    features.add(Key.PAIR.get().and(word.general), next.general);
    features.add(Key.FARTHER.get().and(next.general), farther.general);
    features.setDense(WordVectors.scaled(next.vector, NEIGHBOR_VECTOR_LENGTH));
    return features;
  }

  /** The features of a word in a segment. It is the middle one of five. */
  private static FeatureVector inside(List<View> window, Name marks) {
    View word = window.get(2);
    FeatureVector features = new FeatureVector();
    features.add(Key.BIAS.get());
    features.add(Key.FORM.get(), word.form);
    features.add(Key.STEM.get(), word.stem);
    features.add(Key.PREFIX.get(), word.prefix);
    features.add(Key.SUFFIX.get(), word.suffix);
    features.add(Key.SHAPE.get(), word.shape);
    addSynonyms(word, features);
    addTags(Key.TAG.get(), word, features);
    features.add(word.rarity, word.shape);
    features.add(Key.MARKS.get(), marks);
    word.categories.forEach(category -> features.add(Key.CATEGORY.get(), Name.of(category)));

    features.add(Key.AFTER.get(), window.get(1).stem, NEIGHBOR_VALUE);
    features.add(Key.BEFORE.get(), window.get(3).stem, NEIGHBOR_VALUE);
    features.add(Key.AFTER.get().and(Key.FARTHER.get()), window.get(0).stem, FARTHER_VALUE);
    features.add(Key.BEFORE.get().and(Key.FARTHER.get()), window.get(4).stem, FARTHER_VALUE);
    features.setDense(WordVectors.scaled(word.vector, VECTOR_LENGTH));
    return features;
  }

  private static void addTags(Name key, View word, FeatureVector features) {
    for (Name tag : word.tags) {
      features.add(key, tag, TAG_VALUE);
    }
  }

  /** A word borrows from the known words of like meaning, the more the nearer they are. */
  private static void addSynonyms(View word, FeatureVector features) {
    word.synonyms.forEach(
        near ->
            features.add(
                Key.STEM.get(),
                Name.of(near.stem()),
                SYNONYM_VALUE * (near.similarity() - UNRELATED)));
  }

  /** The stretches that are mentions, or that other examples have as text. */
  private List<Stretch> stretches(Utterance utterance, List<SemiMarkovCrf.Segment> own) {
    Map<Span, FeatureVector> found = new LinkedHashMap<>();
    for (Mention mention : utterance.mentions()) {
      found
          .computeIfAbsent(new Span(mention.start(), mention.end()), span -> new FeatureVector())
          .add(Key.CATEGORY.get(), Name.of(mention.category()));
    }
    List<List<String>> left =
        own.stream()
            .map(
                text ->
                    List.of(
                        places.get(text.label()).label(),
                        TextPlace.key(utterance, new Span(text.start(), text.end()))))
            .toList();
    for (int start = 0; start < utterance.length(); start++) {
      String key = "";
      for (int end = start + 1; end <= utterance.length() && key.length() < longestSeen; end++) {
        Span span = new Span(start, end);
        key = TextPlace.key(utterance, span);
        for (TextPlace place : gazetteer.getOrDefault(key, List.of())) {
          if (place.seen().getOrDefault(key, 0)
              > Collections.frequency(left, List.of(place.label(), key))) {
            FeatureVector features = found.computeIfAbsent(span, s -> new FeatureVector());
            features.add(Key.SEEN_AS.get(), Name.of(place.label()));
            features.add(
                Key.SEEN_AS.get(), Name.of(Integer.toString(Math.min(3, span.length()))), 0.5);
          }
        }
      }
    }
    return found.entrySet().stream()
        .map(one -> new Stretch(one.getKey().start(), one.getKey().end(), one.getValue()))
        .toList();
  }
}
