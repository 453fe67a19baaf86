package org.tandemnlp.unl.internal.engine;

import java.util.List;
import java.util.stream.Stream;

/** Transformation rules in their order of priority, and disambiguation rules. */
public record Grammar(List<Rule> rules, List<Preference> preferences) {
  public static final Grammar EMPTY = new Grammar(List.of(), List.of());

  /** A disambiguation rule. A weight of 0 forbids the condition. */
  public record Preference(String text, Side condition, int weight) {}

  public Grammar then(Grammar later) {
    return new Grammar(
        Stream.concat(rules.stream(), later.rules.stream()).toList(),
        Stream.concat(preferences.stream(), later.preferences.stream()).toList());
  }

  /** A grammar that speaks of blanks gets them as nodes, and must write its own. */
  public boolean handlesBlanks() {
    return Stream.concat(rules.stream().map(Rule::text), preferences.stream().map(Preference::text))
        .anyMatch(text -> text.contains("BLK") || text.contains("(\" \""));
  }
}
