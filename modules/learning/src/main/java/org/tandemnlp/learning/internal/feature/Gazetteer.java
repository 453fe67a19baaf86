package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.learning.internal.corpus.KeyTable;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.learning.internal.linear.FeatureVector;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Segment;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Stretch;

/**
 * The tagger's features of a stretch as a whole: that it is a mention, or that examples have it as
 * text.
 */
final class Gazetteer {
  private final List<TextPlace> places;

  /** By folded stretch, the places in which the examples have it. */
  private final KeyTable seen;

  Gazetteer(List<TextPlace> places) {
    this.places = places;
    KeyTable.Builder all = new KeyTable.Builder();
    for (int place = 0; place < places.size(); place++) {
      for (String key : places.get(place).seen().keySet()) {
        all.add(key, place);
      }
    }
    seen = all.build();
  }

  /** The stretches that have any feature. An example's own texts are left out of the counts. */
  List<Stretch> stretches(Utterance utterance, List<Segment> own) {
    Map<Span, FeatureVector> found = new LinkedHashMap<>();
    for (Mention mention : utterance.mentions()) {
      found
          .computeIfAbsent(new Span(mention.start(), mention.end()), span -> new FeatureVector())
          .add(Key.CATEGORY.get(), Name.of(mention.category()));
    }
    for (int start = 0; start < utterance.length(); start++) {
      addSeen(utterance, start, own, found);
    }
    List<Stretch> stretches = new ArrayList<>();
    found.forEach(
        (span, features) -> stretches.add(new Stretch(span.start(), span.end(), features)));
    return stretches;
  }

  private void addSeen(
      Utterance utterance, int start, List<Segment> own, Map<Span, FeatureVector> found) {
    for (int end = start + 1; end <= utterance.length(); end++) {
      Span span = new Span(start, end);
      String key = TextPlace.key(utterance, span);
      int[] labels = seen.find(key);
      if (labels == null) {
        return;
      }
      for (int label : labels) {
        TextPlace place = places.get(label);
        if (place.seen().getOrDefault(key, 0) > count(utterance, own, label, key)) {
          FeatureVector features = found.computeIfAbsent(span, s -> new FeatureVector());
          features.add(Key.SEEN_AS.get(), Name.of(place.label()));
          features.add(
              Key.SEEN_AS.get(), Name.of(Integer.toString(Math.min(3, span.length()))), 0.5);
        }
      }
    }
  }

  private int count(Utterance utterance, List<Segment> texts, int label, String key) {
    int count = 0;
    for (Segment text : texts) {
      boolean same =
          text.label() == label
              && TextPlace.key(utterance, new Span(text.start(), text.end())).equals(key);
      count += same ? 1 : 0;
    }
    return count;
  }
}
