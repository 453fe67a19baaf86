package org.tandemnlp.pipelines.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.SynchronousParser;
import org.tandemnlp.annotators.ValueFilter;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.annotators.internal.Passage;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.annotators.internal.Views;
import org.tandemnlp.annotators.internal.Words;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.type.Doubt;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.MeaningPart;
import org.tandemnlp.type.Unexplained;

/** Runs the parse aggregate on sentences or documents, for any number of threads. */
public final class Parsing implements AutoCloseable {
  /** The settings of the SynchronousParser, and the clock, which is null for the present. */
  public record Options(
      int best,
      double minConfidence,
      int maxSentenceLength,
      boolean explain,
      @Nullable LocalDateTime now) {
    /** In place of a least confidence: the one that the model was learned with. */
    public static final double MODELS_OWN = Double.NaN;

    public static final Options DEFAULT =
        new Options(1, MODELS_OWN, Defaults.MAX_SENTENCE_LENGTH, false);

    public Options(int best, double minConfidence, int maxSentenceLength, boolean explain) {
      this(best, minConfidence, maxSentenceLength, explain, null);
    }
  }

  /**
   * What the aggregate is made of, besides the model.
   *
   * @param pipeline a user's aggregate; null for the model's own stages
   * @param modelName what the annotations call the model; null if nobody will see them
   * @param types those of the documents to come, beyond the stages' own
   */
  public record Setup(
      @Nullable Path pipeline, @Nullable String modelName, List<TypeSystemDescription> types) {}

  private final LoadedModel model;
  private final Options options;
  private final Setup setup;

  /**
   * An engine and its CAS are slow to make, so there are only as many as were ever busy at once.
   */
  private final Queue<Engine> idle = new ConcurrentLinkedQueue<>();

  private final boolean single;
  private volatile boolean closed;

  public Parsing(LoadedModel model, Options options) {
    this(model, options, (Path) null);
  }

  public Parsing(LoadedModel model, Options options, @Nullable Path pipeline) {
    this(model, options, new Setup(pipeline, null, List.of()));
  }

  public Parsing(LoadedModel model, Options options, Setup setup) {
    this.setup = setup;
    this.model = model;
    this.options = options;
    // Two slow steps, side by side. A fault in either should show now, not at the first sentence.
    CompletableFuture<?> compiling = CompletableFuture.runAsync(model::decoder);
    Engine first = newEngine();
    single = first.isSingle();
    idle.add(first);
    compiling.handle((done, fault) -> null).join();
    model.decoder();
  }

  public LoadedModel model() {
    return model;
  }

  /** Whether a stage allows only one instance, so that documents take turns. */
  public boolean isSingle() {
    return single;
  }

  public Options options() {
    return options;
  }

  /** Changes with the model and with any setting of any stage. */
  public String signature() {
    Path file = setup.pipeline();
    // The checkpoints of batches from before there was a clock still match.
    return model.digest()
        + options.toString().replace(", now=null", "").replace("=NaN", "=" + model.minConfidence())
        + setup.modelName()
        + (file == null ? "" : new Descriptor(file).stages());
  }

  private Engine newEngine() {
    Path file = setup.pipeline();
    AnalysisEngineDescription stages;
    if (file == null) {
      OwnPipeline.checkForeignStages(model, List.of(), null);
      stages = Aggregates.parse(model.pinnedLocation(), parserParameters());
    } else {
      stages = OwnPipeline.parse(file, model, parserParameters());
    }
    return new Engine(stages, file == null ? null : file.toString(), setup.types());
  }

  /** Only those that differ from the defaults, so that a descriptor's own values stand. */
  private Object[] parserParameters() {
    List<Object> given = new ArrayList<>();
    if (options.best() != Options.DEFAULT.best()) {
      given.addAll(List.of(SynchronousParser.PARAM_BEST, options.best()));
    }
    if (!Double.isNaN(options.minConfidence())) {
      given.addAll(
          List.of(SynchronousParser.PARAM_MIN_CONFIDENCE, (float) options.minConfidence()));
    }
    if (options.maxSentenceLength() != Options.DEFAULT.maxSentenceLength()) {
      given.addAll(
          List.of(SynchronousParser.PARAM_MAX_SENTENCE_LENGTH, options.maxSentenceLength()));
    }
    if (options.explain()) {
      given.addAll(List.of(SynchronousParser.PARAM_EXPLAIN, true));
    }
    if (options.now() != null) {
      given.addAll(List.of(ValueFilter.PARAM_NOW, Now.spell(options.now())));
    }
    if (setup.modelName() != null) {
      given.addAll(List.of(SynchronousParser.PARAM_MODEL_NAME, setup.modelName()));
    }
    return given.toArray();
  }

  public Parse parse(String sentence) {
    return parse(sentence, null);
  }

  /** With a time that wins over that of the options, unless it is null. */
  public Parse parse(String sentence, @Nullable LocalDateTime now) {
    if (setup.pipeline() == null && !model.host().marks().isEmpty()) {
      throw new PipelineException(
          "The model was learned on the "
              + String.join(" and ", model.host().marks())
              + " annotations of an annotator from elsewhere, and bare text has none. Give an aggregate that runs it with --pipeline; from Java, run it before Tandem.annotator.");
    }
    return run(
        empty -> {
          fill(empty, sentence);
          if (now != null) {
            Now.mark(empty, 0, sentence.length(), now);
          }
        },
        jcas -> read(parsedView(jcas)));
  }

  /** The words and mentions that the front stages make of a sentence. */
  public Utterance utterance(String sentence) {
    return run(
        empty -> fill(empty, sentence),
        jcas -> {
          Words.Reader reader = Words.reader(parsedView(jcas), model);
          return Passage.of(reader.sentences("Tandem").get(0), reader).utterance();
        });
  }

  private static void fill(JCas empty, String sentence) {
    empty.setDocumentText(sentence);
    new Sentence(empty, 0, sentence.length()).addToIndexes();
  }

  /** Fills an empty CAS, runs the stages, and takes the result out before the CAS is used again. */
  public <T> T run(Consumer<JCas> document, Function<JCas, T> result) {
    return withEngine(
        engine ->
            result.apply(
                engine.run(
                    jcas -> {
                      document.accept(jcas);
                      // Tandem's own stages know the model's language; others look at the
                      // document's.
                      if (CAS.DEFAULT_LANGUAGE_NAME.equals(jcas.getDocumentLanguage())) {
                        jcas.setDocumentLanguage(model.language());
                      }
                    })));
  }

  /** All the types that a CAS of this pipeline can hold. */
  public TypeSystemDescription types() {
    return withEngine(Engine::types);
  }

  private <T> T withEngine(Function<Engine, T> work) {
    if (!single) {
      return lend(work);
    }
    synchronized (idle) {
      return lend(work);
    }
  }

  private <T> T lend(Function<Engine, T> work) {
    Engine engine = Objects.requireNonNullElseGet(idle.poll(), this::newEngine);
    try {
      return work.apply(engine);
    } finally {
      idle.add(engine);
      if (closed) {
        close();
      }
    }
  }

  /** Lets every stage finish its output and free what it holds; a busy one, once it is done. */
  @Override
  public void close() {
    closed = true;
    for (Engine next = idle.poll(); next != null; next = idle.poll()) {
      try (Engine engine = next) {
        engine.complete();
      }
    }
  }

  /** The view in which the one sentence was parsed. */
  private JCas parsedView(JCas jcas) {
    List<JCas> views = Views.with(Meaning.class, jcas);
    if (views.isEmpty()) {
      throw new InputException(
          setup.pipeline()
              + ": left no Meaning in any view. Check that the sentence reaches the parser and a generator.");
    }
    List<Meaning> meanings = new Layer<>(views.get(0), Meaning.class).all();
    int end = meanings.get(0).getEnd();
    if (views.size() > 1 || meanings.stream().anyMatch(one -> one.getEnd() > end)) {
      throw new InputException(
          setup.pipeline()
              + ": made several sentences of one, in other views or CASes. Use batch for documents.");
    }
    return views.get(0);
  }

  private static Parse read(JCas jcas) {
    String sentence = jcas.getDocumentText();
    List<Meaning> meanings = new Layer<>(jcas, Meaning.class).all();
    // The longest comes first, and any other span is a sentence nested in it.
    Meaning whole = meanings.get(0);
    meanings.removeIf(one -> one.getBegin() != whole.getBegin() || one.getEnd() != whole.getEnd());
    meanings.sort(Comparator.comparingInt(Meaning::getRank));
    List<MeaningPart> parts = new Layer<>(jcas, MeaningPart.class).all();
    parts.sort(Comparator.comparingInt(MeaningPart::getIndex));
    MeaningTrees trees = new MeaningTrees(jcas);
    List<Parse.Answer> answers = new ArrayList<>();
    for (Meaning meaning : meanings) {
      if (meaning.getValue() != null) {
        String value = meaning.getValue();
        double confidence = meaning.getConfidence();
        List<Parse.Part> own = parts(parts, meaning.getRank());
        answers.add(
            trees
                .of(meaning)
                .map(tree -> new Parse.Answer(value, confidence, own, tree))
                .orElseGet(() -> new Parse.Answer(value, confidence, own)));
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
        unexplained,
        new Layer<>(jcas, Doubt.class)
            .all().stream()
                .map(
                    d ->
                        new Parse.Doubt(
                            d.getCode(), d.getMessage(), d.getSubject(), d.getBegin(), d.getEnd()))
                .toList());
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
