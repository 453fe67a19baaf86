package org.tandemnlp.learning.internal.feature;

import java.util.BitSet;
import org.tandemnlp.learning.internal.corpus.Cooccurrences.Row;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.linear.Name;

/** All that features can observe of a word, whatever sentence it is in. */
public final class WordType {

  /** About how many words a sentence has; it only scales {@link #affinity}. */
  private static final int SENTENCE = 8;

  private static final byte NONE = 1;
  private static final byte TRIGGER = 2;

  private final String text;

  private final Row row;
  private final Row every;
  private final boolean inMention;
  private final boolean synonym;
  private final double content;
  private final String general;
  private final Name outline;
  final boolean denied;
  final Name word;

  /** Its form; or its mentions' categories; or that no example has it. */
  final Name detail;

  final Name after;
  final Name before;
  final Name soonAfter;
  final Name somewhere;

  /** The fragments that it looks like. */
  final BitSet lookalikes;

  /** By fragment; zero if not known yet. Threads may race to fill it. */
  private final byte[] triggerKinds;

  /**
   * How a word is read.
   *
   * @param text what it is counted as
   * @param categories those of the mentions that it is in, or empty
   * @param synonym whether no example has it, and the text is a word of like meaning
   * @param denied whether it is in the scope of a denial
   */
  record Reading(String text, String categories, boolean synonym, boolean denied) {}

  /** The row counts the word's sentences, and {@code every} all sentences. */
  WordType(Word source, Reading reading, Row row, Row every, BitSet lookalikes, int shapes) {
    this.lookalikes = lookalikes;
    text = reading.text;
    synonym = reading.synonym;
    denied = reading.denied;
    String categories = reading.categories;
    this.row = row;
    this.every = every;
    String form = source.form();
    inMention = !categories.isEmpty();
    triggerKinds = new byte[shapes];
    word = Key.WORD.get().and(text);
    boolean unknown = row.sentences() == 0 && !form.isEmpty();
    general = inMention ? "<" + categories + ">" : text;
    outline =
        inMention ? Key.MENTION.with(categories) : unknown ? Key.UNKNOWN_WORD.get() : Name.of(text);
    detail =
        synonym
            ? Key.SYNONYM.get()
            : inMention || unknown ? Key.WORD.get().and(outline) : Key.FORM.get().and(form);
    after = Key.AFTER.get().and(outline);
    before = Key.BEFORE.get().and(outline);
    soonAfter = Key.SOON_AFTER.get().and(outline);
    somewhere = Key.SOMEWHERE.get().and(text);

    double most = 0;
    for (int entry = 0; entry < row.size(); entry++) {
      most = Math.max(most, row.linked(entry));
    }
    content = most / (row.sentences() + 0.5);
  }

  /** What lies beyond either end of a sentence. */
  static WordType edge() {
    return new WordType(
        new Word(0, 0, "", ""),
        new Reading("<edge>", "", false, false),
        Row.EMPTY,
        Row.EMPTY,
        new BitSet(),
        0);
  }

  public String text() {
    return text;
  }

  /** The word, or the categories of the mentions that it is in. */
  String general() {
    return general;
  }

  /** As {@link #general}, and the same for all unknown words. */
  public Name outline() {
    return outline;
  }

  public boolean isInMention() {
    return inMention;
  }

  /** Whether no example has it, nor a word that it looks like. */
  public boolean isNew() {
    return synonym || row.sentences() == 0;
  }

  /** In how many examples it occurs, or else the word that it is read as. */
  public int frequency() {
    return row.sentences();
  }

  /** How much it says: the most that it is {@link #linked} to any concept. */
  public double content() {
    return content;
  }

  Row row() {
    return row;
  }

  /** The share of its sentences in which it is linked to a concept. */
  public double linked(int concept) {
    int entry = row.find(concept);
    return entry < 0 ? 0 : row.linked(entry) / (row.sentences() + 0.5);
  }

  /** The share of its sentences whose meaning has a concept. */
  double together(int concept) {
    return row.togetherWith(concept) / (row.sentences() + 0.5);
  }

  /** The share of all sentences whose meaning has a concept. */
  double byChance(int concept) {
    return every.togetherWith(concept) / (every.sentences() + 0.5);
  }

  /** The log of one plus how much likelier it is from a concept than by chance. */
  double affinity(int concept) {
    int entry = row.find(concept);
    if (entry < 0 || row.linked(entry) < 0.01) {
      return 0;
    }
    double given = row.linked(entry) / (every.linked(every.find(concept)) + 1);
    return Math.log1p(given * SENTENCE * every.sentences() / (row.sentences() + 1));
  }

  /** Whether it may be the word that says a fragment. */
  public boolean triggers(FragmentFeatures fragment) {
    int index = fragment.index();
    if (triggerKinds[index] == 0) {
      triggerKinds[index] = looksLike(fragment) || fragment.isTrigger(this) ? TRIGGER : NONE;
    }
    return triggerKinds[index] == TRIGGER;
  }

  /** Whether it resembles a piece of one of a fragment's operators. */
  public boolean looksLike(FragmentFeatures fragment) {
    return fragment.index() >= 0 && lookalikes.get(fragment.index());
  }
}
