package org.tandemnlp.annotators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tandemnlp.annotators.internal.Stages.describe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.TrainingSet;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.feature.StepFeatures;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.type.Derivation;
import org.tandemnlp.type.ExtractedRule;
import org.tandemnlp.type.Link;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.MeaningPart;

class LearningStagesTest {
  @TempDir Path folder;

  private static Corpus corpus(String... rows) {
    List<Pair> pairs = new ArrayList<>();
    for (String row : rows) {
      String[] cells = row.split(" = ", -1);
      pairs.add(new Pair("", cells[0], cells[1], null, "c.tsv", pairs.size() + 2));
    }
    return new Corpus(pairs);
  }

  private static final Corpus LAMPS =
      corpus(
          "dim the hall to 40 = dim(hall,40)",
          "dim the attic to 5 = dim(attic,5)",
          "dim the porch to 7 = dim(porch,7)",
          "darken the hall = off(hall)",
          "darken the attic = off(attic)",
          "darken the porch = off(porch)",
          "light the hall = on(hall)",
          "light the porch = on(porch)");

  private static JCas run(Consumer<JCas> document, AnalysisEngineDescription... stages) {
    List<AnalysisEngineDescription> all = new ArrayList<>(Defaults.frontStages(List.of()));
    all.addAll(List.of(stages));
    try (Engine engine = new Engine(Engine.chain(all))) {
      return engine.run(document);
    }
  }

  private static JCas run(Corpus corpus, AnalysisEngineDescription... stages) {
    return run(jcas -> corpus.fill(jcas, "en"), stages);
  }

  private String learn(Object... more) {
    String model = folder.resolve("lamps.model").toString();
    Object[] parameters =
        Stream.concat(
                Stream.of("targetLocation", model, "method", "relative-frequency"), Stream.of(more))
            .toArray();
    run(
        LAMPS,
        describe(MrlParser.class),
        describe(Aligner.class),
        describe(RuleExtractor.class),
        describe(WeightEstimator.class, parameters));
    return model;
  }

  private static JCas parse(String model, String text) {
    return run(
        jcas -> jcas.setDocumentText(text),
        describe(SynchronousParser.class, "modelLocation", model),
        describe(MrlGenerator.class, "modelLocation", model));
  }

  @Test
  void givesEverySentenceAMeaningOrAReason() {
    JCas jcas = parse(learn(), "Light the attic. Dim the hall to 99. Zebras graze.");
    assertThat(jcas.select(Meaning.class).map(Meaning::getValue))
        .containsExactly("on(attic)", "dim(hall,99)", null);
    assertThat(jcas.select(Meaning.class).map(Meaning::getStatus))
        .containsExactly("ok", "ok", "no-parse");
    assertThat(jcas.select(Meaning.class).map(Meaning::getModel)).containsOnly("lamps");
    assertThat(
            jcas.select(MeaningPart.class)
                .filter(p -> p.getValue().equals("99"))
                .map(MeaningPart::getCoveredText))
        .containsExactly("99");
    assertThat(jcas.select(Derivation.class).asList()).isEmpty();
  }

  @Test
  void theRulesOfEachTypeShareAProbabilityOfOne() {
    Model model = LoadedModel.at(learn()).model();
    Map<String, Double> sums = new HashMap<>();
    List<Rule> rules = model.inventory().lexical();
    for (int i = 0; i < rules.size(); i++) {
      sums.merge(
          rules.get(i).type(),
          Math.exp(model.weights().get(StepFeatures.nameOfRule(i).key(Name.ALWAYS))),
          Double::sum);
    }
    assertThat(sums.values())
        .isNotEmpty()
        .allSatisfy(sum -> assertThat(sum).isBetween(0.9999, 1.0001));
  }

  @Test
  void listsEveryRejectedLine() throws IOException {
    Path grammar =
        Files.writeString(folder.resolve("g.g4"), "grammar g; s: 'on(' room ')'; room: 'hall';");
    Path lexicon =
        Files.writeString(
            folder.resolve("l.tsv"), "phrase\tmeaning\ttype\nhall\thall\troom\nloft\tloft\troom\n");
    Corpus corpus = corpus("a = on(hall)", "b = on(", "c = off(hall)", "?! = on(hall)");
    AnalysisEngineDescription names =
        describe(LexiconFilter.class, "lexiconLocation", lexicon.toString());
    assertThatThrownBy(
            () ->
                run(
                    corpus,
                    names,
                    describe(MrlParser.class, "grammarLocation", grammar.toString())))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "c.tsv:3: ", "c.tsv:4: ", "c.tsv:5: ", "l.tsv:3: ", "--skip-invalid");
    JCas jcas =
        run(
            corpus,
            names,
            describe(MrlParser.class, "grammarLocation", grammar.toString(), "skipInvalid", true));
    assertThat(new TrainingSet(jcas, "test").examples()).hasSize(1);
  }

  @Test
  void noWordIsAlignedToAnIgnoredTerm() {
    JCas plain = run(LAMPS, describe(MrlParser.class), describe(Aligner.class));
    assertThat(plain.select(Link.class).filter(l -> l.getNode() == 0).map(Link::getCoveredText))
        .contains("darken");
    assertThat(plain.select(Link.class).map(Link::getProbability)).allMatch(p -> p > 0 && p <= 1);
    JCas jcas =
        run(
            LAMPS,
            describe(
                MrlParser.class,
                "ignoredTerms",
                new String[] {"dim"},
                "ignoredPatterns",
                new String[] {"o(n|ff)"}),
            describe(Aligner.class));
    assertThat(jcas.select(Link.class).map(Link::getNode)).isNotEmpty().doesNotContain(0);
  }

  @Test
  void takesLinksFromAPharaohFile() throws IOException {
    Path links = Files.writeString(folder.resolve("links"), "0-0 2-1\n0-0 2-1\n");
    JCas jcas =
        run(
            corpus("light the hall = on(hall)", "light the porch = on(porch)"),
            describe(MrlParser.class),
            describe(PharaohAligner.class, "alignmentLocation", links.toString()),
            describe(RuleExtractor.class));
    assertThat(jcas.select(ExtractedRule.class).map(ExtractedRule::getNotation))
        .anyMatch(rule -> rule.contains("-> light ...1 <1> => on("));
  }

  @Test
  void ownRulesMayHoldPlainWords() throws IOException {
    String type = LoadedModel.at(learn()).model().language().start();
    Path rules =
        Files.writeString(
            folder.resolve("rules"), type + " -> Closing , lights-out => off(hall)\n");
    JCas jcas = parse(learn("rulesLocation", rules.toString()), "closes light out");
    assertThat(jcas.select(Meaning.class).get().getValue()).isEqualTo("off(hall)");
  }

  @Test
  void namesAMissingStage() {
    String model = learn();
    AnalysisEngineDescription trees = describe(MrlParser.class);
    assertThatThrownBy(() -> run(LAMPS, describe(Aligner.class)))
        .hasMessageContaining("Put an MrlParser before");
    assertThatThrownBy(() -> run(LAMPS, trees, describe(RuleExtractor.class)))
        .hasMessageContaining("Put an Aligner before");
    assertThatThrownBy(
            () -> run(LAMPS, trees, describe(WeightEstimator.class, "targetLocation", model)))
        .hasMessageContaining("Put a RuleExtractor before");
    assertThatThrownBy(() -> run(LAMPS, describe(MrlGenerator.class, "modelLocation", model)))
        .hasMessageContaining("Put a SynchronousParser");
  }

  @Test
  void namesFrontStagesThatDiffer() {
    List<AnalysisEngineDescription> stages =
        List.of(
            describe(Tokenizer.class),
            describe(RemovalFilter.class, "words", new String[] {"zebra"}),
            describe(SynchronousParser.class, "modelLocation", learn()));
    try (Engine engine = new Engine(Engine.chain(stages))) {
      assertThatThrownBy(() -> engine.run(jcas -> jcas.setDocumentText("light the hall")))
          .hasMessageContainingAll("Stemmer did not run", "RemovalFilter ran with", "words=zebra");
    }
  }

  @Test
  void namesAMisspeltParameterOrValue() {
    assertThatThrownBy(() -> run(LAMPS, describe(Aligner.class, "iteration", 3)))
        .hasMessageContaining("no parameter \"iteration\"");
    assertThatThrownBy(() -> run(LAMPS, describe(Aligner.class, "model", "ibm3")))
        .hasMessageContaining("ibm1, ibm2, hmm");
  }
}
