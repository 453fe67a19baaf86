package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.EnglishModels;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.LanguageTags;

/**
 * Gives each word that has no lemma its English lemma, from OpenNLP's models. In other languages
 * the lemma is the word in lower case. It takes milliseconds a sentence, where the {@link Stemmer}
 * takes microseconds.
 */
@ResourceMetaData(name = "Tandem Lemmatizer")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma"})
public final class Lemmatizer extends FrontStage {
  private final EnglishModels models = new EnglishModels();

  @Override
  protected void annotate(Document document) {
    Layer<Lemma> lemmas = document.layer(Lemma.class);
    boolean stale = ranOtherwise(document);
    for (Sentence sentence : sentences(document)) {
      for (List<WordSpan> words : EnglishModels.windows(document.words(sentence))) {
        fillIn(document, words, lemmas, stale);
      }
    }
  }

  private void fillIn(Document document, List<WordSpan> words, Layer<Lemma> lemmas, boolean stale) {
    if (!stale && words.stream().allMatch(word -> lemmas.at(word) != null)) {
      return;
    }
    String[] found =
        LanguageTags.base(document.language()).equals("en") ? models.lemmas(words) : null;
    for (int i = 0; i < words.size(); i++) {
      WordSpan word = words.get(i);
      Lemma old = lemmas.at(word);
      if (old == null || stale) {
        // OpenNLP writes "_" where it has no answer.
        boolean known = found != null && !found[i].isEmpty() && !found[i].equals("_");
        Lemma lemma = old != null ? old : new Lemma(document.jcas(), word.begin(), word.end());
        lemma.setValue(found != null && known ? found[i] : word.folded());
        lemma.addToIndexes();
        Token token = document.tokens().at(word);
        if (token != null && token.getLemma() == null) {
          token.setLemma(lemma);
        }
      }
    }
  }
}
