package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Passage;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.annotators.internal.Words;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.decode.Doubt;
import org.tandemnlp.learning.internal.decode.Result;
import org.tandemnlp.type.Derivation;
import org.tandemnlp.type.Unexplained;

/**
 * Finds the best derivations of each sentence under a model, or the reason why there is none. An
 * {@link MrlGenerator} after it writes them out as meanings.
 */
@ResourceMetaData(name = "Tandem Synchronous Parser")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {
      "org.tandemnlp.type.Derivation",
      "org.tandemnlp.type.MeaningPart",
      "org.tandemnlp.type.MeaningTreeNode",
      "org.tandemnlp.type.Unexplained",
      "org.tandemnlp.type.Doubt"
    })
public final class SynchronousParser extends Annotator {
  /** The path or {@code classpath:} location of the model. It is loaded once for all engines. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String location;

  /** What the results call the model. By default, the name of its file without the extension. */
  public static final String PARAM_MODEL_NAME = "modelName";

  @ConfigurationParameter(name = PARAM_MODEL_NAME, mandatory = false)
  private @Nullable String modelName;

  /** The most meanings to give for a sentence. */
  public static final String PARAM_BEST = "best";

  @ConfigurationParameter(name = PARAM_BEST, defaultValue = "1")
  private int best;

  /**
   * Meanings with a lower confidence are withheld. From 0, which withholds none, to 1. By default
   * it is what the model was learned to keep a precision with, or else 0.
   */
  public static final String PARAM_MIN_CONFIDENCE = "minConfidence";

  @ConfigurationParameter(name = PARAM_MIN_CONFIDENCE, mandatory = false)
  private @Nullable Float givenMinConfidence;

  /** The most words in a sentence, not counting those that are ignored. */
  public static final String PARAM_MAX_SENTENCE_LENGTH = "maxSentenceLength";

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "" + Defaults.MAX_SENTENCE_LENGTH)
  private int maxSentenceLength;

  /** Whether each part of a meaning gets its rule and its heaviest features. */
  public static final String PARAM_EXPLAIN = "explain";

  @ConfigurationParameter(name = PARAM_EXPLAIN, defaultValue = "false")
  private boolean explain;

  /** A path or {@code classpath:} location of more names of the model's types. */
  public static final String PARAM_ADDED_LEXICON_LOCATION = "addedLexiconLocation";

  @ConfigurationParameter(name = PARAM_ADDED_LEXICON_LOCATION, mandatory = false)
  private @Nullable String addedLexicon;

  private LoadedModel model;
  private DerivationWriter writer;
  private HostDoubts hostDoubts;
  private float minConfidence;
  private String label = "";

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requirePositive(PARAM_BEST, best);
    requirePositive(PARAM_MAX_SENTENCE_LENGTH, maxSentenceLength);
    model = LoadedModel.at(location).withNames(addedLexicon);
    minConfidence = givenMinConfidence != null ? givenMinConfidence : (float) model.minConfidence();
    if (Float.isNaN(minConfidence) || minConfidence < 0 || minConfidence > 1) {
      throw new InputException(
          "SynchronousParser's minConfidence must be from 0 to 1, not " + minConfidence + ".");
    }
    label = modelName == null || modelName.isEmpty() ? LoadedModel.nameOf(location) : modelName;
    writer = new DerivationWriter(model.model().language());
    hostDoubts = new HostDoubts(model, label);
  }

  @Override
  public void process(JCas jcas) {
    Words.Reader reader = Words.reader(jcas, model);
    List<Sentence> sentences = reader.sentences(name());
    checkFrontStages(
        reader, !sentences.isEmpty() && !Typography.trim(jcas.getDocumentText()).isEmpty());
    for (Sentence sentence : sentences) {
      parse(jcas, Passage.of(sentence, reader), addDerivation(jcas, sentence, 1));
    }
    for (Sentence sentence : reader.displaced(sentences)) {
      Derivation derivation = addDerivation(jcas, sentence, 1);
      derivation.setStatus("no-parse");
      derivation.setReason("the sentence overlaps another, which was parsed in its place");
    }
    hostDoubts.add(jcas, sentences, reader.host());
    reader.claim(label);
  }

  private Derivation addDerivation(JCas jcas, Annotation sentence, int rank) {
    Derivation derivation = new Derivation(jcas, sentence.getBegin(), sentence.getEnd());
    derivation.setModel(label);
    derivation.setDigest(model.digest());
    derivation.setRank(rank);
    derivation.addToIndexes();
    return derivation;
  }

  private void checkFrontStages(Words.Reader reader, boolean hasWords) {
    List<String> differences = model.differences(reader, hasWords);
    if (!differences.isEmpty()) {
      throw new PipelineException(
          "The model"
              + (label.equals(model.digest()) ? "" : " " + label)
              + " was learned with other front stages: "
              + String.join("; ", differences)
              + ". Run the model's own stages, as Tandem.annotator does, or learn it again with these.");
    }
  }

  private void parse(JCas jcas, Passage passage, Derivation derivation) {
    String excess = passage.excess(maxSentenceLength);
    if (excess != null) {
      derivation.setStatus("too-long");
      derivation.setReason(excess);
      return;
    }
    Result result = model.decoder().decode(passage.utterance(), best, explain);
    derivation.setStatus(Choices.spell(result.status()));
    derivation.setReason(reason(result, passage));
    result.doubts().forEach(doubt -> addDoubt(jcas, doubt, passage, derivation));
    if (result.answers().isEmpty()) {
      derivation.setConfidence(result.irrelevance());
      return;
    }
    double confidence = result.answers().get(0).confidence();
    derivation.setConfidence(confidence);
    List<Result.Answer> answers = result.answers();
    if (confidence < minConfidence) {
      derivation.setStatus("low-confidence");
      derivation.setReason(
          String.format(
              Locale.ROOT,
              "the best meaning has a confidence of %.3f, below the minimum of %s",
              confidence,
              givenMinConfidence != null
                  ? givenMinConfidence
                  : String.format(
                      Locale.ROOT, "%.3f that the model was learned with", minConfidence)));
      answers = List.of();
    } else if (minConfidence > 0) {
      answers = answers.stream().takeWhile(answer -> answer.confidence() >= minConfidence).toList();
    }
    for (int rank = 1; rank <= answers.size(); rank++) {
      Derivation ranked = rank == 1 ? derivation : addDerivation(jcas, derivation, rank);
      ranked.setStatus(derivation.getStatus());
      ranked.setReason(derivation.getReason());
      ranked.setConfidence(answers.get(rank - 1).confidence());
      writer.add(jcas, ranked, passage, answers.get(rank - 1));
    }
    for (int word : result.unexplained()) {
      Unexplained unexplained = new Unexplained(jcas, passage.begin(word), passage.end(word));
      unexplained.setModel(label);
      unexplained.addToIndexes();
    }
  }

  private void addDoubt(JCas jcas, Doubt doubt, Passage passage, Derivation sentence) {
    Span words = doubt.words();
    var annotation =
        words.isEmpty()
            ? new org.tandemnlp.type.Doubt(jcas, sentence.getBegin(), sentence.getEnd())
            : new org.tandemnlp.type.Doubt(
                jcas, passage.begin(words.start()), passage.end(words.end() - 1));
    annotation.setCode(Choices.spell(doubt.kind()));
    annotation.setMessage(doubt.describe(passage.utterance()));
    annotation.setSubject(doubt.subject());
    annotation.setModel(label);
    annotation.addToIndexes();
  }

  private static @Nullable String reason(Result result, Passage passage) {
    return switch (result.status()) {
      case INCOMPLETE ->
          result.doubts().stream()
              .map(doubt -> doubt.describe(passage.utterance()))
              .collect(Collectors.joining("; "));
      case OK -> null;
      case IRRELEVANT -> "the sentence is like the examples that mean nothing";
      case EMPTY -> "the sentence has no words";
      case NO_PARSE -> "no rules of the model cover the sentence";
      case WORK_LIMIT -> "the sentence has too many readings to search; shorten or split it";
    };
  }
}
