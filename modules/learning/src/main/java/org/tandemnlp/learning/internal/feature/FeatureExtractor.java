package org.tandemnlp.learning.internal.feature;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.feature.AttachmentFeatures.Child;
import org.tandemnlp.learning.internal.feature.FactorLabel.Transition;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Nonterminal;
import org.tandemnlp.learning.internal.grammar.Shape;
import org.tandemnlp.learning.internal.vectors.Thesaurus;

/**
 * The features of one grammar: for each of its shapes, steps and nonterminals, the object that
 * fires them. It holds no weights, and serves many threads.
 */
public final class FeatureExtractor {
  private final CompiledGrammar grammar;
  private final Cooccurrences cooccurrences;
  private final DecodingSettings settings;
  private final List<FragmentFeatures> fragments;
  private final Transition[] transitions;
  private final AttachmentFeatures[] attachments;
  private final int contextEntries;
  private final Vocabulary vocabulary;
  private final Thesaurus thesaurus;
  private final FirstPassFeatures firstPassFeatures;
  private final Map<CompiledRule.Category, Child> children = new ConcurrentHashMap<>();

  public FeatureExtractor(
      CompiledGrammar grammar,
      Cooccurrences cooccurrences,
      Thesaurus thesaurus,
      Denials denials,
      DecodingSettings settings) {
    this.thesaurus = thesaurus;
    firstPassFeatures =
        new FirstPassFeatures(grammar.inventory().texts(), cooccurrences, thesaurus, denials);
    this.grammar = grammar;
    this.cooccurrences = cooccurrences;
    this.settings = settings;
    Set<String> common = FragmentFeatures.commonTraits(grammar.inventory().open());
    fragments =
        grammar.shapes().stream()
            .map(shape -> new FragmentFeatures(shape, cooccurrences, common, settings))
            .toList();
    StepFeatures steps = new StepFeatures(fragments);
    transitions = grammar.steps().stream().map(steps::of).toArray(Transition[]::new);
    contextEntries = steps.entries();
    boolean logLinear = grammar.inventory().isLogLinear();
    attachments =
        grammar.nonterminals().stream()
            .map(nonterminal -> new AttachmentFeatures(nonterminal, this::child, logLinear))
            .toArray(AttachmentFeatures[]::new);
    vocabulary =
        new Vocabulary(cooccurrences, thesaurus, denials, settings, fragments, grammar.stems());
  }

  private Child child(CompiledRule rule) {
    Child known = children.get(rule.category());
    return known != null ? known : children.computeIfAbsent(rule.category(), this::describe);
  }

  private Child describe(CompiledRule.Category category) {
    Shape shape = category.shape();
    return new Child(
        shape.index() >= 0
            ? fragments.get(shape.index())
            : new FragmentFeatures(shape, cooccurrences, Set.of(), settings),
        Key.HEAD.with(category.head()),
        Key.TYPE.with(category.type()));
  }

  public CompiledGrammar grammar() {
    return grammar;
  }

  public DecodingSettings settings() {
    return settings;
  }

  public Cooccurrences cooccurrences() {
    return cooccurrences;
  }

  public Thesaurus thesaurus() {
    return thesaurus;
  }

  public FirstPassFeatures firstPassFeatures() {
    return firstPassFeatures;
  }

  /** Observes a sentence that is not among the examples. */
  public SentenceContext context(Utterance utterance, @Nullable FirstPass firstPass) {
    Proposals proposals =
        firstPass == null
            ? Proposals.NONE
            : firstPass.propose(
                firstPassFeatures.observe(utterance, List.of(), false),
                cooccurrences.concepts().size());
    return vocabulary.context(utterance, null, proposals);
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public FragmentFeatures fragment(CompiledRule rule) {
    int index = rule.shape().index();
    return index >= 0 ? fragments.get(index) : child(rule).fragment();
  }

  public Transition transition(int step) {
    return transitions[step];
  }

  public AttachmentFeatures attachment(Nonterminal nonterminal) {
    return attachments[nonterminal.index()];
  }

  /** How many entries all {@link ContextFeatures} need in a word's table. */
  public int contextEntries() {
    return contextEntries;
  }
}
