package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.io.internal.InputException;

/** A stage before the parser. It records its settings in the CAS, for the model to replay. */
public abstract class FrontStage extends Annotator {
  /** The language of the text. By default that of the stage before, or else of the document. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /**
   * The version of the stage's behavior; by default the latest. A model records it, so that a later
   * release gives the model the words that it was learned on.
   */
  public static final String PARAM_VERSION = StageSettings.VERSION;

  @ConfigurationParameter(name = PARAM_VERSION, mandatory = false)
  private @Nullable String version;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (version != null && (!version.matches("[1-9][0-9]{0,3}") || version() > latestVersion())) {
      throw new InputException(
          name()
              + " has no version "
              + version
              + "; its latest is "
              + latestVersion()
              + ". Use a newer Tandem, or learn the model again.");
    }
  }

  /**
   * Raise it with any change to what the stage marks, and keep the old ways under {@link #version}.
   */
  protected int latestVersion() {
    return 1;
  }

  protected final int version() {
    return version == null ? latestVersion() : Integer.parseInt(version);
  }

  @Override
  public final void process(JCas jcas) {
    if (isIdle()) {
      return;
    }
    History history = History.open(jcas);
    String given = language == null ? usualLanguage() : language;
    String tag = given == null ? history.language(jcas) : LanguageTags.tag(given);
    boolean cutsWords =
        name().equals(StageSettings.TOKENIZER) || history.includes(StageSettings.TOKENIZER);
    Document document = new Document(jcas, tag, Marks.OPEN, cutsWords);
    annotate(document);
    new StageSettings(name(), recorded(document)).addTo(jcas);
  }

  private List<String> recorded(Document document) {
    List<String> settings = new ArrayList<>();
    settings.add(PARAM_LANGUAGE + "=" + document.language());
    if (version() > 1) {
      settings.add(PARAM_VERSION + "=" + version());
    }
    new TreeMap<>(settings(document))
        .forEach(
            (name, value) -> {
              for (Object item : value instanceof List<?> list ? list : List.of(value)) {
                settings.add(name + "=" + item);
              }
            });
    return settings;
  }

  /** Whether this stage has run here with other settings, so that what it left cannot be reused. */
  protected final boolean ranOtherwise(Document document) {
    return History.whole(document.jcas()).settings().stream()
        .anyMatch(ran -> ran.name().equals(name()) && !ran.settings().equals(recorded(document)));
  }

  protected abstract void annotate(Document document);

  /** The language where the parameter is not set; null for that of the stage before. */
  protected @Nullable String usualLanguage() {
    return null;
  }

  /** A stage with nothing to do leaves no record, so a model is the same with it and without. */
  protected boolean isIdle() {
    return false;
  }

  /**
   * Parameter values, single or in lists, that make a stage behave like this one. They hold the
   * contents of files rather than their names, so that a model needs no other file.
   */
  protected Map<String, Object> settings(Document document) {
    return Map.of();
  }

  protected final List<Sentence> sentences(Document document) {
    return document.sentences(name()).stream().filter(one -> !Document.isTooLong(one)).toList();
  }
}
