package org.tandemnlp.annotators.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;

/**
 * OpenNLP's English tagger and lemmatizer, for one thread. The models are loaded on first use and
 * shared. They are given folded words, so that letter case cannot change a meaning.
 */
public final class EnglishModels {
  private static final String TAGS = "classpath:/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin";
  private static final String LEMMAS = "classpath:/opennlp-en-ud-ewt-lemmas-1.3-2.5.4.bin";
  private static final int WINDOW = 200;

  private static @Nullable POSModel tagModel;
  private static @Nullable LemmatizerModel lemmaModel;

  private @Nullable POSTaggerME tagger;
  private @Nullable LemmatizerME lemmatizer;

  /** The models look only a few words away, and their search is quadratic in the length. */
  public static List<List<WordSpan>> windows(List<WordSpan> words) {
    List<List<WordSpan>> windows = new ArrayList<>();
    for (int from = 0; from < words.size(); from += WINDOW) {
      windows.add(words.subList(from, Math.min(words.size(), from + WINDOW)));
    }
    return windows;
  }

  /** The Universal Dependencies tag of each word. */
  public String[] tags(List<WordSpan> words) {
    if (tagger == null) {
      tagger = new POSTaggerME(tagModel());
    }
    return tagger.tag(forms(words));
  }

  public String[] lemmas(List<WordSpan> words) {
    if (lemmatizer == null) {
      lemmatizer = new LemmatizerME(lemmaModel());
    }
    return lemmatizer.lemmatize(forms(words), tags(words));
  }

  private static String[] forms(List<WordSpan> words) {
    return words.stream().map(WordSpan::folded).toArray(String[]::new);
  }

  private static synchronized POSModel tagModel() {
    if (tagModel == null) {
      try (InputStream stream = new BufferedInputStream(TextFile.open(TAGS))) {
        tagModel = new POSModel(stream);
      } catch (IOException e) {
        throw unreadable(TAGS, e);
      }
    }
    return tagModel;
  }

  private static synchronized LemmatizerModel lemmaModel() {
    if (lemmaModel == null) {
      try (InputStream stream = new BufferedInputStream(TextFile.open(LEMMAS))) {
        lemmaModel = new LemmatizerModel(stream);
      } catch (IOException e) {
        throw unreadable(LEMMAS, e);
      }
    }
    return lemmaModel;
  }

  private static InputException unreadable(String location, IOException cause) {
    return new InputException(
        location + ": cannot be loaded: " + cause.getMessage() + ". Check the version of OpenNLP.",
        cause);
  }
}
