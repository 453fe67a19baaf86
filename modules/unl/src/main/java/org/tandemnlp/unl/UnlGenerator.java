package org.tandemnlp.unl;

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
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.type.unl.UnlGraph;
import org.tandemnlp.type.unl.UnlText;
import org.tandemnlp.unl.internal.lingware.Generation;
import org.tandemnlp.unl.internal.lingware.Lingware;
import org.tandemnlp.unl.internal.lingware.Outcome;

/** Puts each UNL graph into words. A graph with no value gets a text with none, and its problem. */
@ResourceMetaData(name = "Tandem UNL Generator")
@TypeCapability(
    inputs = {"org.tandemnlp.type.unl.UnlGraph"},
    outputs = {"org.tandemnlp.type.unl.UnlText"})
public final class UnlGenerator extends Annotator {
  /** The folder of the dictionary and the grammar, or {@code classpath:/org/tandemnlp/unl/pt}. */
  public static final String PARAM_GRAMMAR_LOCATION = UnlAnalyser.PARAM_GRAMMAR_LOCATION;

  @ConfigurationParameter(name = PARAM_GRAMMAR_LOCATION)
  private String location;

  /** Whether to record each step of the grammar. */
  public static final String PARAM_TRACE = UnlAnalyser.PARAM_TRACE;

  @ConfigurationParameter(name = PARAM_TRACE, mandatory = false, defaultValue = "false")
  private boolean trace;

  /** Portuguese words for WordNet 3.0, as a table of the Open Multilingual Wordnet. */
  public static final String PARAM_WORDNET_LOCATION = UnlAnalyser.PARAM_WORDNET_LOCATION;

  @ConfigurationParameter(name = PARAM_WORDNET_LOCATION, mandatory = false)
  private @Nullable String wordnet;

  private Generation generation;
  private String language;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    generation = new Generation(Lingware.load(location, Lingware.Direction.GENERATION, wordnet));
    language = generation.language();
  }

  @Override
  public void process(JCas jcas) {
    List<UnlGraph> graphs = new Layer<>(jcas, UnlGraph.class).all();
    if (graphs.isEmpty() && !UnlParser.lines(jcas).isEmpty()) {
      throw new InputException(
          "UnlGenerator found no graphs. Put a UnlParser or a UnlAnalyser before it in the pipeline.");
    }
    for (UnlGraph graph : graphs) {
      Outcome outcome =
          graph.getValue() == null
              ? new Outcome(null, graph.getProblem(), null)
              : generation.generate(graph.getValue(), trace);
      UnlText text = new UnlText(jcas, graph.getBegin(), graph.getEnd());
      text.setValue(outcome.value());
      text.setLanguage(language);
      text.setProblem(outcome.problem());
      text.setTrace(outcome.trace());
      text.addToIndexes();
    }
  }
}
