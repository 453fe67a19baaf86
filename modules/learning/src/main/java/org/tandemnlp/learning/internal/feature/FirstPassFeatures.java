package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Stems;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.learning.internal.linear.FeatureVector;
import org.tandemnlp.learning.internal.linear.Matrix;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;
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

  private static final int MOST_REMEMBERED = 4000;

  private static final Name FARTHER_AFTER = Key.AFTER.get().and(Key.FARTHER.get());
  private static final Name FARTHER_BEFORE = Key.BEFORE.get().and(Key.FARTHER.get());

  /** All that decides the view of a word. */
  private record Occurrence(
      String written,
      String form,
      String stem,
      List<String> categories,
      List<String> tags,
      boolean isExample) {}

  /**
   * What features know a word by.
   *
   * @param alone the features that look at no other word
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record View(
      Name stem, Name general, Name shape, Name rarity, float[] vector, Alone alone) {}

  /**
   * A word's own features: in the sentence, at a segment's edge, just beyond that, and within a
   * segment.
   */
  private record Alone(
      FeatureVector inSentence, FeatureVector atEdge, FeatureVector beyond, FeatureVector inside) {}

  private final Map<Occurrence, View> views = new ConcurrentHashMap<>();
  private final List<TextPlace> places;
  private final Cooccurrences cooccurrences;
  private final WordVectors vectors;
  private final Denials denials;
  private final Thesaurus thesaurus;
  private final View edge;

  private final Gazetteer gazetteer;

  public FirstPassFeatures(
      List<TextPlace> places, Cooccurrences cooccurrences, Thesaurus thesaurus, Denials denials) {
    this.denials = denials;
    this.cooccurrences = cooccurrences;
    this.places = places;
    this.thesaurus = thesaurus;
    vectors = thesaurus.vectors();
    Name name = Key.EDGE.get();
    float[] nowhere = new float[vectors.dimensions()];
    FeatureVector none = new FeatureVector();
    edge =
        new View(
            name,
            name,
            name,
            name,
            nowhere,
            new Alone(none, none, beyond(name, name, List.of(), nowhere), none));
    gazetteer = new Gazetteer(places);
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
    if (views.size() > MOST_REMEMBERED) {
      views.clear();
    }
    for (int position = 0; position < stems.length; position++) {
      Word word = utterance.words().get(position);
      Occurrence key =
          new Occurrence(
              utterance.written(position, position + 1),
              word.form(),
              stems[position],
              categories(utterance, position),
              word.tags(),
              isExample);
      words.add(views.computeIfAbsent(key, this::view));
    }
    words.addAll(List.of(edge, edge));
    return words;
  }

  private static List<String> categories(Utterance utterance, int position) {
    List<String> categories = new ArrayList<>(0);
    for (Mention mention : utterance.mentions()) {
      if (mention.start() <= position
          && position < mention.end()
          && !categories.contains(mention.category())) {
        categories.add(mention.category());
      }
    }
    return categories;
  }

  private View view(Occurrence word) {
    Name form = Name.of(word.form);
    Name stem = Name.of(word.stem);
    Name prefix = Name.of(word.form.substring(0, Math.min(AFFIX + 1, word.form.length())));
    Name suffix = Name.of(word.form.substring(Math.max(0, word.form.length() - AFFIX)));
    Name shape = Name.of(shape(word.written));
    Name rarity = rarity(word.stem, word.isExample);
    float[] vector = WordVectors.scaled(vectors.of(word.written), VECTOR_LENGTH);

    FeatureVector kinds = kinds(word);
    FeatureVector inSentence = kinds.copy();
    inSentence.add(Key.STEM.get(), stem);
    inSentence.add(Key.FORM.get(), form, SPELLING_VALUE);
    inSentence.add(Key.PREFIX.get(), prefix, SPELLING_VALUE);
    inSentence.add(Key.SUFFIX.get(), suffix, SUFFIX_VALUE);

    FeatureVector atEdge = new FeatureVector();
    atEdge.add(Key.BIAS.get());
    atEdge.add(Key.STEM.get(), stem);
    atEdge.add(Key.SUFFIX.get(), suffix);
    addTags(Key.TAG.get(), word.tags, atEdge);

    FeatureVector inside = kinds.copy();
    inside.add(Key.BIAS.get());
    inside.add(Key.FORM.get(), form);
    inside.add(Key.STEM.get(), stem);
    inside.add(Key.PREFIX.get(), prefix);
    inside.add(Key.SUFFIX.get(), suffix);
    inside.add(Key.SHAPE.get(), shape);
    inside.add(rarity, shape);
    inside.setDense(vector);

    Name general =
        word.categories.isEmpty() ? stem : Name.of("<" + String.join("|", word.categories) + ">");
    return new View(
        stem,
        general,
        shape,
        rarity,
        vector,
        new Alone(inSentence, atEdge, beyond(stem, suffix, word.tags, vector), inside));
  }

  private static FeatureVector beyond(Name stem, Name suffix, List<String> tags, float[] vector) {
    FeatureVector features = new FeatureVector();
    features.add(Key.NEXT.get(), stem);
    features.add(Key.NEXT.get().and(Key.SUFFIX.get()), suffix);
    addTags(Key.NEXT.get().and(Key.TAG.get()), tags, features);
    features.setDense(WordVectors.scaled(vector, NEIGHBOR_VECTOR_LENGTH));
    return features;
  }

  /**
   * What a word is one of. It also borrows from the known words of like meaning, the more the
   * nearer they are.
   */
  private FeatureVector kinds(Occurrence word) {
    FeatureVector features = new FeatureVector();
    for (Thesaurus.Synonym near : thesaurus.nearest(word.form)) {
      if (!near.stem().equals(word.stem) && near.similarity() > UNRELATED) {
        features.add(
            Key.STEM.get(), Name.of(near.stem()), SYNONYM_VALUE * (near.similarity() - UNRELATED));
      }
    }
    addTags(Key.TAG.get(), word.tags, features);
    word.categories.forEach(category -> features.add(Key.CATEGORY.get(), Name.of(category)));
    return features;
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
        features.share(word.alone.inSentence);
        if (denied.get(i - 2)) {
          features.add(Key.DENIED.get(), word.stem, DENIED_VALUE);
        }
        for (int before = Math.max(2, i - PAIR_DISTANCE); before < i; before++) {
          features.add(Key.NEAR.get().and(words.get(before).general), second, NEAR_VALUE);
        }
        Matrix.addScaled(word.vector, 1, mean);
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
    return new SemiMarkovCrf.Input(first, inside, last, gazetteer.stretches(utterance, own));
  }

  /** The features of a segment's first or last word, with the two words beyond it. */
  private static FeatureVector boundary(View word, View next, View farther, Name marks) {
    FeatureVector features = new FeatureVector();
    features.share(word.alone.atEdge);
    features.share(next.alone.beyond);
    features.add(Key.SHAPE.get().and(word.shape), next.shape);
    features.add(word.rarity, next.rarity);
    features.add(Key.MARKS.get(), marks);

    features.add(Key.FARTHER.get(), farther.stem);
    features.add(Key.PAIR.get().and(word.general), next.general);
    features.add(Key.FARTHER.get().and(next.general), farther.general);

    return features;
  }

  /** The features of a word in a segment. It is the middle one of five. */
  private static FeatureVector inside(List<View> window, Name marks) {

    FeatureVector features = new FeatureVector();
    features.share(window.get(2).alone.inside);
    features.add(Key.MARKS.get(), marks);

    features.add(Key.AFTER.get(), window.get(1).stem, NEIGHBOR_VALUE);
    features.add(Key.BEFORE.get(), window.get(3).stem, NEIGHBOR_VALUE);
    features.add(FARTHER_AFTER, window.get(0).stem, FARTHER_VALUE);
    features.add(FARTHER_BEFORE, window.get(4).stem, FARTHER_VALUE);

    return features;
  }

  private static void addTags(Name key, List<String> tags, FeatureVector features) {
    for (String tag : tags) {
      features.add(key, Name.of(tag), TAG_VALUE);
    }
  }
}
