package org.tandemnlp.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.joshua.decoder.Decoder;
import org.apache.joshua.decoder.JoshuaConfiguration;
import org.apache.joshua.decoder.chart_parser.Chart;
import org.apache.joshua.decoder.ff.FeatureFunction;
import org.apache.joshua.decoder.ff.FeatureVector;
import org.apache.joshua.decoder.ff.PhraseModel;
import org.apache.joshua.decoder.ff.tm.Grammar;
import org.apache.joshua.decoder.ff.tm.hash_based.MemoryBasedBatchGrammar;
import org.apache.joshua.decoder.hypergraph.HyperGraph;
import org.apache.joshua.decoder.segment_file.Sentence;

/** Joshua's chart by itself, with no language model, thread pool or output. */
final class JoshuaChart {
  private static final int NO_SPAN_LIMIT = 1000;

  private final JoshuaConfiguration settings = new JoshuaConfiguration();
  private final ArrayList<FeatureFunction> features = new ArrayList<>();
  private final Grammar grammar;

  JoshuaChart(Path file) throws IOException {
    resetGlobalWeights();
    // No rule calls this label, so the rules that Joshua makes for unknown words lead nowhere.
    settings.default_non_terminal = "[UNKNOWN-0]";
    settings.true_oovs_only = true;
    grammar =
        new MemoryBasedBatchGrammar(
            "hiero", file.toString(), "pt", settings.default_non_terminal, NO_SPAN_LIMIT, settings);
    features.add(
        new PhraseModel(Decoder.weights, new String[] {"tm", "-owner", "pt"}, settings, grammar));
    Decoder.weights.registerDenseFeatures(features);
    grammar.sortGrammar(features);
  }

  private static void resetGlobalWeights() {
    Decoder.VERBOSE = 0;
    Decoder.weights = new FeatureVector();
    Decoder.weights.increment("tm_pt_0", 1);
  }

  /** The log weight of the best derivation; minus infinity if there is none. */
  double bestScore(List<String> words) {
    Sentence sentence = new Sentence(String.join(" ", words), 0, settings);
    HyperGraph forest =
        new Chart(sentence, features, new Grammar[] {grammar}, "[GOAL]", settings).expand();
    return forest == null ? Double.NEGATIVE_INFINITY : forest.bestScore();
  }
}
