package org.tandemnlp.annotators;

import java.nio.file.Path;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.TrainingSet;
import org.tandemnlp.learning.internal.align.Pharaoh;

/** Stands in for the {@link Aligner}, with links that another program wrote. */
@ResourceMetaData(name = "Tandem Pharaoh Aligner")
@TypeCapability(
    inputs = {"org.tandemnlp.type.Example", "org.tandemnlp.type.MeaningNode"},
    outputs = {"org.tandemnlp.type.Link"})
public final class PharaohAligner extends Annotator {
  /**
   * The path of a file with a line such as {@code 0-0 1-2} for each example that the MRL parser
   * accepted. A pair is a word, not counting ignored ones, and the index of a MeaningNode.
   */
  public static final String PARAM_ALIGNMENT_LOCATION = "alignmentLocation";

  @ConfigurationParameter(name = PARAM_ALIGNMENT_LOCATION)
  private String location;

  @Override
  public void process(JCas jcas) {
    TrainingSet set = new TrainingSet(jcas, name());
    set.addLinks(Pharaoh.read(Path.of(location), set.examples()));
  }
}
