package org.tandemnlp.learning.internal.repertoire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.data.Link;
import org.tandemnlp.learning.internal.data.Mention;
import org.tandemnlp.learning.internal.repertoire.Affinities.Row;
import org.tandemnlp.mrl.internal.Term;

/** Counts the {@link Affinities} of a set of lessons, and each lesson's share of them. */
public final class Census {
  /** The place of the root. */
  public static final String WHOLE = "the whole meaning";

  /** The category of copied words. */
  public static final String COPY = "copy";

  private static final class Counts {
    int sentences;
    final TreeMap<Integer, float[]> bySubject = new TreeMap<>();

    float[] of(int subject) {
      return bySubject.computeIfAbsent(subject, s -> new float[2]);
    }

    void add(Row row) {
      sentences += row.sentences();
      for (int entry = 0; entry < row.size(); entry++) {
        float[] counts = of(row.subject(entry));
        counts[0] += row.together(entry);
        counts[1] += row.linked(entry);
      }
    }

    Row toRow() {
      int[] subjects = new int[bySubject.size()];
      float[] together = new float[subjects.length];
      float[] linked = new float[subjects.length];
      int entry = 0;
      for (Map.Entry<Integer, float[]> counts : bySubject.entrySet()) {
        subjects[entry] = counts.getKey();
        together[entry] = counts.getValue()[0];
        linked[entry++] = counts.getValue()[1];
      }
      return new Row(sentences, subjects, together, linked);
    }
  }

  private final Map<String, Integer> subjects = new LinkedHashMap<>();
  private final Map<Term, int[]> subjectsOfFragments = new HashMap<>();
  private final List<Map<String, Row>> shares = new ArrayList<>();
  private final Affinities affinities;

  public Census(List<Lesson> lessons) {
    Map<String, Counts> totals = new HashMap<>();
    for (Lesson lesson : lessons) {
      Map<String, Row> share = count(lesson);
      shares.add(share);
      share.forEach((token, row) -> totals.computeIfAbsent(token, t -> new Counts()).add(row));
    }
    affinities = new Affinities(List.copyOf(subjects.keySet()), toRows(totals));
  }

  public Affinities affinities() {
    return affinities;
  }

  public Map<String, Row> share(int lesson) {
    return shares.get(lesson);
  }

  /** The subject under which an atom is counted, apart from the shape that has only that atom. */
  public static String atom(String atom) {
    return "any " + atom;
  }

  /** The row that counts what fills a place. No word has a tab. The empty place is any place. */
  public static String place(String place) {
    return "\t" + place;
  }

  /** The subject under which the values of a category are counted. */
  public static String value(String category) {
    return "<" + category + ">";
  }

  private Map<String, Row> count(Lesson lesson) {
    String[] tokens = Stems.of(lesson.utterance());
    @Nullable Term[] fragments = lesson.fragments(false);
    Set<Integer> present = new LinkedHashSet<>();
    for (@Nullable Term[] cut : List.of(fragments, lesson.fragments(true))) {
      for (Term fragment : cut) {
        if (fragment != null) {
          Arrays.stream(subjectsOf(fragment)).forEach(present::add);
        }
      }
    }
    Map<String, Counts> counts = new HashMap<>();
    Counts every = counts.computeIfAbsent(Affinities.EVERY, t -> new Counts());
    Arrays.stream(tokens).forEach(token -> counts.putIfAbsent(token, new Counts()));
    for (Counts row : counts.values()) {
      row.sentences = 1;
      present.forEach(subject -> row.of(subject)[0] = 1);
    }
    for (Link link : lesson.links()) {
      int node = link.node();
      Term fragment = fragments[node];
      if (fragment == null && !lesson.anchors().covers(node)) {
        fragment = fragments[lesson.tree().parent(node)];
      }
      Counts row = counts.getOrDefault(tokens[link.word()], every);
      for (int subject : fragment == null ? new int[0] : subjectsOf(fragment)) {
        row.of(subject)[1] += (float) link.probability();
        every.of(subject)[1] += (float) link.probability();
      }
    }
    countPlaces(lesson, counts);
    return toRows(counts);
  }

  private void countPlaces(Lesson lesson, Map<String, Counts> counts) {
    Tree tree = lesson.tree();
    @Nullable Term[] plain = lesson.fragments(false);
    @Nullable Term[] copying = lesson.fragments(true);
    countFilling(lesson, WHOLE, 0, plain[0], counts);
    for (int node = 0; node < tree.size(); node++) {
      for (int i = 0; i < tree.term(node).children().size(); i++) {
        int child = tree.child(node, i);
        Set<String> seen = new HashSet<>();
        for (@Nullable Term[] cut : List.of(plain, copying)) {
          if (cut[node] instanceof Term.Node parent) {
            boolean bare = Fragments.isBare(parent);
            int slot = parent.production().slotOf(i, tree.term(node).children().size());
            String place =
                bare ? Fragments.place(parent.production(), slot) : Fragments.place(parent, i);
            if ((bare || parent.children().get(i) instanceof Term.Hole)
                && seen.add(
                    place + "\n" + (cut[child] == null ? "" : Fragments.shape(cut[child])))) {
              countFilling(lesson, place, child, cut[child], counts);
            }
          }
        }
      }
    }
  }

  private void countFilling(
      Lesson lesson, String place, int node, @Nullable Term fragment, Map<String, Counts> counts) {
    Mention mention = lesson.anchors().of(node);
    String filler =
        fragment != null
            ? Fragments.shape(fragment)
            : value(mention == null ? COPY : mention.category());
    subjects.putIfAbsent(filler, subjects.size());
    for (String row : List.of(place(place), place(""))) {
      Counts own = counts.computeIfAbsent(row, p -> new Counts());
      own.sentences++;
      own.of(subjects.getOrDefault(filler, 0))[0]++;
    }
  }

  private int[] subjectsOf(Term fragment) {
    return subjectsOfFragments.computeIfAbsent(
        fragment,
        f -> {
          List<String> names = new ArrayList<>(List.of(Fragments.shape(f)));
          Fragments.atoms(f).forEach(atom -> names.add(atom(atom)));
          names.forEach(name -> subjects.putIfAbsent(name, subjects.size()));
          return names.stream().mapToInt(subjects::get).toArray();
        });
  }

  private static Map<String, Row> toRows(Map<String, Counts> counts) {
    Map<String, Row> rows = new HashMap<>();
    counts.forEach((token, row) -> rows.put(token, row.toRow()));
    return rows;
  }
}
