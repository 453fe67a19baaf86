package org.tandemnlp.annotators.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.tandemnlp.annotators.internal.value.Rule.Element;

/**
 * Finds every item of a sentence, from right to left. When the items that start at a token are
 * made, all that start later are known, so each rule is tried once, from its first element.
 */
final class Chart {
  // These keep the work linear on an endless run of number words. Real values stay far below.
  private static final int MOST_TOKENS = 40;
  private static final int MOST_ITEMS = 400;

  private final RuleTable table;
  private final List<Token> tokens;
  private final Dates dates;
  private final List<List<Item>> items;
  private final Value[] slots = new Value[RuleTable.MOST_SLOTS];
  private int start;

  /** The terminals give the items that start at a token and that no rule makes. */
  Chart(
      RuleTable table,
      List<Token> tokens,
      Dates dates,
      BiConsumer<Integer, Consumer<Item>> terminals) {
    this.table = table;
    this.tokens = tokens;
    this.dates = dates;
    items = new ArrayList<>(Collections.nCopies(tokens.size() + 1, List.of()));
    for (start = tokens.size() - 1; start >= 0; start--) {
      List<Item> agenda = new ArrayList<>(0);
      items.set(start, agenda);
      terminals.accept(start, this::add);
      for (Rule rule : table.startingWithWord(tokens.get(start).text())) {
        if (begin(rule)) {
          match(rule, 0, start);
        }
      }
      for (int next = 0; next < agenda.size(); next++) {
        extend(agenda.get(next));
      }
    }
  }

  boolean isEmpty() {
    return items.stream().allMatch(List::isEmpty);
  }

  /** By their first tokens. */
  List<Item> items(String category) {
    List<Item> found = new ArrayList<>();
    for (List<Item> starting : items) {
      for (Item item : starting) {
        if (item.category().equals(category)) {
          found.add(item);
        }
      }
    }
    return found;
  }

  private void add(Item item) {
    List<Item> known = items.get(start);
    if (item.to() - item.from() <= MOST_TOKENS
        && known.size() < MOST_ITEMS
        && !known.contains(item)) {
      known.add(item);
    }
  }

  private void extend(Item item) {
    for (Rule rule : table.startingWithItem(item.category())) {
      Element first = rule.pattern().get(0);
      if (first.admits(item.value()) && begin(rule)) {
        slots[first.slot()] = item.value();
        match(rule, 1, item.to());
      }
    }
  }

  private boolean begin(Rule rule) {
    Arrays.fill(slots, Value.NONE);
    String before = start == 0 ? "^" : tokens.get(start - 1).text();
    return (rule.after().isEmpty() || rule.after().contains(before))
        && !rule.notAfter().contains(before);
  }

  private void match(Rule rule, int index, int at) {
    if (index == rule.pattern().size()) {
      finish(rule, at);
      return;
    }
    Element element = rule.pattern().get(index);
    if (mayStart(element, at)) {
      for (List<String> phrase : element.phrases()) {
        if (spells(phrase, at)) {
          match(rule, index + 1, at + phrase.size());
        }
      }
      for (Item item : element.slot() < 0 ? List.<Item>of() : items.get(at)) {
        if (fits(element, item)) {
          slots[element.slot()] = item.value();
          match(rule, index + 1, item.to());
          slots[element.slot()] = Value.NONE;
        }
      }
    }
    if (element.optional()) {
      match(rule, index + 1, at);
    }
  }

  private void finish(Rule rule, int end) {
    Element unless = rule.unless();
    if (unless != null
        && mayStart(unless, end)
        && (unless.phrases().stream().anyMatch(phrase -> spells(phrase, end))
            || items.get(end).stream().anyMatch(item -> fits(unless, item)))) {
      return;
    }
    Value value = rule.value().of(slots, dates);
    if (value != null) {
      add(new Item(rule.category(), start, end, value));
    }
  }

  private boolean mayStart(Element element, int at) {
    return at < tokens.size() && (!element.glued() || tokens.get(at).glued());
  }

  private static boolean fits(Element element, Item item) {
    return element.categories().contains(item.category()) && element.admits(item.value());
  }

  private boolean spells(List<String> phrase, int at) {
    for (int i = 0; i < phrase.size(); i++) {
      if (at + i >= tokens.size() || !tokens.get(at + i).text().equals(phrase.get(i))) {
        return false;
      }
    }
    return true;
  }
}
