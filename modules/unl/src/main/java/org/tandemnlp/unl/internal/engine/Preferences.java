package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.unl.internal.engine.Grammar.Preference;

/** Judges states by the disambiguation rules, and chooses among dictionary entries with them. */
public final class Preferences {
  /** The most states that are tried for the words of one sentence. */
  private static final int MAX_TRIALS = 5000;

  private static final long MAX_WORK = 200_000_000;

  private final List<Preference> forbidding;
  private final List<Preference> favouring;
  private final Match match = new Match(MAX_WORK);
  private int trials;

  public Preferences(Grammar grammar) {
    forbidding = grammar.preferences().stream().filter(rule -> rule.weight() == 0).toList();
    favouring =
        grammar.preferences().stream()
            .filter(rule -> rule.weight() > 0)
            .sorted(Comparator.comparingInt(rule -> -rule.weight()))
            .toList();
  }

  boolean isEmpty() {
    return forbidding.isEmpty() && favouring.isEmpty();
  }

  /** How many matches the forbidding rules have. */
  public int forbidden(Scope sentence) {
    return -score(sentence)[0];
  }

  /** Minus the forbidden matches, then the matches of each other rule, the heaviest first. */
  int[] score(Scope sentence) {
    int[] score = new int[1 + favouring.size()];
    List<Scope> scopes = sentence.all();
    forbidding.forEach(rule -> each(rule, scopes, () -> score[0]--));
    for (int i = 1; i < score.length; i++) {
      int place = i;
      each(favouring.get(i - 1), scopes, () -> score[place]++);
    }
    return score;
  }

  private void each(Preference rule, List<Scope> scopes, Runnable action) {
    match.find(
        rule.condition(),
        scopes,
        () -> {
          action.run();
          return false;
        });
    if (match.isExhausted()) {
      throw new InputException(
          "the search passed its limit of "
              + MAX_WORK
              + " comparisons. Narrow this rule, or split the sentence: "
              + rule.text());
    }
  }

  /**
   * Starts from the first candidate of each word, and changes one word at a time, or two where one
   * is not enough, for as long as the score rises.
   *
   * @param build makes the sentence from one node for each word
   */
  public Scope choose(List<List<Node>> candidates, Function<List<Node>, Scope> build) {
    Choice choice = new Choice(candidates, build);
    boolean improved = !isEmpty();
    while (improved) {
      List<Integer> open = choice.open();
      improved = choice.changeOne(open) || choice.changeTwo(open);
    }
    return build.apply(choice.nodes());
  }

  private final class Choice {
    private final List<List<Node>> candidates;
    private final Function<List<Node>, Scope> build;
    private final int[] chosen;
    private int[] best = {};

    Choice(List<List<Node>> candidates, Function<List<Node>, Scope> build) {
      this.candidates = candidates;
      this.build = build;
      this.chosen = new int[candidates.size()];
    }

    List<Node> nodes() {
      List<Node> nodes = new ArrayList<>();
      for (int i = 0; i < chosen.length; i++) {
        nodes.add(candidates.get(i).get(chosen[i]).copy());
      }
      return nodes;
    }

    /** The words that may change, from the right; those marked #PREFERRED come last. */
    List<Integer> open() {
      List<Node> nodes = nodes();
      Scope sentence = build.apply(nodes);
      best = score(sentence);
      for (Preference rule : forbidding) {
        each(rule, sentence.all(), this::mark);
      }
      List<Integer> open = new ArrayList<>();
      for (int i = chosen.length - 1; i >= 0; i--) {
        if (candidates.get(i).size() > 1 && !nodes.get(i).has("#FINAL")) {
          open.add(i);
        }
      }
      open.sort(Comparator.comparing(i -> nodes.get(i).has("#PREFERRED")));
      return open;
    }

    private void mark() {
      for (int i = 0; i < match.slots.size(); i++) {
        for (String name : match.slots.get(i).names()) {
          if (name.startsWith("#") && !Match.isBoundary(match.nodes.get(i))) {
            match.nodes.get(i).add(Feature.bare(name));
          }
        }
      }
    }

    boolean changeOne(List<Integer> open) {
      return open.stream().anyMatch(word -> vary(word, this::isBetter));
    }

    boolean changeTwo(List<Integer> open) {
      return open.stream()
          .anyMatch(
              a -> open.stream().anyMatch(b -> a < b && vary(a, () -> vary(b, this::isBetter))));
    }

    private boolean vary(int word, BooleanSupplier accept) {
      int before = chosen[word];
      for (int i = 0; i < candidates.get(word).size(); i++) {
        chosen[word] = i;
        if (i != before && accept.getAsBoolean()) {
          return true;
        }
      }
      chosen[word] = before;
      return false;
    }

    private boolean isBetter() {
      return ++trials <= MAX_TRIALS && Arrays.compare(score(build.apply(nodes())), best) > 0;
    }
  }
}
