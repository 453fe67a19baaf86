package org.tandemnlp.learning.internal.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.mrl.internal.Term;

/** How the meanings of a lexicon are said. Each is known by its canonical text. */
public final class Names {
  /** A phrase of a lexicon, with its meaning and the type of that. */
  public record Entry(String phrase, String meaning, String type) {}

  private final Map<String, List<String>> phrases = new TreeMap<>();
  private final Map<String, List<String>> predecessors = new TreeMap<>();

  private Names() {}

  /** Keeps for each meaning the phrase that the examples use most, and the first in the lexicon. */
  static Names of(List<AlignedExample> examples, List<Entry> lexicon, Values values) {
    Names names = new Names();
    Map<String, Map<String, Integer>> used = new TreeMap<>();
    for (AlignedExample example : examples) {
      for (int node = 0; node < example.tree().size(); node++) {
        Mention mention = example.anchors().of(node);
        if (mention != null && mention.kind() == Mention.Kind.NAME) {
          String meaning = example.tree().text(node);
          int start = mention.start();
          used.computeIfAbsent(meaning, unused -> new TreeMap<>())
              .merge(example.utterance().written(start, mention.end()), 1, Integer::sum);
          if (start > 0) {
            add(names.predecessors, meaning, example.utterance().words().get(start - 1).form());
          }
        }
      }
    }
    used.forEach(
        (meaning, counts) ->
            add(
                names.phrases,
                meaning,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
    Set<String> listed = new HashSet<>();
    for (Entry entry : lexicon) {
      for (Term term :
          values.readings(new Mention(0, 1, Mention.Kind.NAME, entry.meaning(), entry.type()))) {
        String meaning = values.language().canonical(term);
        if (listed.add(meaning)) {
          add(names.phrases, meaning, entry.phrase());
        }
      }
    }
    return names;
  }

  private static void add(Map<String, List<String>> table, String meaning, String text) {
    List<String> texts = table.computeIfAbsent(meaning, unused -> new ArrayList<>());
    if (!texts.contains(text)) {
      texts.add(text);
    }
  }

  List<String> phrases(String meaning) {
    return phrases.getOrDefault(meaning, List.of());
  }

  /** The words that stood before a name in the examples. */
  List<String> predecessors(String meaning) {
    return predecessors.getOrDefault(meaning, List.of());
  }

  void write(Packer out) {
    for (Map<String, List<String>> table : List.of(phrases, predecessors)) {
      out.number(table.size());
      table.forEach((meaning, texts) -> out.text(meaning).list(texts, out::text));
    }
  }

  static Names read(Unpacker in) {
    Names names = new Names();
    for (Map<String, List<String>> table : List.of(names.phrases, names.predecessors)) {
      for (int left = in.number(); left > 0; left--) {
        table.put(in.text(), in.list(in::text));
      }
    }
    return names;
  }
}
