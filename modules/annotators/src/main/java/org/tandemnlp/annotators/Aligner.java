package org.tandemnlp.annotators;

import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.LearningStage;
import org.tandemnlp.annotators.internal.TrainingSet;
import org.tandemnlp.learning.internal.align.AlignmentSettings;
import org.tandemnlp.learning.internal.align.Alignments;

/** Learns by EM which node of its meaning each word of a corpus stands for. */
@ResourceMetaData(name = "Tandem Aligner")
@TypeCapability(
    inputs = {"org.tandemnlp.type.Example", "org.tandemnlp.type.MeaningNode"},
    outputs = {"org.tandemnlp.type.Link"})
public final class Aligner extends LearningStage {
  /** "ibm1", "ibm2" or "hmm". */
  public static final String PARAM_MODEL = "model";

  @ConfigurationParameter(name = PARAM_MODEL, defaultValue = Defaults.ALIGNMENT_MODEL)
  private String model;

  /** What words are aligned to: the meaning's "words", its "nodes" or its "rules". */
  public static final String PARAM_TARGET = "target";

  @ConfigurationParameter(name = PARAM_TARGET, defaultValue = Defaults.ALIGNMENT_TARGET)
  private String target;

  /** The passes of EM for model 1, and again for the model that follows it. */
  public static final String PARAM_ITERATIONS = "iterations";

  @ConfigurationParameter(
      name = PARAM_ITERATIONS,
      defaultValue = "" + Defaults.ALIGNMENT_ITERATIONS)
  private int iterations;

  private AlignmentSettings settings;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    settings =
        new AlignmentSettings(
            choose(PARAM_MODEL, model, AlignmentSettings.Model.class),
            choose(PARAM_TARGET, target, AlignmentSettings.Target.class),
            iterations);
  }

  @Override
  protected void learn(JCas jcas) {
    TrainingSet set = new TrainingSet(jcas, name());
    set.addLinks(Alignments.align(set.examples(), set.values(), settings, set.ignoredNodes()));
  }
}
