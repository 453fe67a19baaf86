package org.tandemnlp.learning.internal.induce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.corpus.Cooccurrences.Row;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.corpus.Stems;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.mrl.internal.Term;

/** Counts the {@link Cooccurrences} of a set of examples, and each example's share of them. */
public final class CooccurrenceCounter {

  private static final class Counts {
    int sentences;
    final TreeMap<Integer, float[]> byConcept = new TreeMap<>();

    float[] of(int concept) {
      return byConcept.computeIfAbsent(concept, s -> new float[2]);
    }

    void add(Row row) {
      sentences += row.sentences();
      for (int entry = 0; entry < row.size(); entry++) {
        float[] counts = of(row.concept(entry));
        counts[0] += row.together(entry);
        counts[1] += row.linked(entry);
      }
    }

    Row toRow() {
      int[] concepts = new int[byConcept.size()];
      float[] together = new float[concepts.length];
      float[] linked = new float[concepts.length];
      int entry = 0;
      for (Map.Entry<Integer, float[]> counts : byConcept.entrySet()) {
        concepts[entry] = counts.getKey();
        together[entry] = counts.getValue()[0];
        linked[entry++] = counts.getValue()[1];
      }
      return new Row(sentences, concepts, together, linked);
    }
  }

  private final Map<String, Integer> concepts = new LinkedHashMap<>();
  private final Map<Term, int[]> conceptsOfFragments = new HashMap<>();
  private final List<Map<String, Row>> shares = new ArrayList<>();
  private final Cooccurrences cooccurrences;

  public CooccurrenceCounter(List<AlignedExample> examples) {
    Map<String, Counts> totals = new HashMap<>();
    for (AlignedExample example : examples) {
      Map<String, Row> share = count(example);
      shares.add(share);
      share.forEach((token, row) -> totals.computeIfAbsent(token, t -> new Counts()).add(row));
    }
    cooccurrences = new Cooccurrences(List.copyOf(concepts.keySet()), toRows(totals));
  }

  public Cooccurrences cooccurrences() {
    return cooccurrences;
  }

  public Map<String, Row> share(int example) {
    return shares.get(example);
  }

  private Map<String, Row> count(AlignedExample example) {
    String[] tokens = Stems.of(example.utterance());
    @Nullable Term[] fragments = example.fragments();
    Set<Integer> present = new LinkedHashSet<>();
    for (Term fragment : fragments) {
      if (fragment != null) {
        Arrays.stream(conceptsOf(fragment)).forEach(present::add);
      }
    }
    Map<String, Counts> counts = new HashMap<>();
    Counts every = counts.computeIfAbsent(Cooccurrences.EVERY, t -> new Counts());
    Arrays.stream(tokens).forEach(token -> counts.putIfAbsent(token, new Counts()));
    for (Counts row : counts.values()) {
      row.sentences = 1;
      present.forEach(concept -> row.of(concept)[0] = 1);
    }
    for (Link link : example.links()) {
      int node = link.node();
      Term fragment = fragments[node];
      if (fragment == null && !example.anchors().covers(node)) {
        fragment = fragments[example.tree().parent(node)];
      }
      Counts row = counts.getOrDefault(tokens[link.word()], every);
      for (int concept : fragment == null ? new int[0] : conceptsOf(fragment)) {
        row.of(concept)[1] += (float) link.probability();
        every.of(concept)[1] += (float) link.probability();
      }
    }
    countPlaces(example, counts);
    return toRows(counts);
  }

  private void countPlaces(AlignedExample example, Map<String, Counts> counts) {
    NumberedTree tree = example.tree();
    @Nullable Term[] cut = example.fragments();
    countFilling(example, Fragments.WHOLE, 0, cut[0], counts);
    for (int node = 0; node < tree.size(); node++) {
      for (int i = 0;
          cut[node] instanceof Term.Node parent && i < tree.term(node).children().size();
          i++) {
        int child = tree.child(node, i);
        if (Fragments.isBare(parent) || parent.children().get(i) instanceof Term.Hole) {
          countFilling(example, example.place(child, cut), child, cut[child], counts);
        }
      }
    }
  }

  private void countFilling(
      AlignedExample example,
      String place,
      int node,
      @Nullable Term fragment,
      Map<String, Counts> counts) {
    Mention mention = example.anchors().of(node);
    AlignedExample.Text text = example.textAt(node);
    String category =
        text != null
            ? TextPlace.category(text.label())
            : mention != null ? mention.category() : Fragments.TEXT;
    String filler = fragment != null ? Fragments.shape(fragment) : Cooccurrences.value(category);
    concepts.putIfAbsent(filler, concepts.size());
    for (String row : List.of(Cooccurrences.place(place), Cooccurrences.place(""))) {
      Counts own = counts.computeIfAbsent(row, p -> new Counts());
      own.sentences++;
      own.of(concepts.getOrDefault(filler, 0))[0]++;
    }
  }

  private int[] conceptsOf(Term fragment) {
    return conceptsOfFragments.computeIfAbsent(
        fragment,
        f -> {
          List<String> names = new ArrayList<>(List.of(Fragments.shape(f)));
          Fragments.atoms(f).forEach(atom -> names.add(Cooccurrences.atom(atom)));
          names.forEach(name -> concepts.putIfAbsent(name, concepts.size()));
          return names.stream().mapToInt(concepts::get).toArray();
        });
  }

  private static Map<String, Row> toRows(Map<String, Counts> counts) {
    Map<String, Row> rows = new HashMap<>();
    counts.forEach((token, row) -> rows.put(token, row.toRow()));
    return rows;
  }
}
