package org.tandemnlp.learning.internal.model;

import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Repertoire;
import org.tandemnlp.learning.internal.template.Precedents;
import org.tandemnlp.mrl.internal.Language;

/**
 * All that learning gives. A plain weighted grammar has only lexical rules, whose log weights are
 * in {@code weights}; its affinities, precedents and other weights are empty.
 *
 * @param weights score a derivation
 * @param reranking score a whole meaning
 * @param calibration give the confidence
 */
public record Model(
    Language language,
    Repertoire repertoire,
    Affinities affinities,
    Precedents precedents,
    Weights weights,
    Weights reranking,
    Weights calibration) {}
