package org.tandemnlp.learning.internal.model;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.Denials;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.FirstPass;
import org.tandemnlp.learning.internal.feature.NearestNeighbors;
import org.tandemnlp.learning.internal.feature.Relevance;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.vectors.Thesaurus;
import org.tandemnlp.mrl.internal.Language;

/**
 * All that learning gives. A plain weighted grammar has only lexical rules, and their log weights.
 *
 * @param firstPass null in a plain weighted grammar, and in format 1
 */
public record Model(
    Language language,
    RuleInventory inventory,
    DecodingSettings settings,
    Knowledge knowledge,
    @Nullable FirstPass firstPass,
    Parameters parameters) {
  /**
   * What features look words and sentences up in.
   *
   * @param relevance null unless some examples meant nothing
   */
  public record Knowledge(
      Cooccurrences cooccurrences,
      NearestNeighbors neighbors,
      Thesaurus thesaurus,
      Denials denials,
      TaughtPairs taught,
      @Nullable Relevance relevance) {
    public static final Knowledge NONE =
        new Knowledge(
            Cooccurrences.none(),
            NearestNeighbors.NONE,
            Thesaurus.NONE,
            Denials.NONE,
            TaughtPairs.NONE,
            null);
  }

  /**
   * The weights of the features.
   *
   * @param forest score a derivation
   * @param reranking score a whole meaning
   * @param calibration give the confidence
   */
  public record Parameters(Weights forest, Weights reranking, Weights calibration) {}

  /** A plain weighted grammar. */
  public static Model ofRules(Language language, RuleInventory rules, Weights weights) {
    return new Model(
        language,
        rules,
        DecodingSettings.IMPLIED,
        Knowledge.NONE,
        null,
        new Parameters(weights, new Weights(), new Weights()));
  }

  public Cooccurrences cooccurrences() {
    return knowledge.cooccurrences;
  }

  /** Those of the forest. */
  public Weights weights() {
    return parameters.forest;
  }

  /** Compiles the rules, and gives their features. */
  public FeatureExtractor compile() {
    return new FeatureExtractor(
        new CompiledGrammar(new Values(language), inventory),
        knowledge.cooccurrences,
        knowledge.thesaurus,
        knowledge.denials,
        settings);
  }
}
