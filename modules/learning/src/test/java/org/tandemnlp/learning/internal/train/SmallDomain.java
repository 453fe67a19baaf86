package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.learning.internal.align.AlignmentSettings;
import org.tandemnlp.learning.internal.align.Alignments;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.decode.Decoder;
import org.tandemnlp.learning.internal.decode.Result;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.induce.Component;
import org.tandemnlp.learning.internal.induce.ExtractionSettings;
import org.tandemnlp.learning.internal.induce.RuleExtractor;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.model.ModelFile;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.load.Languages;

/** The default learner on made-up pairs, each written {@code sentence => meaning}. */
final class SmallDomain {
  final Language language;
  final List<AlignedExample> aligned = new ArrayList<>();
  private final Values values;
  private final Map<String, String> names;
  private Model model;
  private Summary summary;

  /** Digits are numbers, and each of the names is a word with a meaning of the type "name". */
  SmallDomain(List<String> pairs, Map<String, String> names, String... unordered) {
    this.names = names;
    language =
        Languages.infer(
            pairs.stream().map(pair -> pair.split(" => ")[1]).toList(),
            names.values().stream().sorted().map(meaning -> Map.entry(meaning, "name")).toList(),
            List.of(unordered));
    values = new Values(language);
    List<Example> examples =
        pairs.stream()
            .map(pair -> pair.split(" => "))
            .map(p -> new Example(utterance(p[0]), language.parse(p[1], language.start())))
            .toList();
    List<List<Link>> links =
        Alignments.align(
            examples,
            values,
            new AlignmentSettings(
                AlignmentSettings.Model.IBM1, AlignmentSettings.Target.RULES, 10));
    RuleExtractor extractor =
        new RuleExtractor(values, new ExtractionSettings(false, true, false, 1));
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      aligned.add(
          new AlignedExample(
              example, links.get(i), extractor.extract(example, links.get(i)), values));
    }
    learn(Set.of());
  }

  SmallDomain learn(Set<Component> without, String... rules) {
    RuleNotation notation = new RuleNotation(language);
    var own = List.of(rules).stream().map(notation::parse).toList();
    return learn(LearnerSettings.USUAL.withRules(own, without));
  }

  /** The model goes through its file, as a user's does. */
  SmallDomain learn(LearnerSettings settings) {
    Learner.Result result = Learner.learn(aligned, values, settings);
    model = ModelFile.decode(new ModelFile(result.model(), List.of()).encode(), "small").model();
    summary = result.summary();
    return this;
  }

  Summary summary() {
    return summary;
  }

  Model model() {
    return model;
  }

  Result decode(String sentence, int best) {
    return new Decoder(model).decode(utterance(sentence), best, true);
  }

  /** The best meaning, or else the status. */
  String parse(String sentence) {
    Result result = decode(sentence, 1);
    return result.answers().isEmpty()
        ? result.status().name()
        : language.print(result.answers().get(0).meaning());
  }

  Utterance utterance(String sentence) {
    List<Word> words = new ArrayList<>();
    List<Mention> mentions = new ArrayList<>();
    int begin = 0;
    for (String written : sentence.split(" ")) {
      int at = words.size();
      String form = written.toLowerCase(Locale.ROOT);
      if (form.matches("[0-9]+")) {
        mentions.add(new Mention(at, at + 1, Mention.Kind.NUMBER, form, "number"));
      } else if (names.containsKey(form)) {
        mentions.add(new Mention(at, at + 1, Mention.Kind.NAME, names.get(form), "name"));
      }
      words.add(new Word(begin, begin + written.length(), form, form));
      begin += written.length() + 1;
    }
    return new Utterance(sentence, words, mentions);
  }
}
