package org.tandemnlp.pipelines.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.resource.metadata.OperationalProperties;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.StageSettings;
import org.tandemnlp.io.internal.InputException;

/** An aggregate read from a user's XML file, with its imports resolved, open to changes. */
final class Descriptor {
  private final Path file;
  private final AnalysisEngineDescription root;

  Descriptor(Path file) {
    this.file = file;
    if (!Files.isRegularFile(file)) {
      throw InputException.in(file, "no such file. Check the name and the folder.");
    }
    try {
      root =
          UIMAFramework.getXMLParser()
              .parseAnalysisEngineDescription(new XMLInputSource(file.toFile()));
      ResourceManager resources = UIMAFramework.newDefaultResourceManager();
      resources.setExtensionClassLoader(Thread.currentThread().getContextClassLoader(), true);
      root.resolveImports(resources);
      inline(root, resources);
    } catch (IOException | InvalidXMLException e) {
      throw new InputException(file + ": " + Engine.causes(e), e);
    }
  }

  /** An import would be read again when the engine starts, and the changes lost. */
  private void inline(AnalysisEngineDescription stage, ResourceManager resources)
      throws InvalidXMLException {
    checkSettings(stage);
    for (var entry :
        new ArrayList<>(stage.getDelegateAnalysisEngineSpecifiers(resources).entrySet())) {
      if (entry.getValue() instanceof AnalysisEngineDescription delegate) {
        AnalysisEngineDescription copy = (AnalysisEngineDescription) delegate.clone();
        stage.getDelegateAnalysisEngineSpecifiersWithImports().put(entry.getKey(), copy);
        inline(copy, resources);
        // Or else the aggregate would drop a multiplier's CASes, and the meanings with them.
        if (Engine.multiplies(copy) && properties(stage) != null) {
          properties(stage).setOutputsNewCASes(true);
        }
      }
    }
  }

  /** UIMA passes over a value for a parameter that is not declared. */
  private void checkSettings(AnalysisEngineDescription stage) {
    List<String> declared =
        Stream.of(parameters(stage)).map(ConfigurationParameter::getName).toList();
    for (NameValuePair setting : settings(stage)) {
      if (!declared.contains(setting.getName())) {
        throw InputException.in(
            file,
            "%s sets \"%s\", which it does not declare. It declares %s."
                .formatted(
                    stage.getMetaData().getName(),
                    setting.getName(),
                    declared.isEmpty() ? "none" : String.join(", ", declared)));
      }
    }
  }

  AnalysisEngineDescription description() {
    return root;
  }

  boolean has(Class<?> annotator) {
    return contains(root, annotator);
  }

  /** Whether an annotator runs, and is not the last to. */
  boolean isFollowed(Class<?> annotator) {
    return stages().stream().dropWhile(stage -> !stage.name().equals(annotator.getName())).count()
        > 1;
  }

  void require(Class<?> annotator, String purpose) {
    if (!has(annotator)) {
      throw InputException.in(
          file,
          "has no "
              + annotator.getSimpleName()
              + " in its flow, and needs one "
              + purpose
              + ". Add descriptors/"
              + annotator.getSimpleName()
              + ".xml to it.");
    }
  }

  private static boolean contains(AnalysisEngineDescription stage, Class<?> annotator) {
    return is(stage, annotator)
        || flow(stage).values().stream().anyMatch(d -> contains(d, annotator));
  }

  private static boolean is(AnalysisEngineDescription stage, Class<?> annotator) {
    return stage.isPrimitive()
        && annotator.getName().equals(stage.getAnnotatorImplementationName());
  }

  /**
   * Gives a parameter of every such annotator a value, over any in the file. Null changes nothing.
   */
  void set(Class<?> annotator, String name, @Nullable Object value) {
    if (value != null) {
      set(root, annotator, name, value);
    }
  }

  /** Returns the parameters of this stage that now hold the value. */
  private static List<String> set(
      AnalysisEngineDescription stage, Class<?> annotator, String name, Object value) {
    if (is(stage, annotator)) {
      if (stage
              .getMetaData()
              .getConfigurationParameterDeclarations()
              .getConfigurationParameter(null, name)
          == null) {
        stage
            .getMetaData()
            .getConfigurationParameterDeclarations()
            .addConfigurationParameter(
                ConfigurationParameterFactory.createPrimitiveParameter(
                    name, value.getClass(), null, false));
      }
      stage.getMetaData().getConfigurationParameterSettings().setParameterValue(name, value);
      return List.of(name);
    }
    List<String> targets = new ArrayList<>();
    delegates(stage)
        .forEach(
            (key, delegate) ->
                set(delegate, annotator, name, value).forEach(p -> targets.add(key + "/" + p)));
    List<String> changed = new ArrayList<>();
    for (ConfigurationParameter parameter : parameters(stage)) {
      if (Stream.of(parameter.getOverrides()).anyMatch(targets::contains)) {
        stage
            .getMetaData()
            .getConfigurationParameterSettings()
            .setParameterValue(parameter.getName(), value);
        changed.add(parameter.getName());
      }
    }
    return changed;
  }

  /** Drops the annotator and all that follows it. */
  void cutAt(Class<?> annotator) {
    cutAt(root, annotator);
  }

  private void cutAt(AnalysisEngineDescription stage, Class<?> annotator) {
    if (!(stage.getAnalysisEngineMetaData().getFlowConstraints() instanceof FixedFlow fixed)) {
      throw InputException.in(
          file, "has no fixedFlow, so its front stages cannot be told from the rest.");
    }
    List<String> kept = new ArrayList<>();
    for (String key : fixed.getFixedFlow()) {
      AnalysisEngineDescription delegate = delegates(stage).get(key);
      if (delegate != null && contains(delegate, annotator)) {
        if (!delegate.isPrimitive()) {
          cutAt(delegate, annotator);
          if (!delegates(delegate).isEmpty()) {
            kept.add(key);
          }
        }
        break;
      }
      kept.add(key);
    }
    fixed.setFixedFlow(kept.toArray(String[]::new));
    stage.getDelegateAnalysisEngineSpecifiersWithImports().keySet().retainAll(kept);
    if (properties(stage) != null) {
      properties(stage)
          .setMultipleDeploymentAllowed(
              delegates(stage).values().stream()
                  .map(Descriptor::properties)
                  .allMatch(one -> one == null || one.isMultipleDeploymentAllowed()));
    }
    for (ConfigurationParameter parameter : parameters(stage)) {
      parameter.setOverrides(
          Stream.of(parameter.getOverrides())
              .filter(target -> exists(stage, target))
              .toArray(String[]::new));
      if (parameter.getOverrides().length == 0) {
        stage
            .getMetaData()
            .getConfigurationParameterDeclarations()
            .removeConfigurationParameter(parameter);
        stage
            .getMetaData()
            .getConfigurationParameterSettings()
            .setParameterValue(parameter.getName(), null);
      }
    }
  }

  private static boolean exists(AnalysisEngineDescription stage, String override) {
    return delegates(stage).entrySet().stream()
        .anyMatch(
            d ->
                Stream.of(parameters(d.getValue()))
                    .anyMatch(p -> override.equals(d.getKey() + "/" + p.getName())));
  }

  /** The annotators from elsewhere that run before the given one, each with its settings. */
  List<StageSettings> foreignBefore(Class<?> annotator) {
    return stages().stream()
        .takeWhile(stage -> !stage.name().equals(annotator.getName()))
        .filter(stage -> !stage.name().startsWith(annotator.getPackageName() + "."))
        .toList();
  }

  private static void collect(
      AnalysisEngineDescription stage, Map<String, Object> overridden, List<StageSettings> stages) {
    Map<String, Object> values = new TreeMap<>();
    Stream.of(settings(stage))
        .forEach(setting -> values.put(setting.getName(), setting.getValue()));
    values.putAll(overridden);
    if (stage.isPrimitive()) {
      List<String> settings = new ArrayList<>();
      values.forEach(
          (name, value) ->
              settings.add(
                  name + "=" + (value instanceof Object[] list ? Arrays.toString(list) : value)));
      String name = stage.getAnnotatorImplementationName();
      // A record is known for another's by the point in its name, even in the unnamed package.
      stages.add(new StageSettings(name.contains(".") ? name : "." + name, settings));
    }
    flow(stage)
        .forEach(
            (key, delegate) -> {
              Map<String, Object> passed = new HashMap<>();
              for (ConfigurationParameter parameter : parameters(stage)) {
                Object value = values.get(parameter.getName());
                for (String target : parameter.getOverrides()) {
                  if (value != null && target.startsWith(key + "/")) {
                    passed.put(target.substring(key.length() + 1), value);
                  }
                }
              }
              collect(delegate, passed, stages);
            });
  }

  /** Every annotator with its settings, in order. */
  List<StageSettings> stages() {
    List<StageSettings> stages = new ArrayList<>();
    collect(root, Map.of(), stages);
    return stages;
  }

  /** The delegates that run, in order if the flow is fixed. */
  private static Map<String, AnalysisEngineDescription> flow(AnalysisEngineDescription stage) {
    Map<String, AnalysisEngineDescription> delegates = delegates(stage);
    if (!(stage.getAnalysisEngineMetaData().getFlowConstraints() instanceof FixedFlow fixed)) {
      return delegates;
    }
    Map<String, AnalysisEngineDescription> flow = new LinkedHashMap<>();
    Stream.of(fixed.getFixedFlow())
        .filter(delegates::containsKey)
        .forEach(key -> flow.put(key, delegates.get(key)));
    return flow;
  }

  private static Map<String, AnalysisEngineDescription> delegates(AnalysisEngineDescription stage) {
    Map<String, AnalysisEngineDescription> delegates = new LinkedHashMap<>();
    stage
        .getDelegateAnalysisEngineSpecifiersWithImports()
        .forEach(
            (key, value) -> {
              if (value instanceof AnalysisEngineDescription delegate) {
                delegates.put(key, delegate);
              }
            });
    return delegates;
  }

  private static ConfigurationParameter[] parameters(AnalysisEngineDescription stage) {
    return stage.getMetaData().getConfigurationParameterDeclarations().getConfigurationParameters();
  }

  private static NameValuePair[] settings(AnalysisEngineDescription stage) {
    return stage.getMetaData().getConfigurationParameterSettings().getParameterSettings();
  }

  private static OperationalProperties properties(AnalysisEngineDescription stage) {
    return stage.getAnalysisEngineMetaData().getOperationalProperties();
  }
}
