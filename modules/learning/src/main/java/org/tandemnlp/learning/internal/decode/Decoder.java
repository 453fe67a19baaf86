package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.decode.Result.Answer;
import org.tandemnlp.learning.internal.decode.Result.Status;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.Relevance;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.grammar.Candidate;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.model.TaughtPairs;
import org.tandemnlp.learning.internal.search.FreeNetwork;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.mrl.internal.Language;

/** Turns sentences into meanings with one model. It serves many threads. */
public final class Decoder {
  /** The least confidence in the meaning of a sentence that was taught, if no example disagrees. */
  private static final double TAUGHT = 0.95;

  private final Model model;
  private final FeatureExtractor extractor;
  private final FreeNetwork network;
  private final PotentialCache cache;
  private final MissingArguments missingArguments;
  private final Queue<Interpreter> idle = new ConcurrentLinkedQueue<>();

  public Decoder(Model model) {
    this.model = model;
    extractor = model.compile();
    network = new FreeNetwork(extractor);
    cache = PotentialCache.settled(model.weights(), extractor);
    missingArguments = new MissingArguments(extractor);
  }

  /**
   * Parses a sentence.
   *
   * @param best the most meanings to give
   * @param explain whether each part gets its explanation
   */
  public Result decode(Utterance utterance, int best, boolean explain) {
    if (utterance.length() == 0) {
      return Result.without(Status.EMPTY);
    }
    Interpreter interpreter =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new Interpreter(network, cache, model.knowledge().neighbors()));
    try {
      Result result = decode(interpreter, utterance, best, explain);
      idle.add(interpreter);
      return result;
    } catch (WorkLimitException e) {
      // The chart has grown large, so it is not kept.
      return Result.without(Status.WORK_LIMIT);
    }
  }

  private Result decode(Interpreter interpreter, Utterance utterance, int best, boolean explain) {
    Interpreter.Parse parse =
        interpreter.parse(extractor.context(utterance, model.firstPass()), best, -1);
    Explainer explainer = new Explainer(parse.potentials(), model.weights(), explain);
    Ranking ranking =
        parse.contenders().isEmpty()
            ? null
            : new Ranking(parse.contenders(), model.parameters().reranking());
    Candidate first = ranking == null ? null : ranking.candidates().get(0).candidate();
    List<Answer> answers = ranking == null ? List.of() : answers(parse, ranking, explainer, best);

    TaughtPairs.Taught taught = model.knowledge().taught().find(utterance);
    boolean byOwnRule =
        first != null
            && first.root().all().stream()
                .anyMatch(node -> node.rule().origin() == CompiledRule.Origin.OWN);
    if (taught != null && !byOwnRule) {
      return new Result(
          Status.OK,
          withTaught(taught, answers, interpreter, parse, explainer, best),
          List.of(),
          List.of());
    }
    double irrelevance = byOwnRule ? 0 : irrelevance(utterance, ranking);
    if (irrelevance > 0.5) {
      return new Result(Status.IRRELEVANT, List.of(), List.of(), List.of(), irrelevance);
    }
    List<String> missing = missingArguments.of(parse.potentials(), first);
    if (!missing.isEmpty()) {
      return new Result(
          Status.INCOMPLETE,
          List.of(),
          List.of(),
          missing.stream()
              .map(name -> new Doubt(Doubt.Kind.MISSING_ARGUMENT, Doubt.WHOLE, name))
              .toList());
    }
    if (ranking == null) {
      return Result.without(Status.NO_PARSE);
    }
    if (!model.inventory().isLogLinear()) {
      return new Result(Status.OK, answers, List.of(), List.of());
    }
    // Looking for doubts may parse other sentences, so it comes after all that reads the
    // potentials.
    List<Doubt> doubts = Doubts.of(model, ranking, other -> bestText(interpreter, other));
    double scale =
        utterance.certainty()
            * (doubts.stream().anyMatch(Doubt::isGrave)
                ? model.settings().get(Setting.DOUBTED_CONFIDENCE)
                : 1);
    return new Result(
        Status.OK,
        answers.stream().map(answer -> answer.withConfidence(scale * answer.confidence())).toList(),
        ranking.candidates().get(0).unexplained(),
        doubts);
  }

  private double irrelevance(Utterance utterance, @Nullable Ranking ranking) {
    Relevance relevance = model.knowledge().relevance();
    if (relevance == null) {
      return 0;
    }
    double chance =
        relevance.chance(
            extractor.firstPassFeatures().sentence(utterance),
            ranking == null
                ? null
                : ranking.parsed(model.parameters().calibration(), model.settings()));
    return relevance.taught().contains(TaughtPairs.key(utterance, false))
        ? Math.max(TAUGHT, chance)
        : chance;
  }

  /** The contenders in the reranker's order, and then the runners-up. */
  private List<Answer> answers(
      Interpreter.Parse parse, Ranking ranking, Explainer explainer, int best) {
    List<Answer> answers = new ArrayList<>();
    double[] confidences =
        model.inventory().isLogLinear()
            ? ranking.confidences(model.parameters().calibration(), model.settings())
            : ranking.candidates().stream()
                .mapToDouble(only -> only.candidate().probability())
                .toArray();
    for (int rank = 0; rank < Math.min(best, confidences.length); rank++) {
      answers.add(explainer.answer(ranking.candidates().get(rank).candidate(), confidences[rank]));
    }
    for (Candidate runnerUp : parse.meanings().runnersUp()) {
      double most =
          Math.min(1 - answers.get(0).confidence(), answers.get(answers.size() - 1).confidence());
      answers.add(explainer.answer(runnerUp, Math.min(runnerUp.probability(), most)));
    }
    Answer first = answers.get(0);
    answers.removeIf(
        answer -> !answer.equals(first) && !model.language().missing(answer.meaning()).isEmpty());
    return answers;
  }

  /** Puts a taught meaning first, with a derivation if the rules have one. */
  private List<Answer> withTaught(
      TaughtPairs.Taught taught,
      List<Answer> found,
      Interpreter interpreter,
      Interpreter.Parse parse,
      Explainer explainer,
      int best) {
    Language language = model.language();
    String text = language.canonical(taught.meaning());
    Predicate<Answer> same = answer -> language.canonical(answer.meaning()).equals(text);
    double own = found.stream().limit(1).filter(same).mapToDouble(Answer::confidence).sum();
    double confidence = taught.agreement() * Math.max(TAUGHT, own);
    Candidate derived =
        parse.meanings().contenders().stream()
            .filter(one -> one.text().equals(text))
            .findFirst()
            .orElseGet(() -> interpreter.derive(parse, taught.meaning()));
    List<Answer> answers =
        new ArrayList<>(
            List.of(
                derived != null
                    ? explainer.answer(derived, confidence)
                    : explainer.remembered(taught.meaning(), confidence)));
    List<Answer> others =
        found.stream()
            .filter(same.negate())
            .filter(other -> language.missing(other.meaning()).isEmpty())
            .limit(best - 1L)
            .toList();
    double scale =
        Math.min(
            1,
            Math.min(confidence, 1 - confidence)
                / others.stream().mapToDouble(Answer::confidence).sum());
    others.forEach(other -> answers.add(other.withConfidence(scale * other.confidence())));
    return answers;
  }

  private String bestText(Interpreter interpreter, Utterance utterance) {
    List<RerankerFeatures> contenders =
        utterance.length() == 0
            ? List.of()
            : interpreter.contenders(extractor.context(utterance, model.firstPass()), -1);
    return contenders.isEmpty()
        ? ""
        : new Ranking(contenders, model.parameters().reranking())
            .candidates()
            .get(0)
            .candidate()
            .text();
  }
}
