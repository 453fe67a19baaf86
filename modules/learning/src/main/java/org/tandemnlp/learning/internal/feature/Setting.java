package org.tandemnlp.learning.internal.feature;

import org.tandemnlp.chart.internal.Search;

/**
 * A number that decoding depends on. A model stores its settings by name, so that a later release
 * can choose others and leave the model's answers as they were. The value here is that of a model
 * which does not name the setting, and so never changes.
 */
public enum Setting {
  /** The log of the share of the heaviest partial parse below which one is dropped. */
  LOG_BEAM(-9),
  /** The same, for the last search when the others found nothing. */
  LOG_WIDE_BEAM(-20),
  /** In the second search, the log of what each unfinished rule multiplies a weight by. */
  LOG_OPEN_RULE_PENALTY(-2),
  /** See {@link Search#descent}. */
  DESCENT(7),
  /** The least share of the forest's weight for an edge. */
  EDGE_FLOOR(1e-3),
  /** How many rules that take no word may stack over one phrase. */
  DEPTH(3),
  /** The steps that one search may take: a fraction of a second, and at most some 50 MB. */
  WORK(3_000_000),
  /** The most meanings that go to the reranker. */
  MEANINGS(10),
  /** The least share of the forest's weight for one of them. */
  MEANING_FLOOR(4e-3),
  /** The least chance of being needed for which an open rule is tried. */
  RULE_FLOOR(0.05),
  /** A word in fewer examples than this also speaks for the operators that it looks like. */
  RARE_LOOKALIKE(10),
  /** A word triggers a fragment if it is linked to it in this share of its sentences, */
  TRIGGER_LINKED(0.05),
  /** or stands with it in this share. */
  TRIGGER_TOGETHER(0.5),
  /** The least marginal for which the tagger proposes a stretch as text. */
  TEXT_FLOOR(0.002),
  /**
   * The least chance that the first pass must give each operator of a rule, or the rule as the
   * root.
   */
  OCCURRENCE_FLOOR(0.002),
  /** The least cosine at which a new word is read as a known one. Above one, none is. */
  SYNONYM_SIMILARITY(2),
  /** A sentence whose chance of being of the domain reaches this loses no confidence by it. */
  SURELY_FAMILIAR(1),
  /** What the mean of the folds' weights gains over one fold's, in the log odds of being right. */
  LOG_ODDS_GAIN(0),
  /** What a grave doubt multiplies the confidence by. */
  DOUBTED_CONFIDENCE(1),
  /** The confidence below which the model abstains, unless its user says otherwise. */
  MIN_CONFIDENCE(0),
  /** The precision that this was chosen for, so that learning again can keep it. */
  PRECISION(0),
  /** The most words in a copy. */
  COPY_LENGTH(8),
  /** A word in at most this many examples may begin or end a copy, whatever its case. */
  COPY_RARE(2);

  private final double implied;

  Setting(double implied) {
    this.implied = implied;
  }

  double implied() {
    return implied;
  }
}
