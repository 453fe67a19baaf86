package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.Map;
import opennlp.tools.stemmer.snowball.SnowballStemmer;
import opennlp.tools.stemmer.snowball.SnowballStemmer.ALGORITHM;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.Languages;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.Span;

/**
 * Gives each word that has no stem its Snowball stem. In a language that Snowball lacks, the stem
 * is the word in lower case.
 */
@ResourceMetaData(name = "Tandem Stemmer")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem"})
public final class Stemmer extends FrontStage {
  private static final int MAX_REMEMBERED = 50_000;

  /** The Snowball stemmers are slow beside a look-up, and a domain has few words. */
  private final Map<String, String> remembered = new HashMap<>();

  private String snowballLanguage = "";
  private @Nullable SnowballStemmer snowball;

  @Override
  protected void annotate(Document document) {
    use(document.language());
    Layer<Stem> stems = document.layer(Stem.class);
    for (Sentence sentence : sentences(document)) {
      for (Span word : document.words(sentence)) {
        if (stems.at(word) == null) {
          Stem stem = new Stem(document.jcas(), word.begin(), word.end());
          stem.setValue(stem(word.folded()));
          stem.addToIndexes();
          Token token = document.tokens().at(word);
          if (token != null && token.getStem() == null) {
            token.setStem(stem);
          }
        }
      }
    }
  }

  private void use(String wanted) {
    if (!wanted.equals(snowballLanguage)) {
      snowballLanguage = wanted;
      ALGORITHM algorithm = algorithm(Languages.base(wanted));
      snowball = algorithm == null ? null : new SnowballStemmer(algorithm);
      remembered.clear();
    }
  }

  private String stem(String word) {
    if (snowball == null || word.isEmpty() || !Character.isLetter(word.charAt(0))) {
      return word;
    }
    String stem = remembered.get(word);
    if (stem == null) {
      if (remembered.size() == MAX_REMEMBERED) {
        remembered.clear();
      }
      stem = snowball.stem(word).toString();
      remembered.put(word, stem);
    }
    return stem.isEmpty() ? word : stem;
  }

  private static @Nullable ALGORITHM algorithm(String language) {
    return switch (language) {
      case "ar" -> ALGORITHM.ARABIC;
      case "ca" -> ALGORITHM.CATALAN;
      case "da" -> ALGORITHM.DANISH;
      case "de" -> ALGORITHM.GERMAN;
      case "el" -> ALGORITHM.GREEK;
      case "en" -> ALGORITHM.ENGLISH;
      case "es" -> ALGORITHM.SPANISH;
      case "fi" -> ALGORITHM.FINNISH;
      case "fr" -> ALGORITHM.FRENCH;
      case "ga" -> ALGORITHM.IRISH;
      case "hu" -> ALGORITHM.HUNGARIAN;
      case "id" -> ALGORITHM.INDONESIAN;
      case "it" -> ALGORITHM.ITALIAN;
      case "nb", "nn", "no" -> ALGORITHM.NORWEGIAN;
      case "nl" -> ALGORITHM.DUTCH;
      case "pt" -> ALGORITHM.PORTUGUESE;
      case "ro" -> ALGORITHM.ROMANIAN;
      case "ru" -> ALGORITHM.RUSSIAN;
      case "sv" -> ALGORITHM.SWEDISH;
      case "tr" -> ALGORITHM.TURKISH;
      default -> null;
    };
  }
}
