package org.tandemnlp.learning.internal.template;

import org.tandemnlp.learning.internal.data.Word;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Affinities.Row;

/** All that features can observe of a word, whatever sentence it is in. */
public final class Token {
  private static final Name WORD = Name.of("word");
  private static final Name FORM = Name.of("form");
  private static final Name AFTER = Name.of("after");
  private static final Name BEFORE = Name.of("before");
  private static final Name SOON_AFTER = Name.of("soon after");
  private static final Name SOMEWHERE = Name.of("in a sentence with");

  /** About how many words a sentence has; it only scales {@link #affinity}. */
  private static final int SENTENCE = 8;

  /**
   * The shortest start of a word that can make it look like an operator, and the most left over.
   */
  private static final int PREFIX = 4;

  private static final int SUFFIX = 3;

  private static final byte NONE = 1;
  private static final byte TRIGGER = 2;

  /** A lookalike is a trigger too. */
  private static final byte LOOKALIKE = 3;

  private final String text;
  private final String form;
  private final String stem;
  private final Row row;
  private final Row every;
  private final boolean inMention;
  private final double content;
  private final String general;
  private final Name outline;
  final Name word;

  /** Its form; or its mentions' categories; or that no example has it. */
  final Name detail;

  final Name after;
  final Name before;
  final Name soonAfter;
  final Name somewhere;

  /** By profile; zero if not known yet. Threads may race to fill it. */
  private final byte[] bonds;

  /**
   * Observes a word.
   *
   * @param text what it is counted as
   * @param categories those of the mentions that it is in, or empty
   * @param every the counts over all examples
   */
  Token(Word source, String text, String categories, Row row, Row every, int profiles) {
    this.text = text;
    this.row = row;
    this.every = every;
    form = source.form();
    stem = source.stem();
    inMention = !categories.isEmpty();
    bonds = new byte[profiles];
    word = WORD.and(text);
    boolean unknown = row.sentences() == 0 && !form.isEmpty();
    general = inMention ? "<" + categories + ">" : text;
    outline = Name.of(unknown && !inMention ? "<unknown>" : general);
    detail = inMention || unknown ? WORD.and(outline) : FORM.and(form);
    after = AFTER.and(outline);
    before = BEFORE.and(outline);
    soonAfter = SOON_AFTER.and(outline);
    somewhere = SOMEWHERE.and(text);

    double most = 0;
    for (int entry = 0; entry < row.size(); entry++) {
      most = Math.max(most, row.linked(entry));
    }
    content = most / (row.sentences() + 0.5);
  }

  /** What lies beyond either end of a sentence. */
  static Token edge() {
    return new Token(new Word(0, 0, "", ""), "<edge>", "", Row.EMPTY, Row.EMPTY, 0);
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

  /** In how many examples it occurs. */
  public int frequency() {
    return row.sentences();
  }

  /** How much it says: the most that it is {@link #linked} to any subject. */
  public double content() {
    return content;
  }

  Row row() {
    return row;
  }

  /** The share of its sentences in which it is linked to a subject. */
  public double linked(int subject) {
    int entry = row.find(subject);
    return entry < 0 ? 0 : row.linked(entry) / (row.sentences() + 0.5);
  }

  /** The share of its sentences whose meaning has a subject. */
  double together(int subject) {
    return row.togetherWith(subject) / (row.sentences() + 0.5);
  }

  /** The share of all sentences whose meaning has a subject. */
  double byChance(int subject) {
    return every.togetherWith(subject) / (every.sentences() + 0.5);
  }

  /** The log of one plus how much likelier it is from a subject than by chance. */
  double affinity(int subject) {
    int entry = row.find(subject);
    if (entry < 0 || row.linked(entry) < 0.01) {
      return 0;
    }
    double given = row.linked(entry) / (every.linked(every.find(subject)) + 1);
    return Math.log1p(given * SENTENCE * every.sentences() / (row.sentences() + 1));
  }

  /** Whether it is a piece of an operator, give or take an ending. */
  boolean resembles(String piece) {
    return piece.equals(form) || isStartOf(stem, piece) || isStartOf(piece, form);
  }

  private static boolean isStartOf(String start, String whole) {
    return start.length() >= PREFIX
        && whole.length() <= start.length() + SUFFIX
        && whole.startsWith(start);
  }

  /** Whether it may be the word that says a fragment. */
  public boolean triggers(Profile profile) {
    return bond(profile) >= TRIGGER;
  }

  /** Whether it resembles a piece of one of a fragment's operators. */
  public boolean looksLike(Profile profile) {
    return profile.index() >= 0 && bond(profile) == LOOKALIKE;
  }

  private byte bond(Profile profile) {
    int index = profile.index();
    if (bonds[index] == 0) {
      bonds[index] = profile.resembles(this) ? LOOKALIKE : profile.isTrigger(this) ? TRIGGER : NONE;
    }
    return bonds[index];
  }
}
