package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.decode.Doubt.Kind;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.DerivationNode;
import org.tandemnlp.learning.internal.model.Model;

/** Finds the reasons not to trust the best meaning of a sentence. */
final class Doubts {
  /** A rival is close if it has this share of the best meaning's probability. */
  private static final double CLOSE = 0.5;

  private final Model model;
  private final Ranking ranking;
  private final RerankerFeatures best;
  private final List<Doubt> found = new ArrayList<>();

  private Doubts(Model model, Ranking ranking) {
    this.model = model;
    this.ranking = ranking;
    best = ranking.candidates().get(0);
  }

  /** The function gives the canonical text of another sentence's best meaning. */
  static List<Doubt> of(Model model, Ranking ranking, Function<Utterance, String> parser) {
    Doubts doubts = new Doubts(model, ranking);
    doubts.denials(parser);
    doubts.partialNames();
    doubts.whole();
    doubts.unknownWords();
    return doubts.found;
  }

  /**
   * A denial is accounted for if a part uses it, or if the examples have it and it changes the
   * meaning.
   */
  private void denials(Function<Utterance, String> parser) {
    Utterance utterance = best.context().utterance();
    for (int word : model.knowledge().denials().in(utterance)) {
      if (!best.isUsed(word)
          && (best.context().word(word).frequency() == 0
              || parser.apply(utterance.without(word)).equals(best.candidate().text()))) {
        found.add(new Doubt(Kind.UNUSED_DENIAL, new Span(word, word + 1), ""));
      }
    }
  }

  private void partialNames() {
    Utterance utterance = best.context().utterance();
    for (DerivationNode node : best.candidate().root().all()) {
      Span span = node.span();
      boolean name =
          node.rule().origin() == CompiledRule.Origin.VALUE
              && node.text() == null
              && utterance.mentions().stream()
                  .anyMatch(
                      m ->
                          m.kind() == Mention.Kind.NAME
                              && m.start() == span.start()
                              && m.end() == span.end());
      int start = span.start() - (name && isLoose(span.start() - 1, span.start()) ? 1 : 0);
      int end = span.end() + (name && isLoose(span.end(), span.end()) ? 1 : 0);
      if (end - start > span.length()) {
        found.add(new Doubt(Kind.PARTIAL_NAME, new Span(start, end), ""));
      }
    }
  }

  /** Whether a word is one that nothing explains, with only space at the joint that is given. */
  private boolean isLoose(int word, int joint) {
    SentenceContext context = best.context();
    return word >= 0
        && word < context.length()
        && best.isStrange(word)
        && context.word(word).frequency() == 0
        && context.utterance().between(joint).isBlank();
  }

  private void whole() {
    if (ranking.familiarity(model.parameters().calibration()) < 0.5) {
      found.add(new Doubt(Kind.UNLIKE_EXAMPLES, Doubt.WHOLE, ""));
    }
    if (ranking.candidates().size() > 1 && ranking.share(1) >= CLOSE * ranking.share(0)) {
      found.add(
          new Doubt(
              Kind.CLOSE_RIVAL,
              Doubt.WHOLE,
              model.language().print(ranking.candidates().get(1).candidate().term())));
    }
  }

  private void unknownWords() {
    for (int word = 0; word < best.context().length(); word++) {
      int position = word;
      if (best.isStrange(word)
          && found.stream().noneMatch(doubt -> doubt.words().contains(position))) {
        found.add(new Doubt(Kind.UNKNOWN_WORD, new Span(word, word + 1), ""));
      }
    }
  }
}
