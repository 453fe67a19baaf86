package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Entries by UW, by headword and by inflected form. For one thread. */
public final class Dictionary {
  /**
   * One line of a dictionary. The word has the features, and the UW's attributes among them.
   *
   * @param attributes those that the UW asks for
   * @param textPattern null unless the headword is a regular expression; likewise for the UW
   */
  public record Entry(
      Node word,
      List<String> attributes,
      String language,
      int frequency,
      int priority,
      @Nullable Pattern textPattern,
      @Nullable Pattern uwPattern) {}

  /** A way to write an entry, and the tags of the affixation rule that gave it. */
  public record Form(Entry entry, String text, List<String> tags) {}

  private final List<Entry> entries;
  private final Grammar paradigms;
  private final Map<String, List<Entry>> byUw = new HashMap<>();
  private final Map<String, List<Entry>> byHeadword = new HashMap<>();
  private final List<Entry> patterns = new ArrayList<>();
  private final Set<Node> prepared = Collections.newSetFromMap(new WeakHashMap<>());

  public Dictionary(List<Entry> entries, Grammar paradigms) {
    this.entries = entries;
    this.paradigms = paradigms;
    for (Entry entry : entries) {
      if (entry.uwPattern() != null) {
        patterns.add(entry);
      } else if (entry.textPattern() == null) {
        byUw.computeIfAbsent(entry.word().uw, uw -> new ArrayList<>()).add(entry);
        byHeadword.computeIfAbsent(entry.word().headword, text -> new ArrayList<>()).add(entry);
      }
    }
  }

  public List<Entry> entries() {
    return entries;
  }

  /** The language of the first entry that has one; "def" stands for any. */
  public String language() {
    return entries.stream()
        .map(Entry::language)
        .filter(code -> code.matches("(?!def)[a-z]{2,3}"))
        .findFirst()
        .orElse("und");
  }

  /** The entries for a UW with attributes: the most specific first, then by priority. */
  public List<Entry> meaning(String uw, Set<String> attributes) {
    List<Entry> found = new ArrayList<>(byUw.getOrDefault(uw, List.of()));
    for (Entry entry : patterns) {
      if (entry.uwPattern() != null && entry.uwPattern().matcher(uw).matches()) {
        found.add(entry);
      }
    }
    found.removeIf(entry -> !attributes.containsAll(entry.attributes()));
    found.sort(
        Comparator.<Entry>comparingInt(entry -> -entry.attributes().size())
            .thenComparingInt(entry -> -entry.priority()));
    return found;
  }

  /** The entry of highest priority with that headword. */
  public Optional<Entry> headed(String headword) {
    return byHeadword.getOrDefault(headword, List.of()).stream()
        .min(Comparator.comparingInt(entry -> -entry.priority()));
  }

  /** A new node for the entry, with its paradigm applied. */
  public Node node(Entry entry) {
    Node word = entry.word();
    if (prepared.add(word)) {
      applyParadigms(word);
      word.parts.forEach(this::applyParadigms);
      // So that a rule which asks for FLX finds a phrasal verb.
      word.parts.forEach(
          part -> part.inflections.forEach(rule -> word.add(Feature.bare(rule.group()))));
    }
    return word.copy();
  }

  private void applyParadigms(Node word) {
    Scope alone = new Scope();
    alone.addRun(List.of(word));
    new Derivation(paradigms, this, alone, null).run();
  }

  /** The inflected forms, and the headword itself unless it is one of them. */
  public List<Form> forms(Entry entry) {
    Node word = node(entry);
    List<Inflection> rules = new ArrayList<>(word.inflections);
    word.parts.forEach(part -> rules.addAll(part.inflections));
    List<Form> forms = new ArrayList<>();
    for (Inflection rule : rules) {
      if (rule.change() != null) {
        List<String> tags = rule.tags().isEmpty() ? List.of(rule.group()) : rule.tags();
        Node form = word.copy();
        form.features.clear();
        tags.forEach(tag -> form.features.add(Feature.bare(tag)));
        form.inflect(rule.group());
        forms.add(new Form(entry, form.text, tags));
      }
    }
    if (forms.stream().noneMatch(form -> form.text().equals(word.text))) {
      forms.add(0, new Form(entry, word.text, List.of()));
    }
    return forms;
  }
}
