package org.tandemnlp.learning.internal.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleCodec;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.induce.ExtractionSettings;
import org.tandemnlp.learning.internal.induce.RuleExtractor;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** All that a model needs to say a meaning in words. It never changes, and serves many threads. */
public final class Phrasebook {
  private static final ExtractionSettings EXTRACTION =
      new ExtractionSettings(true, false, false, 3);

  /** A rule, with the log of its share among those of its production. */
  record Entry(Wording wording, double score) {}

  private final Language language;
  private final Map<Wording, Integer> counts;

  private final Names names;

  private final Ngrams ngrams;
  private final Orthography orthography;
  private final Map<Integer, List<Entry>> entries = new HashMap<>();

  private Phrasebook(
      Language language,
      Map<Wording, Integer> counts,
      Names names,
      Ngrams ngrams,
      Orthography orthography) {
    this.language = language;
    this.counts = counts;
    this.names = names;
    this.ngrams = ngrams;
    this.orthography = orthography;
    Map<Integer, Integer> totals = new HashMap<>();
    counts.forEach((wording, count) -> totals.merge(head(wording), count, Integer::sum));
    counts.forEach(
        (wording, count) -> {
          double share = (double) count / totals.getOrDefault(head(wording), count);
          entries
              .computeIfAbsent(head(wording), unused -> new ArrayList<>())
              .add(new Entry(wording, Math.log(share)));
        });
  }

  private static int head(Wording wording) {
    return Wording.head(wording.rule().fragment());
  }

  public static Phrasebook learn(
      List<AlignedExample> examples, List<Names.Entry> lexicon, Values values) {
    Set<String> proper = properWords(examples);
    List<Transcript> transcripts = examples.stream().map(l -> new Transcript(l, proper)).toList();
    return new Phrasebook(
        values.language(),
        wordings(transcripts, values),
        Names.of(examples, lexicon, values),
        Ngrams.of(transcripts.stream().map(Transcript::masked).toList()),
        Orthography.of(transcripts.stream().map(t -> t.example().utterance()).toList()));
  }

  /** The words that are written more often as they are than in lower case, within a sentence. */
  private static Set<String> properWords(List<AlignedExample> examples) {
    Map<String, Integer> counts = new HashMap<>();
    for (AlignedExample example : examples) {
      for (int word = 1; word < example.utterance().length(); word++) {
        counts.merge(example.utterance().written(word, word + 1), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .filter(e -> e.getValue() > counts.getOrDefault(e.getKey().toLowerCase(Locale.ROOT), 0))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static Map<Wording, Integer> wordings(List<Transcript> transcripts, Values values) {
    RuleExtractor extractor = new RuleExtractor(values, EXTRACTION);
    Map<Wording, Integer> counts = new LinkedHashMap<>();
    for (Transcript transcript : transcripts) {
      Example example = transcript.example();
      // The root's rules come first.
      boolean whole = true;
      for (Rule rule : extractor.extract(example, transcript.links())) {
        whole &= Wording.match(rule.fragment(), example.meaning(), values.language()) != null;
        Wording.Source source = whole ? Wording.Source.WHOLE : Wording.Source.PART;
        counts.merge(new Wording(rule, source), 1, Integer::sum);
      }
      for (Rule rule : transcript.fallbacks()) {
        counts.merge(new Wording(rule, Wording.Source.FALLBACK), 1, Integer::sum);
      }
    }
    return counts;
  }

  /** Up to a number of different sentences for a meaning, best first. */
  public List<String> sentences(Term meaning, int count) {
    return new Composer(this, count)
        .sentences(meaning).stream()
            .map(draft -> orthography.join(draft.tokens()))
            .filter(sentence -> !sentence.isBlank())
            .distinct()
            .toList();
  }

  Language language() {
    return language;
  }

  Set<Wording> wordings() {
    return counts.keySet();
  }

  Orthography orthography() {
    return orthography;
  }

  Ngrams ngrams() {
    return ngrams;
  }

  List<Entry> entries(int production) {
    return entries.getOrDefault(production, List.of());
  }

  Names names() {
    return names;
  }

  public byte[] encode() {
    Packer out = new Packer().number(counts.size());
    counts.forEach(
        (w, count) -> RuleCodec.write(w.rule(), out).text(w.source().name()).number(count));
    names.write(out);
    ngrams.write(out);
    orthography.write(out);
    return out.toBytes();
  }

  /** Reads what {@link #encode} wrote. */
  public static Phrasebook decode(byte[] bytes, Language language) {
    try {
      Unpacker in = new Unpacker(bytes);
      Map<Wording, Integer> counts = new LinkedHashMap<>();
      for (int left = in.number(); left > 0; left--) {
        counts.put(
            new Wording(RuleCodec.rule(in, language), Wording.Source.valueOf(in.text())),
            in.number());
      }

      return new Phrasebook(
          language, counts, Names.read(in), Ngrams.read(in), Orthography.read(in));
    } catch (RuntimeException e) {
      throw new InputException(
          "The model has no usable rules for saying meanings. Learn it again.", e);
    }
  }
}
