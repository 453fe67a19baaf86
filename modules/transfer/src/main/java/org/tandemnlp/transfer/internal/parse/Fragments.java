package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.grammar.Entry;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.grammar.TreePair;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.transfer.internal.parse.Outcome.Alternative;
import org.tandemnlp.words.internal.Gaps;

/**
 * Covers a stretch that has no whole translation with phrases of its chart, lone words and gaps.
 * The cover is the heaviest path through the lattice, where every piece costs something. A phrase
 * is verified only once it is on that path; if it then weighs less, the path is sought again.
 */
final class Fragments {
  private static final double PHRASE = Math.log(0.05);
  private static final double LONE_WORD = Math.log(0.005);
  private static final double GAP = Math.log(1e-12);
  private static final int TRIES = 30;

  /** After this many phrases are verified, the rest are given up, and their words stand alone. */
  private static final int MAX_VERIFIED = 300;

  private static final class Piece {
    final Item.Span span;
    final Map<Item, Step.Start> phrases = new LinkedHashMap<>();
    double score = Double.NEGATIVE_INFINITY;
    @Nullable Alternative translation;

    Piece(Item.Span span) {
      this.span = span;
    }
  }

  private final Grammar grammar;
  private final Item.Span whole;
  private final List<Piece> pieces = new ArrayList<>();

  Fragments(Grammar grammar, Chart chart, List<Reading> readings, Item.Span whole) {
    this.grammar = grammar;
    this.whole = whole;
    Map<Item.Span, Piece> bySpan = new LinkedHashMap<>();
    for (Item phrase : chart.phrases()) {
      Step.Start start = new Step.Start(phrase.key.owner(), null);
      Piece piece = bySpan.computeIfAbsent(phrase.key.span(), Piece::new);
      piece.phrases.put(phrase, start);
      piece.score = Math.max(piece.score, PHRASE + Math.log(phrase.best() * start.weight()));
    }
    pieces.addAll(bySpan.values());
    readings.forEach(reading -> pieces.add(alone(reading)));
    pieces.removeIf(piece -> piece.span.from() == piece.span.to());
    pieces.sort(Comparator.comparingInt(piece -> piece.span.from()));
  }

  /** A word by its first entry that says something, or else as a gap. */
  private Piece alone(Reading reading) {
    Piece piece = new Piece(new Item.Span(reading.from(), reading.to()));
    List<Entry> entries = grammar.dictionary().entriesOf(reading);
    Entry entry =
        entries.stream()
            .filter(e -> !e.target().isEmpty())
            .findFirst()
            .or(() -> entries.stream().findFirst())
            .orElse(null);
    if (entry == null) {
      piece.score = GAP;
      piece.translation = Alternative.of(reading, Gaps.mark(reading.text()), Features.NONE);
    } else {
      piece.score =
          LONE_WORD
              + Math.log(
                  reading.weight()
                      * Math.min(
                          1, entry.pairs().stream().mapToDouble(TreePair::weight).max().orElse(1)));
      piece.translation =
          Alternative.of(
              reading,
              grammar.translation(reading, entry),
              reading.features().overriddenBy(entry.targetFeatures()));
    }
    return piece;
  }

  Alternative best() {
    for (int verified = 0; ; verified++) {
      List<Alternative> parts = new ArrayList<>();
      Piece open = null;
      for (Piece piece : path()) {
        if (piece.translation == null) {
          open = piece;
        } else {
          parts.add(piece.translation);
        }
      }
      if (open == null) {
        return Alternative.row(parts);
      }
      verify(open);
      if (verified == MAX_VERIFIED) {
        pieces.removeIf(piece -> piece.translation == null);
      }
    }
  }

  private void verify(Piece piece) {
    List<Alternative> found =
        new Derivations(grammar, piece.phrases).verify(1, TRIES).alternatives();
    if (found.isEmpty()) {
      pieces.remove(piece);
    } else {
      piece.translation = found.get(0);
      piece.score = PHRASE + Math.log(found.get(0).weight());
    }
  }

  /**
   * Where no reading leads on, as inside a contraction whose parts are unknown, a point is passed.
   */
  private List<Piece> path() {
    double[] scores = new double[whole.to() + 1];
    @Nullable Piece[] last = new Piece[whole.to() + 1];
    int next = 0;
    for (int point = whole.from(); point < whole.to(); point++) {
      if (last[point] == null && point > whole.from()) {
        scores[point] = scores[point - 1] + 2 * GAP;
      }
      for (; next < pieces.size() && pieces.get(next).span.from() == point; next++) {
        Piece piece = pieces.get(next);
        int to = piece.span.to();
        if (last[to] == null || scores[point] + piece.score > scores[to]) {
          scores[to] = scores[point] + piece.score;
          last[to] = piece;
        }
      }
    }
    List<Piece> path = new ArrayList<>();
    for (int point = whole.to(); point > whole.from(); ) {
      Piece piece = last[point];
      if (piece != null) {
        path.add(piece);
      }
      point = piece == null ? point - 1 : piece.span.from();
    }
    Collections.reverse(path);
    return path;
  }
}
