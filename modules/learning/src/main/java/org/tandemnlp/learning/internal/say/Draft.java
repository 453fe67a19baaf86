package org.tandemnlp.learning.internal.say;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Some words, with the log score of their rules and of their n-grams. */
record Draft(List<Token> tokens, double score) {
  /** Pays back part of what the n-gram model charges for a word, or the shortest would win. */
  private static final double WORD_BONUS = 1.0;

  /** The n-grams mask names, so this is what makes an article agree with one. */
  private static final double AGREEMENT_BONUS = 2.5;

  /**
   * A word, or all the words of a value.
   *
   * @param id what the n-gram model knows it as
   * @param verbatim whether a change of case would change its meaning
   * @param follows the words that stood before this very name in the examples
   */
  record Token(String text, int id, boolean verbatim, List<String> follows) {}

  static Draft empty(double score) {
    return new Draft(List.of(), score);
  }

  static Draft of(Token token, Ngrams ngrams) {
    double alone = ngrams.logProbability(Ngrams.OPEN, Ngrams.OPEN, token.id);
    return new Draft(List.of(token), WORD_BONUS + alone);
  }

  /** Only the first two words of what follows gain a context. */
  Draft then(Draft next, Ngrams ngrams) {
    List<Token> joined = new ArrayList<>(tokens.size() + next.tokens.size());
    joined.addAll(tokens);
    joined.addAll(next.tokens);
    boolean agrees =
        !tokens.isEmpty()
            && !next.tokens.isEmpty()
            && next.tokens.get(0).follows.contains(tokens.get(tokens.size() - 1).text);
    double gain = agrees ? AGREEMENT_BONUS : 0;
    for (int i = 0; i < Math.min(2, next.tokens.size()) && !tokens.isEmpty(); i++) {
      gain += at(joined, tokens.size() + i, ngrams) - at(next.tokens, i, ngrams);
    }
    return new Draft(joined, score + next.score + gain);
  }

  /** The same words, scored as a whole sentence. */
  Draft closed(Ngrams ngrams) {
    Token edge = new Token("", Ngrams.EDGE, false, List.of());
    Draft start = new Draft(List.of(edge, edge), 0);
    return new Draft(tokens, start.then(this, ngrams).then(of(edge, ngrams), ngrams).score);
  }

  /** Whether each bracket and quote that the rules wrote has its partner. Values do not count. */
  boolean isBalanced() {
    return Enclosures.pairUp(tokens.stream().filter(t -> !t.verbatim).map(Token::text).toList());
  }

  private static double at(List<Token> tokens, int i, Ngrams ngrams) {
    return ngrams.logProbability(
        i < 2 ? Ngrams.OPEN : tokens.get(i - 2).id,
        i < 1 ? Ngrams.OPEN : tokens.get(i - 1).id,
        tokens.get(i).id);
  }

  /** The best drafts with different words, best first. */
  static List<Draft> best(List<Draft> drafts, int count) {
    Set<List<Token>> seen = new HashSet<>();
    List<Draft> best = new ArrayList<>();
    for (Draft draft :
        drafts.stream().sorted((a, b) -> Double.compare(b.score, a.score)).toList()) {
      if (best.size() < count && seen.add(draft.tokens)) {
        best.add(draft);
      }
    }
    return best;
  }
}
