package org.tandemnlp.transfer.internal.grammar;

import java.util.List;
import java.util.stream.Stream;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.words.internal.PartOfSpeech;
import org.tandemnlp.words.internal.WordNet;

/** The entry that each imported word of some class gets, such as every noun for a person. */
public record Import(String category, String wordClass, Features features, List<TreePair> pairs) {
  /** The class of the proper names of places. */
  public static final String PLACE_NAME = "place-name";

  public static final List<String> CLASSES =
      Stream.concat(
              WordNet.CLASSES.stream(),
              Stream.of(PartOfSpeech.ADJECTIVE.label(), PartOfSpeech.ADVERB.label(), PLACE_NAME))
          .toList();
}
