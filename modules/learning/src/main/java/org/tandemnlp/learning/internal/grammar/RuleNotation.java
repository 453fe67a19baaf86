package org.tandemnlp.learning.internal.grammar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;

/**
 * Rules as people read and write them, one to a line.
 *
 * <pre>{@code
 * # A line that starts like this is a comment.
 * Condition -> ball is|lie in <1> ...2 => (bpos <1:Region>)  # So is this.
 * }</pre>
 *
 * <p>In the phrase, {@code is|lie} is either stem, {@code <1>} is an argument, and {@code ...2} is
 * a gap of up to two words. A word that would be misread goes in double quotes; there a backslash
 * comes before a quote, a backslash, or {@code u} and the four hex digits of a character.
 */
public final class RuleNotation {
  private static final Pattern HEAD = Pattern.compile("\\s*(\\S+)\\s+(?:[-–—]>|→)(?=\\s)");
  private static final int MOST_TRIES = 20;

  private final Language language;

  public RuleNotation(Language language) {
    this.language = language;
  }

  public String print(Rule rule) {
    String meaning = language.print(rule.fragment());
    return String.join(
        " ", rule.type(), "->", PhraseNotation.print(rule.phrase()), PhraseNotation.ARROW, meaning);
  }

  /**
   * Reads a rule. Its holes are numbered afresh, in the order in which they stand in the meaning.
   *
   * @throws InputException with the cause, if the line is not a rule of this language
   */
  public Rule parse(String line) {
    Matcher head = HEAD.matcher(line);
    if (!head.lookingAt()) {
      throw new InputException("expected a rule, written as: Type -> phrase => meaning");
    }
    PhraseNotation.Reading reading = PhraseNotation.parse(line, head.end());
    if (reading.phrase().stream().allMatch(Symbol.Gap.class::isInstance)) {
      throw new InputException("the phrase needs at least one word or argument");
    }
    Term fragment = fragment(reading.rest(), head.group(1));
    List<Integer> holes = holes(fragment);
    checkArguments(reading.phrase(), holes);
    return new Rule(
        reading.phrase().stream().map(symbol -> renumber(symbol, holes)).toList(),
        fragment.fill(hole -> new Term.Hole(holes.indexOf(hole.index()), hole.type())));
  }

  /**
   * Reads a file of rules, which may hold blank lines and comment lines.
   *
   * @throws InputException that gives the file, line and cause of the faulty rules
   */
  public List<Rule> read(Path file) {
    try (Lines lines = TextFile.lines(file, null)) {
      return read(lines, rule -> rule);
    }
  }

  /** As {@link #read(Path)}, with a step that may change or refuse each rule. */
  public List<Rule> read(Lines lines, UnaryOperator<Rule> step) {
    List<Rule> rules = new ArrayList<>();
    Faults problems = new Faults();
    for (String typed = lines.next(); typed != null; typed = lines.next()) {
      String line = Typography.formal(typed);
      if (!line.isEmpty() && !line.startsWith("#")) {
        try {
          rules.add(step.apply(parse(line)));
        } catch (InputException e) {
          problems.add(lines.name() + ":" + lines.number() + ": " + e.getMessage());
        }
      }
    }
    problems.requireNone();
    return List.copyOf(rules);
  }

  private Term fragment(String line, String type) {
    String text = line;
    for (int tries = 1; ; tries++) {
      try {
        return language.parseFragment(text, type);
      } catch (RejectedException e) {
        // A formal language may use the sign too, so it starts a comment only where it must.
        int comment = tries < MOST_TRIES ? text.lastIndexOf(" # ") : text.indexOf(" # ");
        if (comment < 0) {
          throw new InputException("in the meaning '" + text + "': " + e.getMessage(), e);
        }
        text = text.substring(0, comment).strip();
      }
    }
  }

  private static List<Integer> holes(Term fragment) {
    return fragment.nodes().stream()
        .filter(Term.Hole.class::isInstance)
        .map(hole -> ((Term.Hole) hole).index())
        .distinct()
        .toList();
  }

  private static void checkArguments(List<Symbol> phrase, List<Integer> holes) {
    Set<Integer> seen = new HashSet<>();
    for (Symbol symbol : phrase) {
      if (symbol instanceof Symbol.Argument argument) {
        if (!seen.add(argument.index())) {
          throw misplaced(argument.index(), "stands twice in the phrase");
        }
        if (!holes.contains(argument.index())) {
          throw misplaced(argument.index(), "is in the phrase but not in the meaning");
        }
      }
    }
    for (int hole : holes) {
      if (!seen.contains(hole)) {
        throw misplaced(hole, "is in the meaning but not in the phrase");
      }
    }
  }

  private static InputException misplaced(int index, String problem) {
    return new InputException("<" + (index + 1) + "> " + problem);
  }

  private static Symbol renumber(Symbol symbol, List<Integer> holes) {
    return symbol instanceof Symbol.Argument argument
        ? new Symbol.Argument(holes.indexOf(argument.index()))
        : symbol;
  }
}
