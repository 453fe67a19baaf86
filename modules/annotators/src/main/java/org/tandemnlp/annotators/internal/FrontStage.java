package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** A stage before the parser. It records its settings in the CAS, for the model to replay. */
public abstract class FrontStage extends Annotator {
  /** The language of the text. By default that of the stage before, or else of the document. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @Override
  public final void process(JCas jcas) {
    String tag = language == null ? StageSettings.language(jcas) : Languages.tag(language);
    Document document = new Document(jcas, tag);
    annotate(document);
    List<String> settings = new ArrayList<>();
    settings.add(PARAM_LANGUAGE + "=" + tag);
    new TreeMap<>(settings(document))
        .forEach(
            (name, value) -> {
              for (Object item : value instanceof List<?> list ? list : List.of(value)) {
                settings.add(name + "=" + item);
              }
            });
    new StageSettings(name(), settings).addTo(jcas);
  }

  protected abstract void annotate(Document document);

  /**
   * Parameter values, single or in lists, that make a stage behave like this one. They hold the
   * contents of files rather than their names, so that a model needs no other file.
   */
  protected Map<String, Object> settings(Document document) {
    return Map.of();
  }

  protected final List<Sentence> sentences(Document document) {
    return document.sentences(name());
  }
}
