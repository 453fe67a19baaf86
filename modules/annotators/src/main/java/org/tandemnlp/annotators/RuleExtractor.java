package org.tandemnlp.annotators;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.LearningStage;
import org.tandemnlp.annotators.internal.TrainingSet;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.induce.ExtractionSettings;

/** Takes synchronous rules from aligned examples. */
@ResourceMetaData(name = "Tandem Rule Extractor")
@TypeCapability(
    inputs = {
      "org.tandemnlp.type.Example",
      "org.tandemnlp.type.MeaningNode",
      "org.tandemnlp.type.Link"
    },
    outputs = {"org.tandemnlp.type.ExtractedRule"})
public final class RuleExtractor extends LearningStage {
  /** Whether to drop the cheapest links that would force nodes to merge. */
  public static final String PARAM_REMOVE_LINKS = "removeLinks";

  @ConfigurationParameter(name = PARAM_REMOVE_LINKS, defaultValue = "" + Defaults.REMOVE_LINKS)
  private boolean removeLinks;

  /** Whether unaligned words become gaps, rather than words that a rule demands. */
  public static final String PARAM_GAPS = "gaps";

  @ConfigurationParameter(name = PARAM_GAPS, defaultValue = "" + Defaults.GAPS)
  private boolean gaps;

  /** Whether to add the factored grammar, which the relative-frequency estimator then weights. */
  public static final String PARAM_FACTOR = "factor";

  @ConfigurationParameter(name = PARAM_FACTOR, defaultValue = "false")
  private boolean factor;

  /** The most minimal rules that are joined in one. */
  public static final String PARAM_COMPOSITION = "composition";

  @ConfigurationParameter(name = PARAM_COMPOSITION, defaultValue = "" + Defaults.COMPOSITION)
  private int composition;

  @Override
  protected void learn(JCas jcas) {
    TrainingSet set = new TrainingSet(jcas, name());
    var extractor =
        new org.tandemnlp.learning.internal.induce.RuleExtractor(
            set.values(), new ExtractionSettings(removeLinks, gaps, factor, composition));
    List<List<Link>> links = set.links();
    List<List<Rule>> rules = new ArrayList<>();
    for (Example example : set.examples()) {
      rules.add(extractor.extract(example, links.get(rules.size())));
    }
    set.addRules(
        rules,
        factor ? extractor.grammar(rules.stream().flatMap(List::stream).toList()) : List.of());
  }
}
