package org.tandemnlp.annotators;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.LearningStage;
import org.tandemnlp.annotators.internal.TrainingSet;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.align.Pharaoh;

/** Stands in for the {@link Aligner}, with links that another program wrote. */
@ResourceMetaData(name = "Tandem Pharaoh Aligner")
@TypeCapability(
    inputs = {"org.tandemnlp.type.Example", "org.tandemnlp.type.MeaningNode"},
    outputs = {"org.tandemnlp.type.Link"})
public final class PharaohAligner extends LearningStage {
  /**
   * The path of a file with a line such as {@code 0-0 1-2} for each example that the MRL parser
   * accepted. A pair is a word, not counting ignored ones, and the index of a MeaningNode.
   */
  public static final String PARAM_ALIGNMENT_LOCATION = "alignmentLocation";

  @ConfigurationParameter(name = PARAM_ALIGNMENT_LOCATION)
  private String location;

  /**
   * The path of a file to write, with the line {@code words ||| nodes} that fast_align takes for
   * each example.
   */
  public static final String PARAM_BITEXT_LOCATION = "bitextLocation";

  @ConfigurationParameter(name = PARAM_BITEXT_LOCATION, mandatory = false)
  private @Nullable String bitext;

  @Override
  protected void learn(JCas jcas) {
    TrainingSet set = new TrainingSet(jcas, name());
    if (bitext != null) {
      AtomicFile.write(Path.of(bitext), set.bitext().getBytes(UTF_8));
      if (!Files.exists(Path.of(location))) {
        throw InputException.in(
            location,
            "no such file. Make it from "
                + bitext
                + ", which has just been written, as in: fast_align -d -o -v -i "
                + bitext
                + " > "
                + location);
      }
    }
    set.addLinks(Pharaoh.read(Path.of(location), set.examples()));
  }
}
