package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.tandemnlp.annotators.internal.PhraseTrie.Match;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.WordClass;

/**
 * Marks words and phrases that are to be read as one word, the label of their class. The longest
 * phrase wins, and words that already have a class keep it.
 */
@ResourceMetaData(name = "Tandem Word Class Filter")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"org.tandemnlp.type.WordClass"})
public final class WordClassFilter extends FrontStage {
  /** The classes, each as {@code label=phrase}, or {@code label=phrase|phrase} for several. */
  public static final String PARAM_CLASSES = "classes";

  @ConfigurationParameter(name = PARAM_CLASSES, mandatory = false)
  private String @Nullable [] classes;

  /** A path or {@code classpath:} location of a table with the columns phrase and class. */
  public static final String PARAM_CLASSES_LOCATION = "classesLocation";

  @ConfigurationParameter(name = PARAM_CLASSES_LOCATION, mandatory = false)
  private @Nullable String location;

  /** The encoding of the file. By default it is detected. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String encoding;

  private final Map<String, PhraseTrie<String>> tries = new HashMap<>();
  private List<String> definitions = List.of();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    definitions = new ArrayList<>(listOf(classes));
    for (String definition : definitions) {
      if (definition.indexOf('=') < 1) {
        throw new InputException(
            "WordClassFilter: \"" + definition + "\" has no label. Write label=phrase.");
      }
    }
    if (location != null) {
      for (Row row :
          Table.read(TextFile.lines(location, TextFile.encoding(encoding)), "phrase", "class")) {
        if (row.require("class").contains("=")) {
          throw row.problem("the name of a class cannot hold \"=\". Rename it.");
        }
        definitions.add(
            Typography.plain(row.require("class")) + "=" + Typography.plain(row.require("phrase")));
      }
    }
    tries.clear();
  }

  @Override
  protected void annotate(Document document) {
    PhraseTrie<String> labels = tries.computeIfAbsent(document.language(), this::index);
    Layer<WordClass> earlier = document.marks(WordClass.class);
    for (Sentence sentence : sentences(document)) {
      List<WordSpan> words = document.words(sentence);
      for (Match<String> match : labels.longest(words)) {
        int begin = words.get(match.from()).begin();
        int end = words.get(match.to() - 1).end();
        if (!earlier.overlaps(begin, end)) {
          WordClass wordClass = new WordClass(document.jcas(), begin, end);
          wordClass.setLabel(match.value());
          Marks.add(wordClass);
        }
      }
    }
  }

  private PhraseTrie<String> index(String language) {
    PhraseTrie.Builder<String> labels = new PhraseTrie.Builder<>(language);
    for (String definition : definitions) {
      int sign = definition.indexOf('=');
      for (String phrase : definition.substring(sign + 1).split("\\|", -1)) {
        labels.put(phrase, definition.substring(0, sign).strip());
      }
    }
    return labels.build();
  }

  @Override
  protected Map<String, Object> settings(Document document) {
    return Map.of(PARAM_CLASSES, definitions);
  }
}
