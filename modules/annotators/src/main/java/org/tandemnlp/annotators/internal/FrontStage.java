package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;

/** A stage before the parser. It records its settings in the CAS, for the model to replay. */
public abstract class FrontStage extends JCasAnnotator_ImplBase {
  /** The language of the text. By default that of the stage before, or else of the document. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    Set<String> known = new TreeSet<>(parameters(getClass()).keySet());
    for (String declared : context.getConfigParameterNames()) {
      if (!known.contains(declared)) {
        throw new InputException(
            name()
                + " has no parameter \""
                + declared
                + "\". It has "
                + String.join(", ", known)
                + ".");
      }
    }
  }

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

  protected final Pattern compile(String pattern, int flags) {
    try {
      return Pattern.compile(pattern, flags | Pattern.UNICODE_CHARACTER_CLASS);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          name()
              + ": \""
              + pattern
              + "\" is not a regular expression: "
              + e.getDescription()
              + ". Correct the pattern.",
          e);
    }
  }

  protected static List<String> listOf(String @Nullable [] values) {
    return values == null ? List.of() : List.of(values);
  }

  private String name() {
    return getClass().getSimpleName();
  }

  /** The type of each parameter of a stage, by name. */
  static Map<String, Class<?>> parameters(Class<?> stage) {
    Map<String, Class<?>> parameters = new TreeMap<>();
    for (Class<?> owner = stage; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        ConfigurationParameter parameter = field.getAnnotation(ConfigurationParameter.class);
        if (parameter != null) {
          parameters.put(parameter.name(), field.getType());
        }
      }
    }
    return parameters;
  }
}
