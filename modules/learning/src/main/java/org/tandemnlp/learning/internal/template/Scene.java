package org.tandemnlp.learning.internal.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.data.Mention;
import org.tandemnlp.learning.internal.data.Utterance;
import org.tandemnlp.learning.internal.data.Word;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.T;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Affinities.Row;
import org.tandemnlp.learning.internal.repertoire.Tokens;

/** All that features can observe in one sentence, by position. */
public final class Scene {
  private static final Name WORD = Name.of("word");
  private static final Name FORM = Name.of("form");
  private static final Name PREFIX = Name.of("prefix");
  private static final Name AFTER = Name.of("after");
  private static final Name BEFORE = Name.of("before");
  private static final Name AFTER_PAIR = Name.of("after the pair");
  private static final Name SOON_AFTER = Name.of("soon after");
  private static final Name SOMEWHERE = Name.of("in a sentence with");
  private static final Name EDGE = Name.of("<edge>");
  private static final int WINDOW = T.i("window", 4);
  private static final int PREFIX_LENGTH = 4;
  private static final Name[] NONE = {};

  private final Utterance utterance;
  private final String[] tokens;
  private final Row[] rows;
  private final Row every; private final Affinities affinities; private final @Nullable Map<String, Row> own;
  private final float[] expected;
  private int[][] triggers = new int[64][];
 final Name[][] words;
  final Name[][] classes;
  final Name[][] pairs;
  final Name[][] edges;
  final Name[][] windows;
  final Name[] bag;
  final Name[] outline;

  /**
   * Observes a sentence.
   *
   * @param own the sentence's own share of the affinities, if it is one of the examples
   */
  public Scene(Utterance utterance, Affinities affinities, @Nullable Map<String, Row> own) {
    this.utterance = utterance; this.affinities = affinities; this.own = own;
    int length = utterance.length();
    tokens = Tokens.of(utterance);
    every = affinities.row(Affinities.EVERY, own);
    rows = new Row[length];
    expected = new float[affinities.subjects().size()];
    words = new Name[length][];
    classes = new Name[length][];
    pairs = new Name[length][];
    edges = new Name[length + 1][];
    windows = new Name[length + 1][];
    outline = new Name[length];
    Map<String, Name> distinct = new LinkedHashMap<>();
    for (int i = 0; i < length; i++) {
      rows[i] = affinities.row(tokens[i], own);
 if (rows[i].sentences() == 0 && T.b("near", 1)) {
   String near = affinities.nearest(tokens[i], own);
   if (near != null) { tokens[i] = near; rows[i] = affinities.row(near, own); }
 }
      expect(rows[i]);
      Name token = Name.of(tokens[i]);
      observeWord(i, token);
      distinct.putIfAbsent(tokens[i], SOMEWHERE.and(token));
    }
    bag = distinct.values().toArray(NONE);
    for (int i = 0; i <= length; i++) {
      observeNeighbours(i);
    }
  }

  private void expect(Row row) {
    for (int entry = 0; entry < row.size(); entry++) {
      float chance = row.together(entry) / (row.sentences() + 1);
      expected[row.subject(entry)] = Math.max(expected[row.subject(entry)], chance);
    }
  }

  private void observeWord(int i, Name token) {
    SortedSet<String> categories = new TreeSet<>();
    for (Mention mention : utterance.mentions()) {
      if (mention.start() <= i && i < mention.end()) {
        categories.add(mention.category());
      }
    }
    Word word = utterance.words().get(i);
    List<Name> seen = new ArrayList<>(List.of(WORD.and(token)));
    if (categories.isEmpty()) {
      outline[i] = token;
      classes[i] = NONE;
      if (T.b("form", 1)) {
        seen.add(FORM.and(word.form()));
      }
      if (T.b("prefix", 0) && word.form().length() > PREFIX_LENGTH) {
        seen.add(PREFIX.and(word.form().substring(0, PREFIX_LENGTH)));
      }
    } else {
      outline[i] = Name.of("<" + String.join("|", categories) + ">");
      classes[i] = new Name[] {WORD.and(token), WORD.and(outline[i]), Name.ALWAYS};
      seen.add(classes[i][1]);
    }
    words[i] = seen.toArray(NONE);
  }

  private void observeNeighbours(int i) {
    Name after = AFTER.and(outline(i - 1));
    edges[i] = new Name[] {after, BEFORE.and(outline(i))};
    List<Name> window = new ArrayList<>();
    for (int back = 1; back <= WINDOW && back <= i; back++) {
      window.add(SOON_AFTER.and(outline[i - back]));
    }
    if (T.b("afterpair", 0)) {
      window.add(AFTER_PAIR.and(outline(i - 2)).and(outline(i - 1)));
    }
    windows[i] = window.toArray(NONE);
    if (i < pairs.length) {
      Name word = WORD.and(outline[i]);
      pairs[i] = new Name[] {word.and(after), word.and(BEFORE.and(outline(i + 1)))};
    }
  }

  /** A word, or the categories of the mentions that it is in. */
  public Name outline(int position) {
    return position < 0 || position >= outline.length ? EDGE : outline[position];
  }

  public Utterance utterance() {
    return utterance;
  }

  public int length() {
    return tokens.length;
  }

  public String token(int position) {
    return tokens[position];
  }

  public Name[] bag() {
    return bag;
  }

  /** In how many examples a word occurs. */
  public int frequency(int position) {
    return rows[position].sentences();
  }

  public boolean isInMention(int position) {
    return classes[position].length > 0;
  }

  /** The best chance that any one word gives a subject of being in the meaning. */
  public double expected(int subject) {
    return subject < 0 ? 0 : expected[subject];
  }

  /** How much a word says: the most that it is {@link #linked} to any subject. */
  public double content(int position) {
    Row row = rows[position];
    double most = 0;
    for (int entry = 0; entry < row.size(); entry++) {
      most = Math.max(most, row.linked(entry));
    }
    return most / (row.sentences() + 0.5);
  }

  public int subjects() {
    return expected.length;
  }

  /** The share of the sentences with a word in which it is linked to a subject. */
  public double linked(int subject, int position) {
    Row row = rows[position];
    int entry = row.find(subject);
    return entry < 0 ? 0 : row.linked(entry) / (row.sentences() + 0.5);
  }

  /** The share of the sentences with a word whose meaning has a subject. */
  public double together(int subject, int position) {
    Row row = rows[position];
    int entry = row.find(subject);
    return entry < 0 ? 0 : row.together(entry) / (row.sentences() + 0.5);
  }

  /** The log of the chance that a subject fills a place. */
  double chance(String place, int subject) {
    return affinities.chance(place, subject, own);
  }

  /** For each position, the first word from there on that may say a fragment, or the length. */
  public int[] triggers(Profile profile) {
    if (profile.index >= triggers.length) {
      triggers = Arrays.copyOf(triggers, 2 * profile.index);
    }
    int[] next = triggers[profile.index];
    if (next == null) {
      next = new int[length() + 1];
      next[length()] = length();
      for (int position = length() - 1; position >= 0; position--) {
        next[position] = profile.isTrigger(this, position) ? position : next[position + 1];
      }
      triggers[profile.index] = next;
    }
    return next;
  }

/** For each position, the first word by which each of some fragments may have been said. */
  public int[] triggers(List<Profile> profiles) {
    int[] all = triggers(profiles.get(0));
    for (Profile profile : profiles.subList(1, profiles.size())) {
      int[] some = all;
      int[] more = triggers(profile);
      all = new int[some.length];
      Arrays.setAll(all, position -> Math.max(some[position], more[position]));
    }
    return all;
  }

  /** The share of all sentences whose meaning has a subject. */
  public double common(int subject) {
    int entry = every.find(subject);
    return entry < 0 ? 0 : every.together(entry) / (every.sentences() + 0.5);
  }

  /** The log of one plus how much likelier a word is from a subject than by chance. */
  public double affinity(int subject, int position) {
    Row row = rows[position];
    int entry = row.find(subject);
    if (entry < 0 || row.linked(entry) < 0.01) {
      return 0;
    }
    double given = row.linked(entry) / (every.linked(every.find(subject)) + 1);
    return Math.log1p(given * 8 * every.sentences() / (row.sentences() + 1));
  }

  /** Whether a word is, or begins as, one of some sorted pieces of operators. */
  public boolean resembles(int position, String[] pieces) {
    String stem = utterance.words().get(position).stem();
    String form = utterance.words().get(position).form();
    for (String piece : pieces) {
      if (piece.equals(form)
          || (stem.length() >= PREFIX_LENGTH
              && piece.startsWith(stem)
              && piece.length() <= stem.length() + 3)
          || (piece.length() >= PREFIX_LENGTH
              && form.startsWith(piece)
              && form.length() <= piece.length() + 3)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return Arrays.toString(tokens);
  }
}
