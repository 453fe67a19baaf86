package org.tandemnlp.syntax.internal.cfg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Typography;

/** Reads a grammar in NLTK's notation. */
public final class NltkReader {
  private static final String NAME = "[^\\s'\"‘“|\\[\\]#→]++";
  private static final Pattern HEAD = Pattern.compile("([^\\s'\"|\\[\\]]+?) *(?:->|→)");
  private static final Pattern START = Pattern.compile("% *start +(" + NAME + ") *(#.*)?");
  private static final Pattern PART =
      Pattern.compile(
          " *+(?:(?<word>'[^']*'|\"[^\"]*\"|‘[^’]*’|“[^”]*”)|\\[(?<weight>[^\\]]*)]"
              + "|(?<bar>\\|)|#.*|(?<name>"
              + NAME
              + "))");
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?");
  private static final double UNWEIGHTED = -1;

  private final String name;
  private final Map<List<Object>, Grammar.Rule> rules = new LinkedHashMap<>();
  private @Nullable String start;
  private long startLine;
  private boolean weighted;

  private NltkReader(String name) {
    this.name = name;
  }

  /** Reads and closes the lines. */
  public static Grammar read(Lines lines, Consumer<String> warnings) {
    NltkReader reader = new NltkReader(lines.name());
    try (lines) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        long number = lines.number();
        StringBuilder text = new StringBuilder(Typography.plain(line));
        if (!text.isEmpty() && text.charAt(0) != '#') {
          while (text.charAt(text.length() - 1) == '\\') {
            text.setCharAt(text.length() - 1, ' ');
            text.append(Typography.plain(Objects.requireNonNullElse(lines.next(), "")));
          }
          reader.take(text.toString().strip(), number);
        }
      }
    }
    return reader.finish(warnings);
  }

  private void take(String text, long line) {
    Matcher directive = START.matcher(text);
    Matcher head = HEAD.matcher(text);
    if (directive.matches()) {
      start = directive.group(1);
      startLine = line;
    } else if (text.startsWith("%")) {
      throw InputException.at(name, line, "the only directive is %start with one symbol.");
    } else if (head.lookingAt()) {
      alternatives(head.group(1), text.substring(head.end()), line);
    } else {
      throw InputException.at(
          name, line, "a rule needs one symbol and then an arrow, as in S -> NP VP | 'yes'.");
    }
  }

  private void alternatives(String left, String text, long line) {
    List<Grammar.Term> right = new ArrayList<>();
    double weight = UNWEIGHTED;
    Matcher part = PART.matcher(text);
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt() || part.group().strip().equals("->")) {
        throw InputException.at(
            name,
            line,
            "cannot read \"%.30s\". Close each quote and bracket, and put one rule on a line."
                .formatted(text.substring(at).strip()));
      }
      if (part.group("bar") != null) {
        add(new Grammar.Rule(left, List.copyOf(right), weight, line));
        right.clear();
        weight = UNWEIGHTED;
      } else if (part.group("weight") != null) {
        if (weight != UNWEIGHTED) {
          throw InputException.at(name, line, "a rule has two probabilities. Is a | missing?");
        }
        weight = probability(part.group("weight").strip(), line);
      } else if (part.group("word") != null) {
        String quoted = part.group("word");
        right.add(new Grammar.Term(quoted.substring(1, quoted.length() - 1), true));
      } else if (part.group("name") != null) {
        right.add(new Grammar.Term(part.group("name"), false));
      }
    }
    add(new Grammar.Rule(left, List.copyOf(right), weight, line));
  }

  private double probability(String text, long line) {
    if (!NUMBER.matcher(text).matches() || Double.parseDouble(text) > 1) {
      throw InputException.at(
          name, line, "[" + text + "] is not a probability from 0 to 1, as [0.25] is.");
    }
    return Double.parseDouble(text);
  }

  private void add(Grammar.Rule rule) {
    if (rules.isEmpty()) {
      weighted = rule.weight() != UNWEIGHTED;
    } else if (weighted == (rule.weight() == UNWEIGHTED)) {
      throw InputException.at(
          name,
          rule.line(),
          "%s has %s probability, unlike the first rule. Give one to every rule, or to none."
              .formatted(rule, weighted ? "no" : "a"));
    }
    Grammar.Rule twin = rules.putIfAbsent(List.of(rule.left(), rule.right()), rule);
    if (twin != null && weighted) {
      throw InputException.at(
          name, rule.line(), rule + " is also on line " + twin.line() + ". Keep one of them.");
    }
  }

  private Grammar finish(Consumer<String> warnings) {
    List<Grammar.Rule> all = List.copyOf(rules.values());
    if (all.isEmpty()) {
      throw InputException.in(name, "has no rules. Write them as in S -> NP VP | 'yes'.");
    }
    Set<String> known = new HashSet<>();
    all.forEach(rule -> known.add(rule.left()));
    if (start != null && !known.contains(start)) {
      throw InputException.at(
          name, startLine, "the start symbol " + start + " has no rules. Check its spelling.");
    }
    for (Grammar.Rule rule : all) {
      for (Grammar.Term term : rule.right()) {
        String place = name + ":" + rule.line() + ": warning: ";
        if (!term.isWord() && known.add(term.text())) {
          warnings.accept(place + term + " has no rules. If it is a word, put it in quotes.");
        } else if (term.isWord() && (term.text().isEmpty() || term.text().contains(" "))) {
          warnings.accept(place + term + " can match no word. Quote each word by itself.");
        }
      }
    }
    Grammar grammar = new Grammar(name, start == null ? all.get(0).left() : start, all, weighted);
    return weighted
        ? grammar
        : grammar.normalised(all.stream().mapToDouble(r -> 1).toArray(), false);
  }
}
