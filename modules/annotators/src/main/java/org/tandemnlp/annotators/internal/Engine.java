package org.tandemnlp.annotators.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.management.MBeanServerFactory;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.tandemnlp.io.internal.InputException;

/** An analysis engine with a CAS of its own, for one thread. Bad input comes out unwrapped. */
public final class Engine implements AutoCloseable {
  private final AnalysisEngine engine;
  private final JCas jcas;

  public Engine(AnalysisEngineDescription description) {
    try {
      // The platform's MBean server would hold on to every engine that is not closed.
      engine =
          UIMAFramework.produceAnalysisEngine(
              description,
              Map.of(AnalysisEngine.PARAM_MBEAN_SERVER, MBeanServerFactory.newMBeanServer()));
      jcas = engine.newJCas();
    } catch (ResourceInitializationException e) {
      throw unwrap(e);
    }
  }

  /** The aggregate that runs stages in order. */
  public static AnalysisEngineDescription chain(List<AnalysisEngineDescription> stages) {
    try {
      return AnalysisEngineFactory.createEngineDescription(
          stages.toArray(AnalysisEngineDescription[]::new));
    } catch (ResourceInitializationException e) {
      throw unwrap(e);
    }
  }

  /** Runs on a new document. The CAS is good until the next call. */
  public JCas run(Consumer<JCas> document) {
    jcas.reset();
    document.accept(jcas);
    try {
      engine.process(jcas);
    } catch (AnalysisEngineProcessException e) {
      throw unwrap(e);
    }
    return jcas;
  }

  private static RuntimeException unwrap(UIMAException wrapper) {
    for (Throwable cause = wrapper; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        return input;
      }
      if (cause instanceof VirtualMachineError error) {
        throw error;
      }
    }
    return new IllegalStateException(wrapper.getMessage(), wrapper);
  }

  @Override
  public void close() {
    engine.destroy();
  }
}
