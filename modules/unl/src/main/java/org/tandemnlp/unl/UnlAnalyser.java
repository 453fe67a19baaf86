package org.tandemnlp.unl;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.type.unl.UnlGraph;
import org.tandemnlp.unl.internal.lingware.Analysis;
import org.tandemnlp.unl.internal.lingware.Lingware;
import org.tandemnlp.unl.internal.lingware.Outcome;

/** Gives each sentence its UNL graph. If the CAS has no sentences, each line is one. */
@ResourceMetaData(name = "Tandem UNL Analyser")
@TypeCapability(outputs = {"org.tandemnlp.type.unl.UnlGraph"})
public final class UnlAnalyser extends Annotator {
  /** The folder of the dictionary and the grammar, or {@code classpath:/org/tandemnlp/unl/en}. */
  public static final String PARAM_GRAMMAR_LOCATION = "grammarLocation";

  @ConfigurationParameter(name = PARAM_GRAMMAR_LOCATION)
  private String location;

  /** Whether to record each step of the grammar. */
  public static final String PARAM_TRACE = "trace";

  @ConfigurationParameter(name = PARAM_TRACE, mandatory = false, defaultValue = "false")
  private boolean trace;

  /** Portuguese words for WordNet 3.0, as a table of the Open Multilingual Wordnet. */
  public static final String PARAM_WORDNET_LOCATION = "wordnetLocation";

  @ConfigurationParameter(name = PARAM_WORDNET_LOCATION, mandatory = false)
  private @Nullable String wordnet;

  /** Whether to write readable UWs, such as {@code kiss(icl>do)}, in place of WordNet's ids. */
  public static final String PARAM_READABLE = "readable";

  @ConfigurationParameter(name = PARAM_READABLE, mandatory = false, defaultValue = "false")
  private boolean readable;

  private Analysis analysis;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    analysis =
        new Analysis(Lingware.load(location, Lingware.Direction.ANALYSIS, wordnet), readable);
  }

  @Override
  public void process(JCas jcas) {
    List<Sentence> sentences = new Layer<>(jcas, Sentence.class).all();
    sentences.forEach(sentence -> analyse(jcas, sentence.getBegin(), sentence.getEnd()));
    if (sentences.isEmpty()) {
      UnlParser.lines(jcas).forEach(line -> analyse(jcas, line.start(), line.end()));
    }
  }

  private void analyse(JCas jcas, int begin, int end) {
    Outcome outcome = analysis.analyse(jcas.getDocumentText().substring(begin, end), trace);
    UnlGraph graph = new UnlGraph(jcas, begin, end);
    graph.setValue(outcome.value());
    graph.setProblem(outcome.problem());
    graph.setTrace(outcome.trace());
    graph.addToIndexes();
  }
}
