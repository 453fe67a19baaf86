package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.Derived;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.learning.internal.decode.Result;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.MeaningPart;
import org.tandemnlp.type.MeaningTreeNode;
import org.tandemnlp.type.Unexplained;
import org.tandemnlp.type.internal.Derivation;

/**
 * Writes each derivation that a {@link SynchronousParser} found as an expression of the formal
 * language and as a tree, with the words behind each part. Every sentence gets at least one
 * Meaning.
 */
@ResourceMetaData(name = "Tandem MRL Generator")
@TypeCapability(
    inputs = {"org.tandemnlp.type.internal.Derivation"},
    outputs = {
      "org.tandemnlp.type.Meaning",
      "org.tandemnlp.type.MeaningPart",
      "org.tandemnlp.type.MeaningTreeNode",
      "org.tandemnlp.type.Unexplained"
    })
public final class MrlGenerator extends Annotator {
  /** The parser's model, which holds the formal grammar. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String location;

  /** The same as the parser's. */
  public static final String PARAM_ADDED_LEXICON_LOCATION = "addedLexiconLocation";

  @ConfigurationParameter(name = PARAM_ADDED_LEXICON_LOCATION, mandatory = false)
  private @Nullable String addedLexicon;

  private LoadedModel model;
  private Printing printing;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    model = LoadedModel.at(location).withNames(addedLexicon);
    printing = new Printing(model.model().language());
  }

  @Override
  public void process(JCas jcas) {
    boolean found = false;
    for (Derivation derivation : new Layer<>(jcas, Derivation.class).all()) {
      if (model.digest().equals(derivation.getDigest())) {
        found = true;
        generate(jcas, derivation);
        // It has served its purpose, and would only weigh down a saved CAS.
        derivation.removeFromIndexes();
      }
    }
    if (!found && !jcas.getAnnotationIndex(Sentence.class).isEmpty()) {
      throw new PipelineException(
          "MrlGenerator found no derivations of "
              + location
              + ". Put a SynchronousParser with the same model before it in the pipeline.");
    }
  }

  private void generate(JCas jcas, Derivation derivation) {
    Language language = model.model().language();
    Derived derived =
        derivation.getEncoded() == null
            ? new Derived(List.of(), List.of(), List.of())
            : Derived.decode(derivation.getEncoded().toArray(), language);
    if (derived.answers().isEmpty()) {
      addMeaning(jcas, derivation, 1, null, derivation.getConfidence());
    }
    for (int rank = 1; rank <= derived.answers().size(); rank++) {
      addAnswer(jcas, derivation, derived, rank);
    }
    for (int word : derived.unexplained()) {
      Unexplained unexplained = new Unexplained(jcas, derived.begin(word), derived.end(word));
      unexplained.setModel(derivation.getModel());
      unexplained.addToIndexes();
    }
  }

  private void addAnswer(JCas jcas, Derivation derivation, Derived derived, int rank) {
    Result.Answer answer = derived.answers().get(rank - 1);
    Printing.Printed whole = printing.print(answer.meaning());
    addMeaning(jcas, derivation, rank, whole.text(), answer.confidence());
    TreeSpans tree = new TreeSpans(whole.tree());
    List<MeaningPart> parts = new ArrayList<>();
    for (Result.Part found : answer.parts()) {
      Printing.Printed printed =
          parts.isEmpty() && found.term().equals(answer.meaning())
              ? whole
              : printing.print(found.term());
      if (!parts.isEmpty()) {
        tree.place(printed.tree(), found.parent());
      }
      MeaningPart part = part(jcas, found, derived, model.model().language());
      part.setValue(printed.text());
      part.setIndex(parts.size());
      part.setRank(rank);
      part.setModel(derivation.getModel());
      part.addToIndexes();
      parts.add(part);
    }
    for (int index = 0; index < tree.nodes().size(); index++) {
      MeaningPart source = parts.get(tree.partOf(index));
      MeaningTreeNode node = describe(jcas, tree.nodes().get(index), source);
      node.setMeaningBegin(derivation.getBegin());
      node.setIndex(index);
      node.setParent(tree.parentOf(index));
      node.addToIndexes();
    }
  }

  private static MeaningTreeNode describe(JCas jcas, MeaningTree tree, MeaningPart source) {
    MeaningTreeNode node = new MeaningTreeNode(jcas, source.getBegin(), source.getEnd());
    node.setKind(Choices.spell(tree.kind()));
    switch (tree.kind()) {
      case OPERATOR, KEY -> node.setName(tree.text());
      case STRING, NUMBER, BOOLEAN, SYMBOL, VARIABLE -> node.setValue(tree.text());
      case OBJECT, LIST, NULL -> {}
    }
    node.setRank(source.getRank());
    node.setModel(source.getModel());
    return node;
  }

  private static void addMeaning(
      JCas jcas, Derivation derivation, int rank, @Nullable String value, double confidence) {
    Meaning meaning = new Meaning(jcas, derivation.getBegin(), derivation.getEnd());
    meaning.setValue(value);
    meaning.setStatus(derivation.getStatus());
    meaning.setReason(derivation.getReason());
    meaning.setConfidence(confidence);
    meaning.setRank(rank);
    meaning.setModel(derivation.getModel());
    meaning.addToIndexes();
  }

  private static MeaningPart part(JCas jcas, Result.Part part, Derived derived, Language language) {
    int begin = derived.begin(part.start());
    MeaningPart annotation =
        new MeaningPart(
            jcas, begin, part.end() > part.start() ? derived.end(part.end() - 1) : begin);

    annotation.setParent(part.parent());
    StringBuilder words = new StringBuilder();
    for (int word : part.words()) {
      words
          .append(words.isEmpty() ? "" : " ")
          .append(jcas.getDocumentText(), derived.begin(word), derived.end(word));
    }
    annotation.setWords(words.toString());
    Result.Explanation why = part.explanation();
    if (why != null) {
      Rule rule = why.rule();
      annotation.setRule(
          rule == null
              ? why.origin()
              : why.origin() + ": " + new RuleNotation(language).print(rule));
      annotation.setEvidence(
          why.evidence().stream()
              .map(e -> String.format(Locale.ROOT, "%+.2f %s", e.weight(), e.feature()))
              .collect(Collectors.joining("\n")));
    }
    return annotation;
  }
}
