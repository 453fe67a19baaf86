package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.FirstPass;
import org.tandemnlp.learning.internal.feature.FirstPass.Observation;
import org.tandemnlp.learning.internal.feature.Proposals;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.linear.Classes;
import org.tandemnlp.learning.internal.linear.Classifier;
import org.tandemnlp.learning.internal.linear.Schedule;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Segment;
import org.tandemnlp.mrl.internal.Term;

/**
 * Trains one first pass without each fold. An example's proposals come from the one that never saw
 * it, or the forest would learn to trust them too much. The model gets their mean.
 */
final class FirstPassTrainer {
  private static final Schedule CLASSIFYING =
      new Schedule(8, /* rate= */ 0.3, /* denseRate= */ 0.3, /* dropout= */ 0.3);
  private static final Schedule TAGGING =
      new Schedule(6, /* rate= */ 0.2, /* denseRate= */ 0.4, /* dropout= */ 0.2);

  /** An example as the first pass sees it, with what it should find. */
  private record Target(
      Observation observation, int root, List<Integer> atoms, List<Segment> segments) {}

  private final Cooccurrences cooccurrences;
  private final List<TextPlace> places;
  private final int dimensions;
  private final Map<Integer, Integer> roots = new LinkedHashMap<>();
  private final List<List<String>> rootAttributes = new ArrayList<>();
  private final Map<Integer, Integer> atoms = new LinkedHashMap<>();
  private final List<Target> targets = new ArrayList<>();
  private final List<FirstPass> byFold;
  private final Folds folds;

  FirstPassTrainer(List<AlignedExample> examples, FeatureExtractor extractor, Folds folds) {
    this.folds = folds;
    cooccurrences = extractor.cooccurrences();
    places = extractor.grammar().inventory().texts();
    dimensions = extractor.thesaurus().vectors().dimensions();
    List<String> labels = places.stream().map(TextPlace::label).toList();
    for (AlignedExample example : examples) {
      List<Segment> segments =
          example.texts().stream()
              .map(
                  text ->
                      new Segment(
                          text.span().start(), text.span().end(), labels.indexOf(text.label())))
              .toList();
      @Nullable Term[] fragments = example.fragments();
      targets.add(
          new Target(
              extractor.firstPassFeatures().observe(example.utterance(), segments, true),
              root(fragments[0]),
              atoms(fragments),
              segments));
    }
    List<Classifier> rootModels = folds.each(this::trainRoot);
    List<double[]> rootChances =
        IntStream.range(0, targets.size())
            .mapToObj(
                i -> rootModels.get(folds.of(i)).chances(targets.get(i).observation.sentence()))
            .toList();
    byFold =
        folds.each(
            fold ->
                new FirstPass(
                    List.copyOf(roots.keySet()),
                    rootModels.get(fold),
                    List.copyOf(atoms.keySet()),
                    trainOccurrence(fold),
                    trainTagger(fold, rootChances)));
  }

  /** The class of a root fragment; -1 if a value is the whole meaning. */
  private int root(@Nullable Term fragment) {
    if (fragment == null) {
      return -1;
    }
    String shape = Fragments.shape(fragment);
    return roots.computeIfAbsent(
        cooccurrences.index(shape),
        concept -> {
          List<String> attributes = new ArrayList<>(List.of(shape));
          Fragments.atoms(fragment).forEach(atom -> attributes.add(Cooccurrences.atom(atom)));
          rootAttributes.add(attributes);
          return roots.size();
        });
  }

  private List<Integer> atoms(@Nullable Term[] fragments) {
    return Stream.of(fragments)
        .filter(Objects::nonNull)
        .flatMap(fragment -> Fragments.atoms(fragment).stream())
        .distinct()
        .map(
            atom ->
                atoms.computeIfAbsent(
                    cooccurrences.index(Cooccurrences.atom(atom)), concept -> atoms.size()))
        .toList();
  }

  private Classifier trainRoot(int fold) {
    Classifier classifier = Classifier.multinomial(sharing(rootAttributes), dimensions);
    classifier.train(
        folds
            .without(fold)
            .mapToObj(targets::get)
            .filter(target -> target.root >= 0)
            .map(
                target ->
                    new Classifier.Example(target.observation.sentence(), List.of(target.root)))
            .toList(),
        CLASSIFYING,
        fold);
    return classifier;
  }

  /** Classes with some attributes. Attributes that belong to just the same classes are one. */
  private static Classes sharing(List<List<String>> attributes) {
    Map<String, List<Integer>> owners = new HashMap<>();
    for (int i = 0; i < attributes.size(); i++) {
      for (String attribute : attributes.get(i)) {
        owners.computeIfAbsent(attribute, key -> new ArrayList<>()).add(i);
      }
    }
    return new Classes(
        attributes.stream().map(own -> own.stream().map(owners::get).distinct().toList()).toList());
  }

  private Classifier trainOccurrence(int fold) {
    Classifier classifier =
        Classifier.multilabel(
            new Classes(atoms.keySet().stream().map(List::of).toList()), dimensions);
    classifier.train(
        folds
            .without(fold)
            .mapToObj(targets::get)
            .map(target -> new Classifier.Example(target.observation.sentence(), target.atoms))
            .toList(),
        CLASSIFYING,
        fold);
    return classifier;
  }

  private SemiMarkovCrf trainTagger(int fold, List<double[]> rootChances) {
    SemiMarkovCrf tagger =
        SemiMarkovCrf.untrained(
            sharing(places.stream().map(FirstPassTrainer::attributes).toList()), dimensions);
    List<SemiMarkovCrf.Example> examples = new ArrayList<>();
    for (int i : folds.without(fold).toArray()) {
      SemiMarkovCrf.Input words = targets.get(i).observation.words();
      if (words != null) {

        examples.add(
            new SemiMarkovCrf.Example(
                FirstPass.withRoots(words, rootChances.get(i)), targets.get(i).segments));
      }
    }
    tagger.train(examples, TAGGING, fold);
    return tagger;
  }

  /**
   * A text place shares weights with all others, and with those whose labels have a word of its
   * own.
   */
  private static List<String> attributes(TextPlace place) {
    List<String> attributes = new ArrayList<>(List.of(place.category(), ""));
    attributes.addAll(Fragments.pieces(place.label()));
    return attributes;
  }

  /** The proposals for an example, from the first pass that never saw it. */
  Proposals heldOut(int example) {
    return byFold
        .get(folds.of(example))
        .propose(targets.get(example).observation, cooccurrences.concepts().size());
  }

  List<Segment> segments(int example) {
    return targets.get(example).segments;
  }

  FirstPass without(int fold) {
    return byFold.get(fold);
  }

  FirstPass mean() {
    return FirstPass.mean(byFold);
  }
}
