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
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.FreeNetwork;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.network.Selection;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.mrl.internal.Term;

/** Parses sentences into their likeliest meanings. It keeps its arrays, and serves one thread. */
public final class Chart {
  /** How many rules that take no word may stack over one phrase. */
  public static final int DEPTH = 3;

  /** The steps that one search may take: a fraction of a second, and at most some 50 MB. */
  public static final long WORK = 3_000_000;

  public static final Search NARROW = new Search(Math.exp(-9), 1e-3, DEPTH, WORK);

  /**
   * For when the narrow search finds nothing. If opening a rule adds weight, its beam can follow
   * parses that open ever more, and never close them.
   */
  public static final Search WARY =
      new Search(NARROW.beam(), Math.exp(-2), NARROW.floor(), DEPTH, WORK);

  public static final Search WIDE = new Search(Math.exp(-20), 0, DEPTH, WORK);
  private static final Search WHOLE = Search.exhaustive(DEPTH, WORK);

  /** The most meanings that go to the reranker, and the least share of the forest for one. */
  private static final int MEANINGS = 10;

  private static final double FAINTEST = 4e-3;

  /**
   * What a sentence may mean, likeliest first.
   *
   * @param serious those that can be the answer, however many were asked for
   * @param faint further ones, if more were asked for
   */
  public record Meanings(List<Candidate> serious, List<Candidate> faint) {
    static final Meanings NONE = new Meanings(List.of(), List.of());
  }

  private final Templates templates;
  private final Assembly assembly;
  private final Earley earley = new Earley();
  private final FreeNetwork network;
  private @Nullable Board last;

  public Chart(FreeNetwork network) {
    this.network = network;
    templates = network.templates();
    assembly = new Assembly(templates);
  }

  /** A board for a sentence. It takes the place of the last one. */
  public Board board(Scorer scorer, Scene scene, List<Seed> seeds) {
    last = new Board(scorer, scene, seeds, last);
    return last;
  }

  /**
   * Searches ever more widely until it finds a meaning.
   *
   * @param wanted how many to find, if the sentence has as many
   * @throws WorkLimitException if a search takes too long
   */
  public Meanings meanings(Board board, int wanted) {
    BitSet usual = network.selection().of(board.scene(), Selection.USUAL);
    if (!templates.sharesFeatures()) {
      return search(board, usual, WHOLE, wanted);
    }
    Meanings found = Meanings.NONE;
    if (usual.length() > 0 && templates.all().get(usual.length() - 1).origin() == Origin.OWN) {
      found = searchWithOwnRules(board, usual, wanted);
    }
    if (found.serious.isEmpty()) {
      found = withRunnersUp(search(board, usual, NARROW, wanted), board, usual, wanted);
    }
    return found.serious.isEmpty() ? searchFurther(board, usual, wanted) : found;
  }

  private Meanings searchFurther(Board board, BitSet usual, int wanted) {
    BitSet all = network.selection().of(board.scene(), 0);
    for (BitSet chosen : List.of(usual, all)) {
      Meanings found = search(board, chosen, WARY, wanted);
      if (!found.serious.isEmpty()) {
        return withRunnersUp(found, board, chosen, wanted);
      }
    }
    return search(board, all, WIDE, wanted);
  }

  /** A narrow forest may hold fewer meanings than are wanted. The best stays as it is. */
  private Meanings withRunnersUp(Meanings found, Board board, BitSet chosen, int wanted) {
    if (found.serious.isEmpty() || found.serious.size() + found.faint.size() >= wanted) {
      return found;
    }
    Map<String, Candidate> more = new LinkedHashMap<>();
    try {
      Meanings wide = search(board, chosen, WIDE, wanted);
      for (List<Candidate> some : List.of(found.faint, wide.serious, wide.faint)) {
        some.forEach(candidate -> more.putIfAbsent(candidate.text(), candidate));
      }
    } catch (WorkLimitException e) {
      return found;
    }
    found.serious.forEach(candidate -> more.remove(candidate.text()));
    int room = wanted - found.serious.size();
    return new Meanings(found.serious, more.values().stream().limit(room).toList());
  }

  /** Half of a user's rule would push all else out of a beam, and then might never be finished. */
  private Meanings searchWithOwnRules(Board board, BitSet chosen, int wanted) {
    try {
      return search(board, chosen, WHOLE, wanted);
    } catch (WorkLimitException e) {
      return Meanings.NONE;
    }
  }

  /** Whether a forest has derivations, and their sum has stayed within a double. */
  public static boolean isUsable(Forest forest) {
    return forest.sum() > 1e-290 && forest.sum() < 1e290;
  }

  private Meanings search(Board board, BitSet chosen, Search search, int wanted) {
    Forest forest = network.over(board, chosen).parse(earley, search);
    if (!isUsable(forest)) {
      return Meanings.NONE;
    }
    Map<String, Candidate> found = new LinkedHashMap<>();
    MeaningSignature signature = new MeaningSignature(board.factors());
    if (templates.sharesFeatures()) {
      for (Marginals.Group group : Marginals.of(forest, signature, MEANINGS, FAINTEST)) {
        Candidate candidate = add(board, group.best(), found);
        if (candidate != null) {
          double plausibility = templates.language().plausibility(candidate.term());
          candidate.probability += plausibility * group.weight() / forest.sum();
        }
      }
    }
    int serious = Math.max(1, found.size());
    if (found.size() < wanted) {
      addHeaviest(board, forest, new KBest(forest, signature), wanted, found);
    }
    if (found.isEmpty()) {
      return Meanings.NONE;
    }
    List<Candidate> all = new ArrayList<>(found.values());
    all.subList(0, serious).sort(Comparator.comparingDouble(candidate -> -candidate.probability));
    return new Meanings(all.subList(0, serious), all.subList(serious, all.size()));
  }

  private void addHeaviest(
      Board board, Forest forest, KBest ranking, int wanted, Map<String, Candidate> found) {
    // Signatures can differ where meanings do not, so the search needs an end of its own.
    for (long tries = 0; found.size() < wanted && tries < 100 + 20L * wanted; tries++) {
      Derivation next = ranking.next().orElse(null);
      if (next == null) {
        return;
      }
      Candidate candidate = add(board, next, found);
      if (candidate != null && candidate.probability == 0) {
        candidate.probability = Math.max(Double.MIN_NORMAL, next.weight() / forest.sum());
      }
    }
  }

  private @Nullable Candidate add(
      Board board, Derivation derivation, Map<String, Candidate> found) {
    Use root = Use.of(derivation, board.factors());
    Term term = assembly.assemble(root);
    if (term == null || !templates.language().canWrite(term)) {
      return null;
    }
    String text = templates.language().canonical(term);
    return found.computeIfAbsent(text, t -> new Candidate(term, text, root));
  }
}
