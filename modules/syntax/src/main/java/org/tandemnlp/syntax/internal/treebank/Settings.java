package org.tandemnlp.syntax.internal.treebank;

/**
 * What is learned from a treebank.
 *
 * @param markov how many siblings a rule remembers; {@link #WHOLE_RULES} for all
 */
public record Settings(Method method, Parents parents, int markov, Unknown unknown) {
  public static final int WHOLE_RULES = Integer.MAX_VALUE;

  /** The most accurate. */
  public static final Settings BEST =
      new Settings(Method.RERANKED, Parents.TAGS, 1, Unknown.CONTEXT);

  /** The treebank's own rules, by relative frequency. */
  public static final Settings PLAIN =
      new Settings(Method.PCFG, Parents.NONE, WHOLE_RULES, Unknown.SIMPLE);

  /** What chooses the tree. */
  public enum Method {
    PCFG,
    COLLINS,
    RERANKED
  }

  /** Which labels are split by their parent's. Each includes the one before. */
  public enum Parents {
    NONE,
    PHRASES,
    TAGS
  }

  /** How the tags of a rare or unknown word are guessed. */
  public enum Unknown {
    SIMPLE,
    SPELLING,
    CONTEXT
  }
}
