package org.tandemnlp.syntax.internal.sequence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.syntax.internal.tree.Bracket;

/**
 * Chunks by rules such as {@code NP -> DT? JJ* NN|NNS+}. From left to right, the longest match is
 * taken; of two as long, the earlier rule's.
 */
public final class TagPatterns implements Chunking {
  private static final Pattern RULE = Pattern.compile("(\\S+?) *(?:->|→) *(\\S.*)");

  private record Slot(Set<String> tags, boolean optional, boolean repeats) {}

  private record Rule(String type, List<Slot> slots) {}

  private final List<Rule> rules = new ArrayList<>();

  private TagPatterns() {}

  /** Reads and closes the lines. */
  public static TagPatterns read(Lines lines) {
    TagPatterns patterns = new TagPatterns();
    try (lines) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String text = Typography.plain(line);
        if (!text.isEmpty() && !text.startsWith("#")) {
          patterns.rules.add(rule(text, lines));
        }
      }
    }
    if (patterns.rules.isEmpty()) {
      throw InputException.in(lines.name(), "has no patterns. Write them as in NP -> DT? JJ* NN+");
    }
    return patterns;
  }

  private static Rule rule(String text, Lines lines) {
    Matcher rule = RULE.matcher(text);
    if (!rule.matches()) {
      throw InputException.at(
          lines.name(), lines.number(), "a pattern needs a type, an arrow and tags: NP -> DT? NN+");
    }
    List<Slot> slots = new ArrayList<>();
    for (String slot : WordShape.words(rule.group(2))) {
      char last = slot.charAt(slot.length() - 1);
      boolean marked = slot.length() > 1 && "?*+".indexOf(last) >= 0;
      List<String> tags =
          List.of(slot.substring(0, slot.length() - (marked ? 1 : 0)).split("\\|", -1));
      if (tags.contains("")) {
        throw InputException.at(
            lines.name(),
            lines.number(),
            "a | needs a tag on each side, without spaces: NN|NNS. Give each pattern its own line.");
      }
      slots.add(new Slot(Set.copyOf(tags), marked && last != '+', marked && last != '?'));
    }
    return new Rule(rule.group(1), slots);
  }

  /** All the tags that the patterns name. */
  public Set<String> tags() {
    return rules.stream()
        .flatMap(rule -> rule.slots.stream())
        .flatMap(slot -> slot.tags.stream())
        .collect(Collectors.toSet());
  }

  @Override
  public Chunked chunk(Tagged sentence) {
    List<Bracket> chunks = new ArrayList<>();
    for (int start = 0; start < sentence.tags().size(); ) {
      Bracket longest = new Bracket("", start, start);
      for (Rule rule : rules) {
        int end = reach(rule, sentence.tags(), start);
        longest = end > longest.end() ? new Bracket(rule.type, start, end) : longest;
      }
      if (longest.end() > start) {
        chunks.add(longest);
      }
      start = Math.max(start + 1, longest.end());
    }
    return new Chunked(sentence, chunks);
  }

  /** The end of a rule's longest match. All ends are carried along, so nothing backtracks. */
  private static int reach(Rule rule, List<String> tags, int start) {
    BitSet ends = new BitSet();
    ends.set(0);
    for (Slot slot : rule.slots) {
      BitSet next = slot.optional ? (BitSet) ends.clone() : new BitSet();
      for (int n = ends.nextSetBit(0); n >= 0; n = ends.nextSetBit(n + 1)) {
        if (start + n < tags.size() && slot.tags.contains(tags.get(start + n))) {
          next.set(n + 1);
          if (slot.repeats) {
            ends.set(n + 1);
          }
        }
      }
      ends = next;
    }
    return start + ends.length() - 1;
  }

  @Override
  public Optional<Tagger> tagger() {
    return Optional.empty();
  }
}
