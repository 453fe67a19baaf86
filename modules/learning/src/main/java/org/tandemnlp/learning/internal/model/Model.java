package org.tandemnlp.learning.internal.model;

import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.NearestNeighbors;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.mrl.internal.Language;

/**
 * All that learning gives. A plain weighted grammar has only lexical rules, whose log weights are
 * in {@code weights}; its cooccurrences, neighbors and other weights are empty.
 *
 * @param weights score a derivation
 * @param reranking score a whole meaning
 * @param calibration give the confidence
 */
public record Model(
    Language language,
    RuleInventory inventory,
    DecodingSettings settings,
    Cooccurrences cooccurrences,
    NearestNeighbors neighbors,
    Weights weights,
    Weights reranking,
    Weights calibration) {}
