package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.tandemnlp.annotators.IdentifierFilter;
import org.tandemnlp.annotators.NumberFilter;
import org.tandemnlp.annotators.RemovalFilter;
import org.tandemnlp.annotators.Stemmer;
import org.tandemnlp.annotators.Tokenizer;
import org.tandemnlp.annotators.ValueFilter;

/** The default learner's settings. The annotators and the default preset take them from here. */
public final class Defaults {
  public static final String ALIGNMENT_MODEL = "ibm1";
  public static final String ALIGNMENT_TARGET = "rules";
  public static final int ALIGNMENT_ITERATIONS = 10;
  public static final boolean GAPS = true;
  public static final boolean REMOVE_LINKS = false;
  public static final int COMPOSITION = 1;
  public static final int MAX_SENTENCE_LENGTH = 100;

  /** Words are counted after the front stages have run, so this is what bounds their work. */
  public static final int MAX_SENTENCE_CHARACTERS = 1 << 16;

  private Defaults() {}

  /** The front stages. The lexicon's filter, if there is one, is in the list given. */
  public static List<AnalysisEngineDescription> frontStages(List<AnalysisEngineDescription> names) {
    List<AnalysisEngineDescription> stages = new ArrayList<>();
    stages.add(Stages.describe(Tokenizer.class));
    stages.add(Stages.describe(Stemmer.class));
    stages.add(Stages.describe(NumberFilter.class));
    stages.add(Stages.describe(ValueFilter.class));
    stages.add(Stages.describe(IdentifierFilter.class));
    stages.addAll(names);
    stages.add(Stages.describe(RemovalFilter.class, RemovalFilter.PARAM_PUNCTUATION, true));
    return stages;
  }
}
