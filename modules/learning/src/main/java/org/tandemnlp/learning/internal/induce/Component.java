package org.tandemnlp.learning.internal.induce;

/** A part of the default learner that can be switched off, to measure what it is worth. */
public enum Component {
  COMPOSED_RULES,
  /** None are learned, so this switches nothing off. Scripts may still name it. */
  LEXICAL_RULES,
  UNSAID_PARTS,
  REPEATED_PARTS,
  /** Text places, and their tagger. */
  COPIED_NAMES,
  LIST_HABITS,
  STARTING_WEIGHTS,
  RERANKER
}
