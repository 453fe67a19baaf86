package org.tandemnlp.learning.internal.corpus;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Form.Share;
import org.tandemnlp.learning.internal.corpus.Mention.Kind;
import org.tandemnlp.mrl.internal.Term;

/**
 * Finds the {@link Forms} of a corpus by greedy set cover: it takes the form that explains the most
 * leaves of the meanings, then the one that explains the most of the rest, and so on.
 */
public final class FormInducer {

  /** With fewer uses, a form must explain a fifth of the values of its kind, or it is chance. */
  private static final int ENOUGH_USES = 3;

  private record Leaf(int example, Kind kind, String content) {}

  /**
   * What speaks for and against a form.
   *
   * @param offers how many values of its kind the sentences have
   * @param denials how often a meaning takes a value's plain number where the form gives another
   */
  private record Evidence(Form form, Set<Leaf> leaves, int offers, int denials) {}

  private final List<Example> examples;
  private final Values values;
  private final Set<Leaf> leaves = new HashSet<>();
  private final Set<String> facts = new HashSet<>();

  /** Those that a plain number, or a copy of words, explains. */
  private final Set<Leaf> plain = new HashSet<>();

  private FormInducer(List<Example> examples, Values values) {
    this.examples = examples;
    this.values = values;
    for (int i = 0; i < examples.size(); i++) {
      addLeaves(i);
    }
  }

  /** The examples have every mention that the front stages found. */
  public static Forms induce(List<Example> examples, Values values) {
    FormInducer inducer = new FormInducer(examples, values);
    inducer.chooseForms();
    Forms forms = new Forms(inducer.facts);
    Set<String> inexactButRight = new HashSet<>();
    for (int i = 0; i < examples.size(); i++) {
      inducer.addReadings(i, forms, inexactButRight);
    }
    inducer.facts.removeAll(inexactButRight);
    return new Forms(inducer.facts);
  }

  private void addLeaves(int example) {
    Utterance utterance = examples.get(example).utterance();
    String sentence = utterance.text().toLowerCase(Locale.ROOT);
    for (Term term : examples.get(example).meaning().nodes()) {
      Leaf leaf = leaf(example, term);
      if (leaf != null) {
        leaves.add(leaf);
        if (leaf.kind == Kind.TEXT && sentence.contains(leaf.content.toLowerCase(Locale.ROOT))) {
          plain.add(leaf);
        }
      }
    }
    for (Mention mention : utterance.mentions()) {
      if (mention.kind() == Kind.NUMBER) {
        plain.add(leaf(example, mention));
      }
    }
  }

  private @Nullable Leaf leaf(int example, Term term) {
    String content =
        term instanceof Term.Literal literal
            ? values.language().contentOf(literal)
            : term instanceof Term.Node node ? Values.constant(node.production()) : null;
    if (content == null) {
      return null;
    }
    boolean bare = !(term instanceof Term.Literal literal) || literal.text().equals(content);
    return bare && Values.NUMERAL.matcher(content).matches()
        ? new Leaf(example, Kind.NUMBER, Form.plain(new BigDecimal(content)))
        : new Leaf(example, Kind.TEXT, content);
  }

  private static Leaf leaf(int example, Mention mention) {
    return new Leaf(example, mention.kind(), mention.value());
  }

  private void chooseForms() {
    List<List<Mention>> sources = new ArrayList<>();
    examples.forEach(
        e -> sources.add(Forms.withMomentsSplit(e.utterance().mentions(), true, true)));
    List<Evidence> all = new ArrayList<>();
    Form.ALL.forEach(form -> all.add(evidence(form, sources)));
    all.removeIf(evidence -> evidence.leaves.isEmpty());
    // Where meanings name the unit, 5 is a count of it, even if it has always been minutes.
    boolean namesUnits = all.stream().anyMatch(e -> isOfDuration(e.form, Share.UNIT));
    if (namesUnits) {
      all.sort(
          (a, b) -> Boolean.compare(b.form.share() == Share.COUNT, a.form.share() == Share.COUNT));
    } else {
      all.removeIf(evidence -> evidence.form.name().startsWith("count of whole"));
    }
    List<Form> chosen = new ArrayList<>();
    Set<Leaf> explained = new HashSet<>();
    for (Evidence best = best(all, explained); best != null; best = best(all, explained)) {
      chosen.add(best.form);
      explained.addAll(best.leaves);
    }
    if (chosen.stream().noneMatch(form -> isOfDuration(form, Share.COUNT))) {
      chosen.removeIf(form -> isOfDuration(form, Share.UNIT));
    }
    chosen.forEach(form -> facts.add(form.name()));
  }

  private static boolean isOfDuration(Form form, Share share) {
    return form.source() == Kind.DURATION && form.share() == share;
  }

  private Evidence evidence(Form form, List<List<Mention>> sources) {
    Set<Leaf> explained = new HashSet<>();
    int offers = 0;
    int denials = 0;
    for (int i = 0; i < examples.size(); i++) {
      Utterance utterance = examples.get(i).utterance();
      for (Mention source : sources.get(i)) {
        Mention formed = Forms.write(form, source, utterance);
        if (formed != null) {
          offers += source.variant().isEmpty() ? 1 : 0;
          if (leaves.contains(leaf(i, formed))) {
            explained.add(leaf(i, formed));
          } else if (form.target() == Kind.NUMBER && takesNumberIn(i, source)) {
            denials++;
          }
        }
      }
    }
    return new Evidence(form, explained, offers, denials);
  }

  private boolean takesNumberIn(int example, Mention value) {
    return examples.get(example).utterance().mentions().stream()
        .anyMatch(m -> m.kind() == Kind.NUMBER && value.covers(m) && isTaken(example, m));
  }

  private @Nullable Evidence best(List<Evidence> all, Set<Leaf> explained) {
    Evidence best = null;
    int most = 0;
    for (Evidence evidence : all) {
      List<Leaf> gain = evidence.leaves.stream().filter(l -> !explained.contains(l)).toList();
      if (gain.size() > most && isShown(evidence, gain)) {
        best = evidence;
        most = gain.size();
      }
    }
    return best;
  }

  /**
   * A form must explain what nothing simpler does. But if "5 minutes" is always 5, "an hour" is
   * surely 60, so for a duration it is enough that the examples agree.
   */
  private boolean isShown(Evidence evidence, List<Leaf> gain) {
    if (!plain.containsAll(gain)) {
      return gain.size() >= ENOUGH_USES || 5 * evidence.leaves.size() >= evidence.offers;
    }
    Form form = evidence.form;
    return form.source() == Kind.DURATION
        && (form.target() == Kind.NUMBER || form.share() == Share.UNIT)
        && gain.size() >= 2
        && 20 * evidence.denials <= gain.size();
  }

  /** Adds the facts that let an example have the unusual readings which its meaning needs. */
  private void addReadings(int example, Forms forms, Set<String> inexactButRight) {
    Utterance utterance = examples.get(example).utterance();
    List<Forms.Formed> formed = forms.formed(utterance);
    List<Mention> mentions = new ArrayList<>();
    utterance.mentions().stream().filter(m -> !m.kind().needsForm()).forEach(mentions::add);
    formed.forEach(one -> mentions.add(one.mention()));
    Map<Mention, List<String>> needs = new HashMap<>();
    Set<List<Object>> offered = new HashSet<>();
    for (Mention mention : mentions) {
      String need =
          utterance.mentions().contains(mention) ? Forms.need(mention, utterance, formed) : null;
      if (Forms.isInexact(mention)) {
        (isTaken(example, mention) ? inexactButRight : facts)
            .add(Forms.ordinary(mention, utterance));
      } else if (need != null || !mention.variant().isEmpty()) {
        needs.put(mention, need == null ? Forms.variants(mention) : List.of(need));
      } else {
        offered.add(List.of(mention.kind(), mention.value()));
      }
    }
    needs.forEach(
        (mention, needed) -> {
          if (!offered.contains(List.of(mention.kind(), mention.value()))
              && isTaken(example, mention)) {
            facts.addAll(needed);
          }
        });
  }

  private boolean isTaken(int example, Mention mention) {
    if (mention.kind() != Kind.NAME) {
      String written = examples.get(example).utterance().written(mention.start(), mention.end());
      return leaves.contains(leaf(example, mention))
          || (mention.variant().equals(Mention.PART)
              && leaves.contains(new Leaf(example, Kind.TEXT, written)));
    }
    List<String> texts =
        values.readings(mention).stream().map(values.language()::canonical).toList();
    return examples.get(example).meaning().nodes().stream()
        .anyMatch(node -> texts.contains(values.language().canonical(node)));
  }
}
