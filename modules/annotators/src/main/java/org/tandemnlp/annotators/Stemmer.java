package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.annotators.internal.text.Spelling;

/**
 * Gives each word that has no stem its Snowball stem. In a language that Snowball lacks, the stem
 * is the word in lower case.
 */
@ResourceMetaData(name = "Tandem Stemmer")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem"})
public final class Stemmer extends FrontStage {
  private static final Pattern DOTLESS = Pattern.compile("(?i)(tr|az)(-.*)?");

  private final Map<String, Stems> byLanguage = new HashMap<>();

  /**
   * From version 2, an English contraction has the stem of its full form; see also {@link
   * #spelling}.
   */
  @Override
  protected int latestVersion() {
    return 2;
  }

  @Override
  protected void annotate(Document document) {
    Stems snowball = byLanguage.computeIfAbsent(document.language(), Stems::new);
    boolean expands = version() > 1 && LanguageTags.base(document.language()).equals("en");
    Layer<Stem> stems = document.layer(Stem.class);
    boolean stale = !stems.all().isEmpty() && ranOtherwise(document);
    boolean dotless = DOTLESS.matcher(document.language()).matches();
    for (Sentence sentence : sentences(document)) {
      for (WordSpan word : document.words(sentence)) {
        Stem old = stems.at(word);
        if (old == null || stale) {
          Stem stem = old != null ? old : new Stem(document.jcas(), word.begin(), word.end());
          String form = version() == 1 ? word.folded() : spelling(document, word, dotless);
          WordSpan spelt = new WordSpan(word.begin(), word.end(), form);
          stem.setValue(snowball.of(expands ? Contractions.full(spelt, document.text()) : form));
          stem.addToIndexes();
          Token token = document.tokens().at(word);
          if (token != null && token.getStem() == null) {
            token.setStem(stem);
          }
        }
      }
    }
  }

  /** A thumb is a thumb in any skin tone, and in Turkish the small I has no dot. */
  private static String spelling(Document document, WordSpan word, boolean dotless) {
    return Spelling.withoutTone(
        dotless && word.folded().indexOf('i') >= 0
            ? Spelling.fold(document.written(word).replace('I', 'ı'))
            : word.folded());
  }
}
