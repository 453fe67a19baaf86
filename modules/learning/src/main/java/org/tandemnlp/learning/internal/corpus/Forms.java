package org.tandemnlp.learning.internal.corpus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Mention.Kind;

/**
 * What a corpus showed about its values: in which {@link Form}s its meanings write them, and which
 * unusual readings they take. It turns all that the front stages found in a sentence into the
 * mentions that the learner sees, so a kind of value that no meaning uses costs nothing.
 *
 * <p>It is a set of facts in words, which a model stores. {@link FormInducer} finds them.
 */
public final class Forms {
  public static final Forms NONE = new Forms(List.of());

  /** A mention in a form, and the one that it was made of. */
  record Formed(Mention mention, Mention source) {}

  private final SortedSet<String> facts;
  private final List<Form> forms;

  public Forms(Collection<String> facts) {
    this.facts = new TreeSet<>(facts);
    forms = Form.ALL.stream().filter(form -> this.facts.contains(form.name())).toList();
  }

  public List<String> facts() {
    return List.copyOf(facts);
  }

  /** Whether it needs more of the front stages than numbers, identifiers and names. */
  public boolean readsValues() {
    return forms.stream().anyMatch(form -> form.source().needsForm());
  }

  public Utterance apply(Utterance found) {
    if (forms.isEmpty()
        && found.mentions().stream()
            .allMatch(m -> m.variant().isEmpty() && !m.kind().needsForm())) {
      return found;
    }
    List<Formed> formed = formed(found);
    Set<Mention> kept = new LinkedHashSet<>();
    for (Mention mention : found.mentions()) {
      if (!mention.kind().needsForm() && admits(mention, found)) {
        String need = need(mention, found, formed);
        if (need == null || facts.contains(need)) {
          kept.add(mention);
        }
      }
    }
    formed.stream().map(Formed::mention).filter(m -> admits(m, found)).forEach(kept::add);
    return new Utterance(found.text(), found.words(), List.copyOf(kept));
  }

  private boolean admits(Mention mention, Utterance utterance) {
    return isInexact(mention)
        ? !facts.contains(ordinary(mention, utterance))
        : facts.containsAll(variants(mention));
  }

  static boolean isInexact(Mention mention) {
    return mention.variant().equals(Mention.NEAR) || mention.variant().equals(Mention.LOOSE);
  }

  /** The fact that words which only look like a name or a number are none. */
  static String ordinary(Mention mention, Utterance utterance) {
    List<Word> words = utterance.words().subList(mention.start(), mention.end());
    return "no value: " + String.join(" ", words.stream().map(Word::form).toList());
  }

  /** The facts without which an unusual reading is not offered. */
  static List<String> variants(Mention mention) {
    List<String> facts = new ArrayList<>();
    if (!mention.variant().isEmpty() && !mention.variant().equals(Mention.PART)) {
      for (String variant : mention.variant().split(" ", -1)) {
        facts.add("variant " + variant);
      }
    }
    return facts;
  }

  /**
   * A number within a longer value is hidden, or "2 hours" would offer 2 beside 120. This is the
   * fact that shows it all the same; null if nothing hides it.
   */
  static @Nullable String need(Mention mention, Utterance utterance, List<Formed> formed) {
    if (mention.kind() != Kind.NUMBER) {
      return null;
    }
    if (mention.variant().equals(Mention.PART)) {
      return "number beside:" + joints(mention, utterance);
    }
    for (Formed other : formed) {
      if (other.mention.covers(mention) && other.source.length() > mention.length()) {
        return "number in " + other.mention.category();
      }
    }
    return null;
  }

  /** The words that join a part to the rest of its number, such as "out of". */
  private static String joints(Mention part, Utterance utterance) {
    List<Mention> numbers =
        utterance.mentions().stream().filter(m -> m.kind() == Kind.NUMBER).toList();
    Mention whole =
        numbers.stream()
            .filter(m -> m.covers(part) && !m.variant().equals(Mention.PART))
            .findFirst()
            .orElse(part);
    StringBuilder joints = new StringBuilder();
    for (int i = whole.start(); i < whole.end(); i++) {
      int word = i;
      if (numbers.stream()
          .noneMatch(
              m -> m.variant().equals(Mention.PART) && m.start() <= word && word < m.end())) {
        joints.append(' ').append(utterance.words().get(word).form());
      }
    }
    return joints.toString();
  }

  List<Formed> formed(Utterance utterance) {
    List<Formed> formed = new ArrayList<>();
    List<Mention> sources = withMomentsSplit(utterance.mentions(), has(Kind.DATE), has(Kind.TIME));
    for (Form form : forms) {
      for (Mention source : sources) {
        Mention mention = write(form, source, utterance);
        if (mention != null) {
          formed.add(new Formed(mention, source));
        }
      }
    }
    return formed;
  }

  private boolean has(Kind source) {
    return forms.stream().anyMatch(form -> form.source() == source);
  }

  static @Nullable Mention write(Form form, Mention source, Utterance utterance) {
    boolean fits = form.source() == source.kind() && !source.variant().equals(Mention.PART);
    String value = fits ? form.spelling().apply(source) : null;
    if (value == null) {
      return null;
    }
    Span words = wordsOf(form.share(), source, utterance);
    int start = words.start();
    int end = words.end();
    Mention formed = new Mention(start, end, form.target(), value, form.name(), source.variant());
    if (form.target() == Kind.TEXT) {
      return formed;
    }
    Span saying = null;
    for (Mention number : utterance.mentions()) {
      if (number.kind() == Kind.NUMBER && formed.covers(number) && number.value().equals(value)) {
        saying = new Span(number.start(), number.end());
      }
    }
    return new Mention(start, end, Kind.NUMBER, value, form.name(), source.variant(), saying);
  }

  /** Each share of a value takes its own words, so that all can be in one derivation. */
  private static Span wordsOf(Form.Share share, Mention source, Utterance utterance) {
    int start = source.start();
    int end = source.end();
    if (share == Form.Share.WHOLE || source.length() == 1) {
      return new Span(start, end);
    }
    boolean endsInNumber =
        utterance.mentions().stream().anyMatch(m -> m.kind() == Kind.NUMBER && m.end() == end);
    if (share == Form.Share.COUNT || share == Form.Share.UNIT) {
      boolean unitFirst = source.kind() == Kind.AMOUNT && endsInNumber;
      int cut = unitFirst ? start + 1 : end - 1;
      return unitFirst == (share == Form.Share.UNIT) ? new Span(start, cut) : new Span(cut, end);
    }
    List<Form.Share> fields = List.copyOf(Form.fields(source).keySet());
    int place = fields.indexOf(share);
    int from = start + source.length() * place / fields.size();
    return new Span(
        from, Math.max(from + 1, start + source.length() * (place + 1) / fields.size()));
  }

  /**
   * Adds the date and the time of each moment, in place of those that its words give by themselves:
   * in "tonight at 8" the time is 20:00, and "in an hour" has both.
   */
  static List<Mention> withMomentsSplit(List<Mention> mentions, boolean dates, boolean times) {
    List<Mention> split = new ArrayList<>(mentions);
    List<Mention> parts = new ArrayList<>();
    for (Mention moment : times ? mentions : List.<Mention>of()) {
      // One of the category "time" is only implied by a time.
      if (moment.kind() == Kind.DATETIME && !moment.category().equals("time")) {
        split.removeIf(m -> moment.covers(m) && (m.kind() == Kind.TIME || m.kind() == Kind.DATE));
        Span date = dateWords(moment, mentions, dates);
        boolean dateFirst = date.start() == moment.start();
        int start = dateFirst && date.end() < moment.end() ? date.end() : moment.start();
        int end = dateFirst ? moment.end() : date.start();
        String[] halves = moment.value().split("T", -1);
        String half = moment.variant().replaceAll(".*?(\\b[ap]m)?$", "$1");
        String day = moment.variant().replaceFirst(" ?\\b[ap]m$", "");
        parts.add(new Mention(start, end, Kind.TIME, halves[1], "time", half));
        if (date.length() > 0) {
          parts.add(new Mention(date.start(), date.end(), Kind.DATE, halves[0], "date", day));
        }
      }
    }
    split.addAll(new LinkedHashSet<>(parts));
    return split;
  }

  private static Span dateWords(Mention moment, List<Mention> mentions, boolean needed) {
    for (Mention date : mentions) {
      if (date.kind() == Kind.DATE && moment.covers(date) && date.length() < moment.length()) {
        return date.start() == moment.start()
            ? new Span(date.start(), date.end())
            : new Span(date.start(), moment.end());
      }
    }
    return new Span(moment.start(), moment.start() + (needed ? 1 : 0));
  }
}
