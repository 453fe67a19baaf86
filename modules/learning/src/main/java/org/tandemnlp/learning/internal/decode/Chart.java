package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Derivation;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.KBest;
import org.tandemnlp.chart.internal.Marginals;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.learning.internal.feature.T;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.FreeNetwork;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.network.Selection;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.mrl.internal.Term;

/** Parses sentences into their likeliest meanings. It keeps its arrays, and serves one thread. */
public final class Chart {
  /** How many rules that take no word may stack over one phrase. */
  public static final int DEPTH = T.i("depth", 3);

  /** About a second's work. */
  public static final long WORK = 30_000_000;

  public static final Search NARROW = new Search(Math.exp(-T.d("beam", 8)), DEPTH, WORK);
  private static final Search WIDE = new Search(1e-30, DEPTH, WORK);
  private static final int MEANINGS = T.i("k", 6);
  private static final double FAINTEST = T.d("floor", 2e-3);

  private final Templates templates;
  private final Assembly assembly;
  private final Earley earley = new Earley();
  private final Network network = new Network();
  private @Nullable Board last;

  public Chart(Templates templates) {
    this.templates = templates;
    assembly = new Assembly(templates);
  }

  /** A board for a sentence. It takes the place of the last one. */
  public Board board(Scorer scorer, Scene scene, List<Seed> seeds) {
    last = new Board(scorer, scene, seeds, last);
    return last;
  }

  /**
   * The likeliest meanings, likeliest first.
   *
   * @param wanted how many to find, if the forest has as many, however faint they are
   */
  public List<Candidate> meanings(Board board, int wanted) {
    BitSet usual = Selection.of(templates, board.scene(), Selection.USUAL);
    if (!templates.sharesFeatures()) {
      return read(board, parse(board, usual, Search.exhaustive(DEPTH, WORK)), wanted);
    }
    List<Candidate> found = read(board, parse(board, usual, NARROW), wanted);
    if (found.isEmpty()) {
      found = read(board, parse(board, usual, WIDE), wanted);
    }
    if (found.isEmpty()) {
      found = read(board, parse(board, Selection.of(templates, board.scene(), 0), WIDE), wanted);
    }
    return found;
  }

  public static long edges;

  private Forest parse(Board board, BitSet chosen, Search search) {
    Forest forest = earley.parse(FreeNetwork.fill(network, board, chosen), board.factors(), search);
    edges += forest.edges();
    return forest;
  }

  private List<Candidate> read(Board board, Forest forest, int wanted) {
    Map<String, Candidate> found = new LinkedHashMap<>();
    MeaningSignature signature = new MeaningSignature(board.factors());
    if (templates.sharesFeatures()) {
      for (Marginals.Group group : Marginals.of(forest, signature, MEANINGS, FAINTEST)) {
        add(board, group.best(), found)
            .ifPresent(c -> c.probability += group.weight() / forest.sum());
      }
    }
    if (found.size() < wanted && !forest.isEmpty()) {
      KBest ranking = new KBest(forest, signature);
      // Signatures can differ where meanings do not, so the search needs an end of its own.
      for (int tries = 0; found.size() < wanted && tries < 100 + 20 * wanted; tries++) {
        Derivation next = ranking.next().orElse(null);
        if (next == null) {
          break;
        }
        add(board, next, found)
            .filter(candidate -> candidate.probability == 0)
            .ifPresent(candidate -> candidate.probability = next.weight() / forest.sum());
      }
    }
    List<Candidate> candidates = new ArrayList<>(found.values());
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.probability));
    return candidates;
  }

  private Optional<Candidate> add(
      Board board, Derivation derivation, Map<String, Candidate> found) {
    Use root = Use.of(derivation, board.factors());
    Term term = assembly.assemble(root);
    if (term == null) {
      return Optional.empty();
    }
    String text = templates.language().canonical(term);
    return Optional.of(found.computeIfAbsent(text, t -> new Candidate(term, text, root)));
  }
}
