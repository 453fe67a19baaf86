package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.EnglishModels;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.Marks;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.type.Ignored;
import org.tandemnlp.type.WordClass;

/**
 * Has words read as their part of speech, or passed over because of it. It uses the tags that are
 * there, and tags the English words that have none with OpenNLP's Universal Dependencies model.
 */
@ResourceMetaData(name = "Tandem Part-of-Speech Filter")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {
      "org.tandemnlp.type.WordClass",
      "org.tandemnlp.type.Ignored",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    })
public final class PosFilter extends FrontStage {
  /** The tags, fine or coarse, whose words are read as the tag. */
  public static final String PARAM_CLASS_TAGS = "classTags";

  @ConfigurationParameter(name = PARAM_CLASS_TAGS, mandatory = false)
  private String @Nullable [] classTags;

  /** The tags, fine or coarse, whose words are passed over. */
  public static final String PARAM_IGNORED_TAGS = "ignoredTags";

  @ConfigurationParameter(name = PARAM_IGNORED_TAGS, mandatory = false)
  private String @Nullable [] ignoredTags;

  private final EnglishModels models = new EnglishModels();

  @Override
  protected void annotate(Document document) {
    tagMissing(document);
    Layer<POS> tags = document.layer(POS.class);
    Layer<WordClass> classes = document.marks(WordClass.class);
    Layer<Ignored> ignored = document.marks(Ignored.class);
    for (Sentence sentence : sentences(document)) {
      for (WordSpan word : document.words(sentence)) {
        POS pos = tags.at(word);
        String label = listed(pos, classTags);
        if (listed(pos, ignoredTags) != null) {
          if (ignored.at(word) == null) {
            Marks.add(new Ignored(document.jcas(), word.begin(), word.end()));
          }
        } else if (label != null && !classes.overlaps(word.begin(), word.end())) {
          WordClass wordClass = new WordClass(document.jcas(), word.begin(), word.end());
          wordClass.setLabel(label);
          Marks.add(wordClass);
        }
      }
    }
  }

  private static @Nullable String listed(@Nullable POS pos, String @Nullable [] tags) {
    for (String tag : listOf(tags)) {
      if (pos != null
          && (tag.equalsIgnoreCase(pos.getPosValue())
              || tag.equalsIgnoreCase(pos.getCoarseValue()))) {
        return tag;
      }
    }
    return null;
  }

  private void tagMissing(Document document) {
    Layer<POS> tags = document.layer(POS.class);
    boolean english = LanguageTags.base(document.language()).equals("en");
    for (Sentence sentence : sentences(document)) {
      List<WordSpan> words = document.words(sentence);
      if (!english && !words.isEmpty() && tags.all().isEmpty()) {
        throw new InputException(
            "PosFilter found no POS annotations, and can tag only English. Put a tagger for \""
                + document.language()
                + "\" before it in the pipeline.");
      }
      if (english) {
        EnglishModels.windows(words).forEach(window -> fillIn(document, window, tags));
      }
    }
  }

  private void fillIn(Document document, List<WordSpan> words, Layer<POS> tags) {
    if (words.stream().anyMatch(word -> tags.at(word) == null)) {
      String[] found = models.tags(words);
      for (int i = 0; i < words.size(); i++) {
        if (tags.at(words.get(i)) == null) {
          tag(document, words.get(i), found[i]);
        }
      }
    }
  }

  private static void tag(Document document, WordSpan word, String tag) {
    POS pos = new POS(document.jcas(), word.begin(), word.end());
    pos.setPosValue(tag);
    pos.setCoarseValue(tag);
    pos.addToIndexes();
    Token token = document.tokens().at(word);
    if (token != null && token.getPos() == null) {
      token.setPos(pos);
    }
  }

  @Override
  protected Map<String, Object> settings(Document document) {
    return Map.of(PARAM_CLASS_TAGS, listOf(classTags), PARAM_IGNORED_TAGS, listOf(ignoredTags));
  }
}
