package org.tandemnlp.pipelines.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.tandemnlp.annotators.Aligner;
import org.tandemnlp.annotators.IdentifierFilter;
import org.tandemnlp.annotators.NumberFilter;
import org.tandemnlp.annotators.RemovalFilter;
import org.tandemnlp.annotators.RuleExtractor;
import org.tandemnlp.annotators.Tokenizer;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.Stages;

/** The default learner, and the eight experiments of Silveira 2010. */
public enum Preset {
  DEFAULT("", false, false, false, false),
  SILVEIRA_1("words", false, false, false, false),
  SILVEIRA_2("words", true, false, false, false),
  SILVEIRA_3("rules", false, false, false, false),
  SILVEIRA_4("nodes", true, false, false, false),
  SILVEIRA_5("rules", true, false, false, false),
  SILVEIRA_FACTORED("words", true, true, false, false),
  SILVEIRA_UNLINKED("nodes", true, false, true, false),
  SILVEIRA_GAPS("words", true, false, true, true);

  private final String target;
  private final boolean filters;
  private final boolean factor;
  private final boolean removeLinks;
  private final boolean gaps;

  /** The default learner reads none of these: its settings are the annotators' defaults. */
  Preset(String target, boolean filters, boolean factor, boolean removeLinks, boolean gaps) {
    this.target = target;
    this.filters = filters;
    this.factor = factor;
    this.removeLinks = removeLinks;
    this.gaps = gaps;
  }

  List<AnalysisEngineDescription> frontStages(List<AnalysisEngineDescription> names) {
    if (this == DEFAULT) {
      return Defaults.frontStages(names);
    }
    List<AnalysisEngineDescription> stages = new ArrayList<>();
    stages.add(Stages.describe(Tokenizer.class));
    if (filters) {
      stages.add(Stages.describe(NumberFilter.class));
      stages.add(Stages.describe(IdentifierFilter.class));
    }
    stages.addAll(names);
    String[] articles = filters ? new String[] {"the", "a"} : new String[0];
    stages.add(
        Stages.describe(
            RemovalFilter.class,
            RemovalFilter.PARAM_PUNCTUATION,
            true,
            RemovalFilter.PARAM_WORDS,
            articles));
    return stages;
  }

  AnalysisEngineDescription aligner() {
    return this == DEFAULT
        ? Stages.describe(Aligner.class)
        : Stages.describe(
            Aligner.class,
            Aligner.PARAM_MODEL,
            "ibm2",
            Aligner.PARAM_TARGET,
            target,
            Aligner.PARAM_ITERATIONS,
            5);
  }

  AnalysisEngineDescription extractor() {
    return this == DEFAULT
        ? Stages.describe(RuleExtractor.class)
        : Stages.describe(
            RuleExtractor.class,
            RuleExtractor.PARAM_FACTOR,
            factor,
            RuleExtractor.PARAM_REMOVE_LINKS,
            removeLinks,
            RuleExtractor.PARAM_GAPS,
            gaps,
            RuleExtractor.PARAM_COMPOSITION,
            1);
  }

  String weighting() {
    return this == DEFAULT ? "log-linear" : "relative-frequency";
  }
}
