package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import javax.management.MBeanServerFactory;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.analysis_engine.CasIterator;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.Resource;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.MetaDataObject;
import org.apache.uima.resource.metadata.OperationalProperties;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCopier;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.TypeSystemUtil;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;

/** An analysis engine with a CAS of its own, for one thread. Bad input comes out unwrapped. */
public final class Engine implements AutoCloseable {
  private final AnalysisEngine engine;
  private final JCas jcas;

  private final @Nullable String descriptor;

  public Engine(AnalysisEngineDescription description) {
    this(description, null, List.of());
  }

  /**
   * Starts the stages.
   *
   * @param descriptor the user's file that they came from, which makes their faults bad input
   * @param types those of the documents to come, beyond the stages' own
   */
  public Engine(
      AnalysisEngineDescription description,
      @Nullable String descriptor,
      List<TypeSystemDescription> types) {
    this.descriptor = descriptor;
    Properties tuning = new Properties();
    tuning.putAll(UIMAFramework.getDefaultPerformanceTuningProperties());
    tuning.setProperty(UIMAFramework.PROCESS_TRACE_ENABLED, "false");
    // Every reset clears tables of this size, and most documents are one sentence.
    tuning.setProperty(UIMAFramework.CAS_INITIAL_HEAP_SIZE, "4096");
    try {
      // The platform's MBean server would hold on to every engine that is not closed.
      engine =
          UIMAFramework.produceAnalysisEngine(
              description,
              resources(),
              Map.of(
                  AnalysisEngine.PARAM_MBEAN_SERVER,
                  MBeanServerFactory.newMBeanServer(),
                  Resource.PARAM_PERFORMANCE_TUNING_SETTINGS,
                  tuning));
      if (types.isEmpty()) {
        jcas = engine.newJCas();
      } else {
        List<MetaDataObject> all = new ArrayList<>(types);
        all.add(description);
        jcas = CasCreationUtils.createCas(all, tuning).getJCas();
      }
    } catch (UIMAException | LinkageError e) {
      throw unwrap(e, descriptor);
    }
  }

  /** In a PEAR, UIMA's own class loader knows neither Tandem's stages nor its types. */
  private static ResourceManager resources() {
    ResourceManager resources = UIMAFramework.newDefaultResourceManager();
    ClassLoader own = Engine.class.getClassLoader();
    if (!Objects.equals(own, UIMAFramework.class.getClassLoader())) {
      resources.setExtensionClassLoader(own, true);
    }
    return resources;
  }

  /** The aggregate that runs stages in order. */
  public static AnalysisEngineDescription chain(List<AnalysisEngineDescription> stages) {
    try {
      AnalysisEngineDescription chain =
          AnalysisEngineFactory.createEngineDescription(
              stages.toArray(AnalysisEngineDescription[]::new));
      chain
          .getAnalysisEngineMetaData()
          .getOperationalProperties()
          .setOutputsNewCASes(stages.stream().anyMatch(Engine::multiplies));
      return chain;
    } catch (ResourceInitializationException e) {
      throw unwrap(e, null);
    }
  }

  /** Whether a stage gives out CASes of its own. */
  public static boolean multiplies(AnalysisEngineDescription stage) {
    OperationalProperties properties = stage.getAnalysisEngineMetaData().getOperationalProperties();
    return properties != null && properties.getOutputsNewCASes();
  }

  /** Whether its stages allow no second instance beside it. */
  public boolean isSingle() {
    OperationalProperties properties =
        engine.getAnalysisEngineMetaData().getOperationalProperties();
    return properties != null && !properties.isMultipleDeploymentAllowed();
  }

  public TypeSystemDescription types() {
    return TypeSystemUtil.typeSystem2TypeSystemDescription(jcas.getTypeSystem());
  }

  /**
   * Runs on a new document. The CAS is good until the next call. What a multiplier gives out is
   * copied into further views of it.
   */
  public JCas run(Consumer<JCas> document) {
    jcas.reset();
    document.accept(jcas);
    try {
      CasIterator outputs = engine.processAndOutputNewCASes(jcas.getCas());
      for (int count = 1; outputs.hasNext(); count++) {
        keep(outputs.next(), "output-" + count);
      }
    } catch (AnalysisEngineProcessException e) {
      throw unwrap(e, descriptor);
    }
    return jcas;
  }

  private void keep(CAS output, String name) {
    try {
      CasCopier copier = new CasCopier(output, jcas.getCas(), /* lenient= */ true);
      output
          .getViewIterator()
          .forEachRemaining(
              view ->
                  copier.copyCasView(
                      view, jcas.getCas().createView(name + "." + view.getViewName()), true));
    } finally {
      output.release();
    }
  }

  /** Tells the stages that no more documents will come, so that writers finish their files. */
  public void complete() {
    try {
      engine.collectionProcessComplete();
    } catch (AnalysisEngineProcessException e) {
      throw unwrap(e, descriptor);
    }
  }

  private static RuntimeException unwrap(Throwable wrapper, @Nullable String descriptor) {
    for (Throwable cause = wrapper; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        return input;
      }
      if (cause instanceof VirtualMachineError error) {
        throw error;
      }
    }
    return descriptor == null
        ? new IllegalStateException(wrapper.getMessage(), wrapper)
        : new InputException(descriptor + ": " + causes(wrapper), wrapper);
  }

  /** UIMA names the stage on the outside of its exceptions, and the fault on the inside. */
  public static String causes(Throwable problem) {
    StringBuilder text = new StringBuilder();
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      String message =
          cause instanceof ClassNotFoundException
              ? "The class "
                  + cause.getMessage()
                  + " is missing. Check its name, and give its jar with --classpath."
              : Objects.requireNonNullElse(cause.getMessage(), cause.toString()).strip();
      if (text.indexOf(message) < 0) {
        text.append(text.isEmpty() ? "" : " ").append(message);
      }
    }
    return text.toString();
  }

  @Override
  public void close() {
    engine.destroy();
  }
}
