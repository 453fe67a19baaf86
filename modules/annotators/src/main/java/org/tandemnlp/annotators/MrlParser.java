package org.tandemnlp.annotators;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.ByteArray;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.CasCollection;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.LearningStage;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.Passage;
import org.tandemnlp.annotators.internal.StageSettings;
import org.tandemnlp.annotators.internal.Words;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.load.Languages;
import org.tandemnlp.mrl.internal.treebank.Sample;
import org.tandemnlp.type.Example;
import org.tandemnlp.type.MeaningNode;
import org.tandemnlp.type.internal.FormalLanguage;
import org.tandemnlp.type.internal.LexiconSource;

/**
 * Reads the meaning of each example as a tree of the formal language, which it loads from a grammar
 * or infers from the meanings. It runs after the front stages, on a CAS that holds a whole corpus.
 * Given several, it gathers them, and the stages of learning run on all when the collection is
 * complete.
 */
@ResourceMetaData(name = "Tandem MRL Parser")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "org.tandemnlp.type.Example"
    },
    outputs = {"org.tandemnlp.type.MeaningNode"})
public final class MrlParser extends LearningStage {
  /**
   * The path of a JSON Schema, a list of tools, or a grammar in ANTLR 4's notation or in WASP's.
   * Without it, one is inferred.
   */
  public static final String PARAM_GRAMMAR_LOCATION = "grammarLocation";

  @ConfigurationParameter(name = PARAM_GRAMMAR_LOCATION, mandatory = false)
  private @Nullable String grammar;

  /** The operators whose arguments may come in any order. */
  public static final String PARAM_UNORDERED = "unordered";

  @ConfigurationParameter(name = PARAM_UNORDERED, mandatory = false)
  private String @Nullable [] unordered;

  /**
   * A regular expression for the names of variables. Rules then abstract over them, so that their
   * names never matter.
   */
  public static final String PARAM_VARIABLES = "variables";

  @ConfigurationParameter(name = PARAM_VARIABLES, mandatory = false)
  private @Nullable String variables;

  /** Whether to go on, with a warning, without the examples and names that cannot be used. */
  public static final String PARAM_SKIP_INVALID = "skipInvalid";

  @ConfigurationParameter(name = PARAM_SKIP_INVALID, defaultValue = "false")
  private boolean skipInvalid;

  /** The most words in an example, not counting those that are ignored. */
  public static final String PARAM_MAX_SENTENCE_LENGTH = "maxSentenceLength";

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "" + Defaults.MAX_SENTENCE_LENGTH)
  private int maxSentenceLength;

  /** Operators and constants that the aligner passes over. They stay in the trees and the rules. */
  public static final String PARAM_IGNORED_TERMS = "ignoredTerms";

  @ConfigurationParameter(name = PARAM_IGNORED_TERMS, mandatory = false)
  private String @Nullable [] ignoredTerms;

  /** Regular expressions for more of those, each matched against a whole operator or constant. */
  public static final String PARAM_IGNORED_PATTERNS = "ignoredPatterns";

  @ConfigurationParameter(name = PARAM_IGNORED_PATTERNS, mandatory = false)
  private String @Nullable [] ignoredPatterns;

  private Predicate<String> ignored = text -> false;
  private @Nullable Pattern variableNames;
  private final CasCollection collection = new CasCollection();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requirePositive(PARAM_MAX_SENTENCE_LENGTH, maxSentenceLength);
    variableNames = variables == null ? null : compile(variables, 0);
    ignored = Set.copyOf(listOf(ignoredTerms))::contains;
    for (String pattern : listOf(ignoredPatterns)) {
      ignored = ignored.or(compile(pattern, 0).asMatchPredicate());
    }
  }

  @Override
  public void process(JCas jcas) {
    if (collection.add(jcas, this)) {
      learn(jcas);
    }
  }

  @Override
  public void collectionProcessComplete() {
    collection.complete();
  }

  @Override
  public void destroy() {
    collection.abandon();
  }

  @Override
  protected void learn(JCas jcas) {
    List<Example> examples = jcas.select(Example.class).asList();
    if (examples.isEmpty()) {
      throw new InputException(
          "MrlParser found no Example annotations. Read the corpus with a CorpusReader.");
    }
    examples = examples.stream().filter(one -> !Pair.meansNothing(one.getMeaning())).toList();
    if (examples.isEmpty()) {
      throw new InputException(
          "Every example has the meaning \"-\". Add some that mean something.");
    }
    Lexicon lexicon = Lexicon.recordedIn(StageSettings.in(jcas));
    Words.Reader reader = Words.reader(jcas);
    Language language = language(examples, lexicon, reader);
    Faults problems = new Faults();
    for (Example example : examples) {
      String problem = addTree(jcas, example, Passage.of(example, reader), language);
      if (problem != null) {
        problems.add(example.getSource() + ":" + example.getLine() + ": " + problem);
      }
    }
    boolean anyLeft = problems.count() < examples.size();
    rejectedNames(jcas, lexicon, language).forEach(problems::add);
    report(problems, anyLeft);
    byte[] encoded = language.encode();
    FormalLanguage formal = new FormalLanguage(jcas);
    formal.setEncoded(new ByteArray(jcas, encoded.length));
    formal.getEncoded().copyFromArray(encoded, 0, 0, encoded.length);
    formal.setOrigin(StringArray.create(jcas, origin(language).toArray(String[]::new)));
    formal.addToIndexes();
  }

  /** With these, the model can be learned again from more examples. */
  private List<String> origin(Language language) {
    List<String> origin = new ArrayList<>();
    if (grammar != null) {
      origin.add("grammar=" + Languages.sourceOf(language, Path.of(grammar)));
    }
    listOf(unordered).stream().sorted().forEach(operator -> origin.add("unordered=" + operator));
    if (variables != null) {
      origin.add("variables=" + variables);
    }
    return origin;
  }

  private Language language(List<Example> examples, Lexicon lexicon, Words.Reader reader) {
    List<String> meanings = examples.stream().map(Example::getMeaning).toList();
    List<Map.Entry<String, String>> names =
        lexicon.entries().stream().map(e -> Map.entry(e.meaning(), e.type())).toList();
    Language given =
        grammar == null
            ? null
            : Languages.load(
                Path.of(grammar), listOf(unordered), meanings, Monitor.current().warnings());
    if (variableNames == null) {
      return given != null
          ? Languages.fitted(given, examples.stream().map(e -> sample(e, reader)).toList(), names)
          : Languages.infer(meanings, names, listOf(unordered));
    }
    Language language =
        given != null
            ? Languages.withVariables(given, variableNames, meanings, names)
            : Languages.infer(meanings, names, listOf(unordered), variableNames);
    if (!Languages.hasVariables(language)) {
      Monitor.current()
          .warnings()
          .accept(
              "No token of the meanings matches --variables "
                  + variables
                  + ". It must match a whole name.");
    }
    return language;
  }

  private static Sample sample(Example example, Words.Reader reader) {
    StringBuilder offered = new StringBuilder(example.getCoveredText());
    Passage.of(example, reader)
        .utterance()
        .mentions()
        .forEach(mention -> offered.append(' ').append(mention.value()));
    return new Sample(example.getMeaning(), offered.toString());
  }

  /** Returns why the example cannot be used, or null if it can. */
  private @Nullable String addTree(JCas jcas, Example example, Passage passage, Language language) {
    String excess = passage.excess(maxSentenceLength);
    if (excess != null) {
      return excess;
    }
    if (passage.utterance().length() == 0) {
      return "the sentence has no words, other than those that the filters remove";
    }
    try {
      Term meaning = language.parse(example.getMeaning(), language.start());
      if (!language.canWrite(meaning)) {
        Monitor.current()
            .warnings()
            .accept(
                example.getSource()
                    + ":"
                    + example.getLine()
                    + ": the meaning leaves a variable unbound, or has too few names to keep its variables apart. No answer will be like it; check its variables.");
      }
      addNodes(jcas, example, meaning, 0, -1);
      return null;
    } catch (RejectedException e) {
      return "the grammar rejects the meaning: " + e.getMessage();
    }
  }

  /** Returns the next free index. */
  private int addNodes(JCas jcas, Example example, Term term, int index, int parent) {
    Production production =
        term instanceof Term.Literal literal
            ? literal.production()
            : ((Term.Node) term).production();
    List<String> texts =
        term instanceof Term.Literal literal ? List.of(literal.text()) : production.operators();
    MeaningNode node = new MeaningNode(jcas, example.getBegin(), example.getEnd());
    node.setIndex(index);
    node.setParent(parent);
    node.setProduction(production.id());
    node.setLabel(texts.isEmpty() ? production.shape() : String.join(" ", texts));
    node.setIgnored(!texts.isEmpty() && texts.stream().allMatch(ignored));
    node.addToIndexes();
    int next = index + 1;
    for (Term child : term.children()) {
      next = addNodes(jcas, example, child, next, index);
    }
    return next;
  }

  private static List<String> rejectedNames(JCas jcas, Lexicon lexicon, Language language) {
    Map<Lexicon.Entry, String> causes = new LinkedHashMap<>();
    for (Lexicon.Entry entry : lexicon.entries()) {
      try {
        if (!language.canWrite(language.parse(entry.meaning(), entry.type()))) {
          throw new RejectedException(
              "it leaves a variable unbound; bind it, or give the type as " + entry.type() + "/1");
        }
      } catch (RejectedException e) {
        causes.put(
            entry,
            "the grammar rejects the meaning of \"" + entry.phrase() + "\": " + e.getMessage());
      }
    }
    List<String> problems = new ArrayList<>();
    Set<Lexicon.Entry> placeless = new LinkedHashSet<>(causes.keySet());
    // A model holds no file names, so the lines are looked up only now that they are needed.
    for (LexiconSource source :
        causes.isEmpty() ? List.<LexiconSource>of() : jcas.getIndexedFSs(LexiconSource.class)) {
      Lexicon.scan(
          source.getLocation(),
          TextFile.encoding(source.getEncoding()),
          (entry, line) -> {
            if (causes.containsKey(entry)) {
              placeless.remove(entry);
              problems.add(source.getLocation() + ":" + line + ": " + causes.get(entry));
            }
          });
    }
    placeless.forEach(entry -> problems.add("LexiconFilter's entries: " + causes.get(entry)));
    return problems;
  }

  private void report(Faults problems, boolean anyLeft) {
    if (!anyLeft) {
      throw problems.refusal(
          grammar == null
              ? "No example can be used. Correct the lines above."
              : "No example can be used. Check that the grammar is that of these meanings.");
    }
    problems.settle(skipInvalid, Monitor.current().warnings());
  }
}
