package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.Marks;
import org.tandemnlp.annotators.internal.PhraseTrie;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.Ignored;

/** Marks words for the learner and the parser to pass over. The text stays as it is. */
@ResourceMetaData(name = "Tandem Removal Filter")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"org.tandemnlp.type.Ignored"})
public final class RemovalFilter extends FrontStage {
  /** The words or phrases, in any letter case. */
  public static final String PARAM_WORDS = "words";

  @ConfigurationParameter(name = PARAM_WORDS, mandatory = false)
  private String @Nullable [] words;

  /** A path or {@code classpath:} location of a file with one more word or phrase on each line. */
  public static final String PARAM_WORDS_LOCATION = "wordsLocation";

  @ConfigurationParameter(name = PARAM_WORDS_LOCATION, mandatory = false)
  private @Nullable String location;

  /** The encoding of the file. By default it is detected. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String encoding;

  /** Regular expressions, each matched against whole words in any letter case. */
  public static final String PARAM_PATTERNS = "patterns";

  @ConfigurationParameter(name = PARAM_PATTERNS, mandatory = false)
  private String @Nullable [] patterns;

  /** Whether all punctuation is passed over, brackets and quotes included. */
  public static final String PARAM_PUNCTUATION = "punctuation";

  @ConfigurationParameter(name = PARAM_PUNCTUATION, defaultValue = "false")
  private boolean punctuation;

  /** Whether the marks that end a sentence are passed over, so that typing them changes nothing. */
  public static final String PARAM_FINAL_PUNCTUATION = "finalPunctuation";

  @ConfigurationParameter(name = PARAM_FINAL_PUNCTUATION, defaultValue = "true")
  private boolean finalPunctuation;

  private static final String FINAL_MARKS = ".!?;:,…。！？؟।";

  private final Map<String, PhraseTrie<Boolean>> tries = new HashMap<>();
  private List<String> phrases = List.of();
  private List<Pattern> compiled = List.of();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    compiled =
        listOf(patterns).stream()
            .map(pattern -> compile(pattern, Pattern.CASE_INSENSITIVE))
            .toList();
    phrases = new ArrayList<>(listOf(words));
    if (location != null) {
      try (Lines lines = TextFile.lines(location, TextFile.encoding(encoding))) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          phrases.add(Typography.plain(line));
        }
      }
      phrases.removeIf(String::isEmpty);
    }
    tries.clear();
  }

  @Override
  protected void annotate(Document document) {
    PhraseTrie<Boolean> listed = tries.computeIfAbsent(document.language(), this::index);
    Layer<Ignored> earlier = document.marks(Ignored.class);
    for (Sentence sentence : sentences(document)) {
      List<WordSpan> spans = document.words(sentence);
      BitSet removed = new BitSet();
      listed.longest(spans).forEach(match -> removed.set(match.from(), match.to()));
      for (int i = spans.size() - 1;
          finalPunctuation && i >= 0 && FINAL_MARKS.contains(spans.get(i).folded());
          i--) {
        removed.set(i);
      }
      for (int i = 0; i < spans.size(); i++) {
        WordSpan word = spans.get(i);
        if ((removed.get(i) || matches(word.folded())) && earlier.at(word) == null) {
          Marks.add(new Ignored(document.jcas(), word.begin(), word.end()));
        }
      }
    }
  }

  private boolean matches(String word) {
    for (Pattern pattern : compiled) {
      if (pattern.matcher(word).matches()) {
        return true;
      }
    }
    // Spanish opens a question or an exclamation with the twin of the mark that ends it.
    return (punctuation && Spelling.isPunctuation(word))
        || (finalPunctuation && "¿¡".contains(word));
  }

  private PhraseTrie<Boolean> index(String language) {
    PhraseTrie.Builder<Boolean> listed = new PhraseTrie.Builder<>(language);
    phrases.forEach(phrase -> listed.put(phrase, true));
    return listed.build();
  }

  @Override
  protected Map<String, Object> settings(Document document) {
    return Map.of(
        PARAM_WORDS,
        phrases,
        PARAM_PATTERNS,
        listOf(patterns),
        PARAM_PUNCTUATION,
        punctuation,
        PARAM_FINAL_PUNCTUATION,
        finalPunctuation);
  }
}
