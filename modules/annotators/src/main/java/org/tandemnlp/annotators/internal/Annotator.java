package org.tandemnlp.annotators.internal;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;

/** An annotator that refuses a misspelt parameter, which UIMA would pass over in silence. */
public abstract class Annotator extends JCasAnnotator_ImplBase {
  private static final Set<String> WRITTEN = Set.of("targetLocation", "bitextLocation");

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    Set<String> known = parameters(getClass()).keySet();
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
    super.initialize(context);
    for (Field field : fields(getClass())) {
      String name = field.getAnnotation(ConfigurationParameter.class).name();
      if (name.endsWith("Location") && !WRITTEN.contains(name)) {
        resolve(field, context);
      }
    }
  }

  private void resolve(Field parameter, UimaContext context) {
    try {
      parameter.setAccessible(true);
      if (parameter.get(this) instanceof String location) {
        parameter.set(this, HostLocations.resolve(location, context));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("uimaFIT has just set " + parameter, e);
    }
  }

  /** What messages and models call the stage. */
  protected final String name() {
    return getClass().getSimpleName();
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

  protected final <E extends Enum<E>> E choose(String parameter, String value, Class<E> choices) {
    return Choices.parse(value, choices, name() + "'s " + parameter);
  }

  protected final void requirePositive(String parameter, int value) {
    if (value < 1) {
      throw new InputException(
          name() + "'s " + parameter + " must be at least 1, not " + value + ".");
    }
  }

  protected static List<String> listOf(String @Nullable [] values) {
    return values == null ? List.of() : List.of(values);
  }

  /** The type of each parameter of a stage, by name. */
  public static Map<String, Class<?>> parameters(Class<?> stage) {
    Map<String, Class<?>> parameters = new TreeMap<>();
    for (Field field : fields(stage)) {
      parameters.put(field.getAnnotation(ConfigurationParameter.class).name(), field.getType());
    }
    return parameters;
  }

  private static List<Field> fields(Class<?> stage) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = stage; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (field.isAnnotationPresent(ConfigurationParameter.class)) {
          fields.add(field);
        }
      }
    }
    return fields;
  }
}
