package org.tandemnlp.learning.internal.induce;

/** A part of the default learner that can be switched off, to measure what it is worth. */
public enum Component {
  COMPOSED_RULES,
  LEXICAL_RULES,
  UNSAID_PARTS,
  REPEATED_PARTS,
  COPIED_NAMES,
  LIST_HABITS,
  STARTING_WEIGHTS,
  RERANKER
}
