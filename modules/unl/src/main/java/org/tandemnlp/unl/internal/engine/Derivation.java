package org.tandemnlp.unl.internal.engine;

import static org.tandemnlp.unl.internal.graph.Isomorphism.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;

/** Applies a grammar to one sentence: the earliest rule that changes something, until none does. */
public final class Derivation {
  /**
   * A sentence may take this many steps, and {@link #STEPS_PER_NODE} more for each of its nodes.
   */
  static final int STEPS = 500;

  static final int STEPS_PER_NODE = 50;
  static final long WORK_PER_NODE = 1_000_000;
  static final long MAX_WORK = 250_000_000;
  static final int MAX_NODES = 5000;
  static final int MAX_WORD_LENGTH = 10_000;
  static final int MAX_DEPTH = 200;
  private static final int RECENT = 60;

  private final Grammar grammar;
  private final Dictionary dictionary;
  private final Scope sentence;
  private final @Nullable Consumer<String> trace;
  private final Preferences preferences;
  private final Match match;
  private final Changes changes;
  private final List<Rule> fired = new ArrayList<>();
  private final Map<Long, Integer> seen = new HashMap<>();
  private final int maxSteps;
  private final long maxWork;
  private int size;

  /** The sentence's fingerprint. */
  private long state;

  public Derivation(
      Grammar grammar, Dictionary dictionary, Scope sentence, @Nullable Consumer<String> trace) {
    this.grammar = grammar;
    this.dictionary = dictionary;
    this.sentence = sentence;
    this.trace = trace;
    this.preferences = new Preferences(grammar);
    this.size = sentence.all().stream().mapToInt(s -> s.nodes().size()).sum();
    this.maxSteps = STEPS + STEPS_PER_NODE * size;
    this.maxWork = Math.min(MAX_WORK, WORK_PER_NODE * (size + 5));
    this.changes = new Changes(grammar.rules());
    this.match = new Match(maxWork);
    if (trace != null) {
      trace.accept("start: " + sentence);
    }
  }

  /** Throws an {@link InputException} that names the rules at fault if the grammar loops. */
  public void run() {
    seen.clear();
    state = fingerprint(sentence);
    while (true) {
      Integer earlier = seen.put(state, fired.size());
      if (earlier != null) {
        throw loop("it came back to an earlier state", earlier);
      }
      if (fired.size() > maxSteps) {
        throw loop(
            "it passed the limit of " + maxSteps + " steps for this sentence",
            fired.size() - RECENT);
      }
      if (!step()) {
        return;
      }
      checkSize();
    }
  }

  private boolean step() {
    List<Scope> scopes = sentence.all();
    changes.note(scopes);
    for (int number = 0; number < grammar.rules().size(); number++) {
      Rule rule = grammar.rules().get(number);
      if (!changes.mayMatch(number, match) || !match.find(rule.left(), scopes, () -> true)) {
        changes.failed(number);
      } else {
        Map<Node, List<Feature>> before = trace == null ? Map.of() : features();
        if (preferences.isEmpty() ? applyFirst(rule) : applyBest(rule)) {
          fired.add(rule);
          report(rule, before);
          return true;
        }
        scopes = sentence.all();
      }
      if (match.isExhausted() && maxWork == MAX_WORK) {
        throw new InputException(
            "the rules would need more than "
                + MAX_WORK
                + " comparisons. Split the sentence, or narrow this rule: "
                + rule);
      }
      if (match.isExhausted()) {
        fired.add(rule);
        throw loop(
            "it passed the limit of " + maxWork + " comparisons for this sentence",
            fired.size() - Math.min(RECENT, (fired.size() + 1) / 2));
      }
    }
    return false;
  }

  private boolean applyFirst(Rule rule) {
    long before = state;
    for (int number = 0; apply(rule, number, sentence); number++) {
      state = fingerprint(sentence);
      if (state != before) {
        return true;
      }
    }
    return false;
  }

  /** Tries each match on a copy. One that makes more of what is forbidden is blocked. */
  private boolean applyBest(Rule rule) {
    int allowed = preferences.score(sentence)[0];
    int[] best = null;
    int chosen = -1;
    Scope trial = sentence.copy();
    for (int number = 0; apply(rule, number, trial); number++) {
      int[] score = preferences.score(trial);
      if (score[0] >= allowed
          && (best == null || Arrays.compare(score, best) > 0)
          && fingerprint(trial) != state) {
        best = score;
        chosen = number;
        if (score.length == 1) {
          break;
        }
      }
      trial = sentence.copy();
    }
    if (chosen < 0 || !apply(rule, chosen, sentence)) {
      return false;
    }
    state = fingerprint(sentence);
    return true;
  }

  private boolean apply(Rule rule, int number, Scope target) {
    int[] skipped = {0};
    if (!match.find(rule.left(), target.all(), () -> skipped[0]++ == number)) {
      return false;
    }
    // Applying a rule, even to no effect, walks the whole sentence several times.
    match.charge(10L * size);
    new Rewrite(rule, match, target).apply(dictionary);
    return true;
  }

  private void checkSize() {
    List<Node> level = sentence.nodes();
    int count = 0;
    for (int depth = 0; !level.isEmpty(); depth++) {
      List<Node> below = new ArrayList<>();
      for (Node node : level) {
        if (++count > MAX_NODES
            || depth > MAX_DEPTH
            || node.text.length() > MAX_WORD_LENGTH
            || node.uw.length() > MAX_WORD_LENGTH
            || node.headword.length() > MAX_WORD_LENGTH) {
          throw loop(
              "it passed the limit of "
                  + (count > MAX_NODES
                      ? MAX_NODES + " nodes"
                      : depth > MAX_DEPTH
                          ? MAX_DEPTH + " nested hypernodes"
                          : MAX_WORD_LENGTH + " characters in a word"),
              fired.size() - Math.min(RECENT, (fired.size() + 1) / 2));
        }
        if (node.inner != null) {
          below.addAll(node.inner.nodes());
        }
      }
      level = below;
    }
    size = count;
  }

  private InputException loop(String sign, int since) {
    return new InputException(
        fired.subList(Math.max(0, since), fired.size()).stream()
            .map(Rule::toString)
            .distinct()
            .collect(
                Collectors.joining(
                    "\n  ",
                    "the grammar loops: " + sign + ". Guard these rules with a ^ condition:\n  ",
                    "")));
  }

  private Map<Node, List<Feature>> features() {
    Map<Node, List<Feature>> features = new LinkedHashMap<>();
    sentence
        .all()
        .forEach(
            scope -> scope.nodes().forEach(node -> features.put(node, List.copyOf(node.features))));
    return features;
  }

  private void report(Rule rule, Map<Node, List<Feature>> before) {
    if (trace == null) {
      return;
    }
    List<String> changes = new ArrayList<>();
    before.forEach(
        (node, old) -> {
          String change =
              Stream.concat(
                      node.features.stream().filter(f -> !old.contains(f)).map(f -> " +" + f),
                      old.stream().filter(f -> !node.features.contains(f)).map(f -> " -" + f))
                  .collect(Collectors.joining());
          if (!change.isEmpty()) {
            changes.add((node.inner == null ? node.text : "{}") + change);
          }
        });
    trace.accept(fired.size() + ". " + rule);
    trace.accept(
        "   " + sentence + (changes.isEmpty() ? "" : "   [" + String.join("; ", changes) + "]"));
  }

  /** Equal for equal states, whatever the order of features and relations. */
  private static long fingerprint(Scope sentence) {
    IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>();
    List<Scope> scopes = sentence.all();
    long print = 0;
    for (Scope scope : scopes) {
      for (List<Node> run : scope.runs) {
        print = mix(print, 1);
        for (Node node : run) {
          numbers.put(node, numbers.size());
          print = mix(print, node.content());
        }
      }
      print = mix(print, 2);
    }
    for (int i = 0; i < scopes.size(); i++) {
      for (Link link : scopes.get(i).links) {
        long content = mix(i, link.label.hashCode());
        for (Node node : link.nodes) {
          content = mix(content, numbers.getOrDefault(node, -1));
        }
        print += content;
      }
    }
    return print;
  }
}
