package org.tandemnlp.pipelines.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.SynchronousParser;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.MeaningPart;
import org.tandemnlp.type.Unexplained;

/** Runs the parse aggregate on single sentences, for any number of threads. */
public final class Parsing {
  /** The settings of the SynchronousParser. */
  public record Options(int best, double minConfidence, int maxSentenceLength, boolean explain) {
    public static final Options DEFAULT = new Options(1, 0, Defaults.MAX_SENTENCE_LENGTH, false);
  }

  private final LoadedModel model;
  private final Options options;

  /**
   * An engine and its CAS are slow to make, so there are only as many as were ever busy at once.
   */
  private final Queue<Engine> idle = new ConcurrentLinkedQueue<>();

  public Parsing(LoadedModel model, Options options) {
    this.model = model;
    this.options = options;
    // A bad setting should show now, and not at the first sentence.
    idle.add(newEngine());
  }

  public LoadedModel model() {
    return model;
  }

  public Options options() {
    return options;
  }

  private Engine newEngine() {
    return new Engine(
        Aggregates.parse(
            model.pinnedLocation(),
            SynchronousParser.PARAM_BEST,
            options.best(),
            SynchronousParser.PARAM_MIN_CONFIDENCE,
            options.minConfidence(),
            SynchronousParser.PARAM_MAX_SENTENCE_LENGTH,
            options.maxSentenceLength(),
            SynchronousParser.PARAM_EXPLAIN,
            options.explain()));
  }

  public Parse parse(String sentence) {
    Engine engine = Objects.requireNonNullElseGet(idle.poll(), this::newEngine);
    JCas jcas =
        engine.run(
            empty -> {
              empty.setDocumentText(sentence);
              new Sentence(empty, 0, sentence.length()).addToIndexes();
            });
    Parse parse = read(sentence, jcas);
    idle.add(engine);
    return parse;
  }

  private static Parse read(String sentence, JCas jcas) {
    List<Meaning> meanings = new Layer<>(jcas, Meaning.class).all();
    meanings.sort(Comparator.comparingInt(Meaning::getRank));
    List<MeaningPart> parts = new Layer<>(jcas, MeaningPart.class).all();
    parts.sort(Comparator.comparingInt(MeaningPart::getIndex));
    List<Parse.Answer> answers = new ArrayList<>();
    for (Meaning meaning : meanings) {
      if (meaning.getValue() != null) {
        answers.add(
            new Parse.Answer(
                meaning.getValue(), meaning.getConfidence(), parts(parts, meaning.getRank())));
      }
    }
    List<Parse.Word> unexplained = new ArrayList<>();
    for (Unexplained word : jcas.getAnnotationIndex(Unexplained.class)) {
      unexplained.add(new Parse.Word(word.getCoveredText(), word.getBegin(), word.getEnd()));
    }
    Meaning best = meanings.get(0);
    return new Parse(
        sentence,
        Choices.parse(best.getStatus(), Parse.Status.class, "A status"),
        Objects.requireNonNullElse(best.getReason(), ""),
        best.getConfidence(),
        answers,
        unexplained);
  }

  private static List<Parse.Part> parts(List<MeaningPart> all, int rank) {
    List<Parse.Part> parts = new ArrayList<>();
    for (MeaningPart part : all) {
      if (part.getRank() == rank) {
        parts.add(
            new Parse.Part(
                part.getValue(),
                part.getBegin(),
                part.getEnd(),
                part.getParent(),
                part.getWords(),
                Objects.requireNonNullElse(part.getRule(), ""),
                part.getEvidence() == null ? List.of() : part.getEvidence().lines().toList()));
      }
    }
    return parts;
  }
}
