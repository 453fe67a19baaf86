package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Derivation;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.KBest;
import org.tandemnlp.chart.internal.Marginals;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.grammar.Candidate;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule.Origin;
import org.tandemnlp.learning.internal.grammar.DerivationNode;
import org.tandemnlp.learning.internal.search.ForcedGrammar;
import org.tandemnlp.learning.internal.search.ForcedNetwork;
import org.tandemnlp.learning.internal.search.FreeNetwork;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.learning.internal.search.Potentials;
import org.tandemnlp.learning.internal.search.Searches;
import org.tandemnlp.mrl.internal.Term;

/** Parses sentences into their likeliest meanings. It keeps its arrays, and serves one thread. */
public final class MeaningSearch {

  /**
   * What a sentence may mean, likeliest first.
   *
   * @param contenders those that can be the answer, however many were asked for
   * @param runnersUp further ones, if more were asked for
   */
  public record Meanings(List<Candidate> contenders, List<Candidate> runnersUp) {
    static final Meanings NONE = new Meanings(List.of(), List.of());
  }

  private final CompiledGrammar grammar;
  private final MeaningBuilder meaningBuilder;
  private final MeaningSignature signature;
  private final DecodingSettings settings;
  private final Searches searches;
  private final Earley earley = new Earley();
  private final FreeNetwork network;
  private @Nullable Potentials last;

  public MeaningSearch(FreeNetwork network) {
    this.network = network;
    grammar = network.extractor().grammar();
    settings = network.extractor().settings();
    searches = Searches.of(settings);
    signature = new MeaningSignature(grammar);
    meaningBuilder = new MeaningBuilder(grammar);
  }

  /** A potentials for a sentence. It takes the place of the last one. */
  public Potentials potentials(PotentialCache cache, SentenceContext context, List<Axiom> axioms) {
    last = new Potentials(cache, context, axioms, last);
    return last;
  }

  /**
   * Searches ever more widely until it finds a meaning.
   *
   * @param wanted how many to find, if the sentence has as many
   * @throws WorkLimitException if a search takes too long
   */
  public Meanings meanings(Potentials potentials, int wanted) {
    BitSet usual = network.filter().likely(potentials.context(), potentials.axioms());
    if (!grammar.inventory().isLogLinear()) {
      return search(potentials, usual, searches.exhaustive(), wanted);
    }
    Meanings found = Meanings.NONE;
    if (usual.length() > 0 && grammar.rules().get(usual.length() - 1).origin() == Origin.OWN) {
      found = searchWithOwnRules(potentials, usual, wanted);
    }
    if (found.contenders.isEmpty()) {
      found =
          withRunnersUp(
              search(potentials, usual, searches.narrow(), wanted), potentials, usual, wanted);
    }
    return found.contenders.isEmpty() ? searchFurther(potentials, usual, wanted) : found;
  }

  /** The heaviest derivation of a given meaning, by forced decoding; null if there is none. */
  @Nullable Candidate derive(Potentials potentials, Term meaning) {
    NumberedTree tree = new NumberedTree(meaning, grammar.language());
    ForcedGrammar forced =
        new ForcedGrammar(tree, grammar, potentials.context(), potentials.axioms());
    Forest forest =
        ForcedNetwork.of(forced, network.extractor(), potentials.axioms())
            .over(potentials)
            .parse(earley, searches.wide());
    DerivationNode root = Searches.isUsable(forest) ? build(potentials, forest.best()) : null;
    Candidate candidate = root == null ? null : candidate(root, 1);
    // The forced forest does not know in which order a list is written.
    return candidate != null && candidate.text().equals(tree.text(0)) ? candidate : null;
  }

  private Meanings searchFurther(Potentials potentials, BitSet usual, int wanted) {
    BitSet all = network.filter().possible(potentials.context());
    for (BitSet chosen : List.of(usual, all)) {
      Meanings found = search(potentials, chosen, searches.wary(), wanted);
      if (!found.contenders.isEmpty()) {
        return withRunnersUp(found, potentials, chosen, wanted);
      }
    }
    return search(potentials, all, searches.wide(), wanted);
  }

  /** A narrow forest may hold fewer meanings than are wanted. The best stays as it is. */
  private Meanings withRunnersUp(Meanings found, Potentials potentials, BitSet chosen, int wanted) {
    if (found.contenders.isEmpty() || found.contenders.size() + found.runnersUp.size() >= wanted) {
      return found;
    }
    Map<String, Candidate> more = new LinkedHashMap<>();
    try {
      Meanings wide = search(potentials, chosen, searches.wide(), wanted);
      for (List<Candidate> some : List.of(found.runnersUp, wide.contenders, wide.runnersUp)) {
        some.forEach(candidate -> more.putIfAbsent(candidate.text(), candidate));
      }
    } catch (WorkLimitException e) {
      return found;
    }
    found.contenders.forEach(candidate -> more.remove(candidate.text()));
    int room = wanted - found.contenders.size();
    return new Meanings(found.contenders, more.values().stream().limit(room).toList());
  }

  /** Half of a user's rule would push all else out of a beam, and then might never be finished. */
  private Meanings searchWithOwnRules(Potentials potentials, BitSet chosen, int wanted) {
    try {
      return search(potentials, chosen, searches.exhaustive(), wanted);
    } catch (WorkLimitException e) {
      return Meanings.NONE;
    }
  }

  private Meanings search(Potentials potentials, BitSet chosen, Search search, int wanted) {
    Forest forest = network.over(potentials, chosen).parse(earley, search);
    if (!Searches.isUsable(forest)) {
      return Meanings.NONE;
    }
    Map<String, Candidate> found = new LinkedHashMap<>();
    Signature same = signature.over(potentials.factors());
    if (grammar.inventory().isLogLinear()) {
      for (Marginals.Group group :
          Marginals.of(
              forest,
              same,
              settings.count(Setting.MEANINGS),
              settings.get(Setting.MEANING_FLOOR))) {
        DerivationNode root = build(potentials, group.best());
        if (root != null) {
          double share =
              grammar.language().plausibility(root.term()) * group.weight() / forest.sum();
          Candidate candidate = candidate(root, share);
          found.merge(candidate.text(), candidate, Candidate::plus);
        }
      }
    }
    int contenders = Math.max(1, found.size());
    if (found.size() < wanted) {
      addHeaviest(potentials, forest, new KBest(forest, same), wanted, found);
    }
    if (found.isEmpty()) {
      return Meanings.NONE;
    }
    List<Candidate> all = new ArrayList<>(found.values());
    all.subList(0, contenders)
        .sort(Comparator.comparingDouble(candidate -> -candidate.probability()));
    return new Meanings(all.subList(0, contenders), all.subList(contenders, all.size()));
  }

  private void addHeaviest(
      Potentials potentials,
      Forest forest,
      KBest ranking,
      int wanted,
      Map<String, Candidate> found) {
    // Signatures can differ where meanings do not, so the search needs an end of its own.
    for (long tries = 0; found.size() < wanted && tries < 100 + 20L * wanted; tries++) {
      Derivation next = ranking.next().orElse(null);
      if (next == null) {
        return;
      }
      DerivationNode root = build(potentials, next);
      if (root != null) {
        Candidate candidate =
            candidate(root, Math.max(Double.MIN_NORMAL, next.weight() / forest.sum()));
        found.putIfAbsent(candidate.text(), candidate);
      }
    }
  }

  /** Null if the derivation gives nothing that the language can write. */
  private @Nullable DerivationNode build(Potentials potentials, Derivation derivation) {
    DerivationNode root = meaningBuilder.build(derivation, potentials.factors());
    return root != null && grammar.language().canWrite(root.term()) ? root : null;
  }

  private Candidate candidate(DerivationNode root, double probability) {
    return new Candidate(root, grammar.language().canonical(root.term()), probability);
  }
}
