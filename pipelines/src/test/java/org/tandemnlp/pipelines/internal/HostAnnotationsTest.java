package org.tandemnlp.pipelines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.resource.metadata.impl.TypeSystemDescription_impl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.Tandem;
import org.tandemnlp.annotators.AnnotationFilter;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.annotators.internal.TrainingSet;
import org.tandemnlp.annotators.internal.Words;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.type.Doubt;
import org.tandemnlp.type.ExtractedRule;
import org.tandemnlp.type.Link;
import org.tandemnlp.type.Meaning;

/** What a model makes of other annotators' work. */
class HostAnnotationsTest {
  private static final String DRUGS =
      """
      sentence\tmeaning
      Stop Tylenol\tstop("paracetamol")
      Stop Advil now\tstop("ibuprofen")
      Please stop Zocor\tstop("simvastatin")
      Start Advil\tstart("ibuprofen")
      Start Coumadin now\tstart("warfarin")
      Please start Valium\tstart("diazepam")
      """;
  private static final List<String> BRANDS =
      List.of("Tylenol", "Advil", "Zocor", "Coumadin", "Valium", "Lasix");
  private static final List<String> GENERICS =
      List.of("paracetamol", "ibuprofen", "simvastatin", "warfarin", "diazepam", "furosemide");

  @TempDir Path folder;

  private static Engine engine(AnalysisEngineDescription... stages) {
    TypeSystemDescription types = new TypeSystemDescription_impl();
    TypeDescription drug = types.addType("com.example.Drug", "", "uima.tcas.Annotation");
    drug.addFeature("identifier", "", "uima.cas.String");
    drug.addFeature("value", "", "uima.cas.String");
    return new Engine(Engine.chain(List.of(stages)), null, List.of(types));
  }

  private static void tag(JCas jcas, String typeName, String category) {
    Type type = jcas.getTypeSystem().getType(typeName);
    Pattern.compile(String.join("|", BRANDS))
        .matcher(jcas.getDocumentText())
        .results()
        .forEach(
            brand -> {
              Annotation drug =
                  (Annotation) jcas.getCas().createAnnotation(type, brand.start(), brand.end());
              drug.setStringValue(
                  type.getFeatureByBaseName("identifier"),
                  GENERICS.get(BRANDS.indexOf(brand.group())));
              drug.setStringValue(type.getFeatureByBaseName("value"), category);
              drug.addToIndexes();
            });
  }

  private JCas learn(String pairs, Consumer<JCas> host, AnalysisEngineDescription... first)
      throws Exception {
    Corpus corpus = Corpus.read(Files.writeString(folder.resolve("corpus.tsv"), pairs));
    List<AnalysisEngineDescription> stages = new ArrayList<>(List.of(first));
    stages.add(
        Aggregates.learn(
            LearningSettings.builder().vectors("none").threads(1).build(), Path.of(model())));
    try (Engine engine = engine(stages.toArray(AnalysisEngineDescription[]::new))) {
      return engine.run(
          jcas -> {
            corpus.fill(jcas, "en");
            host.accept(jcas);
          });
    }
  }

  private String model() {
    return folder.resolve("m.model").toString();
  }

  private JCas parse(String text, Consumer<JCas> host) {
    try (Engine engine = engine(Tandem.annotator(model()))) {
      return engine.run(
          jcas -> {
            jcas.setDocumentText(text);
            host.accept(jcas);
          });
    }
  }

  private void checkDrugs(String type) {
    assertThat(
            parse("Stop Lasix", jcas -> tag(jcas, type, "drug"))
                .select(Meaning.class)
                .single()
                .getValue())
        .isEqualTo("stop(\"furosemide\")");
    assertThat(
            parse("Stop Lasix", jcas -> tag(jcas, type, "food"))
                .select(Doubt.class)
                .map(Doubt::getCode))
        .contains("unknown-category");
    assertThat(parse("Stop Lasix", jcas -> {}).select(Doubt.class).map(Doubt::getCode))
        .contains("missing-annotations");
  }

  @Test
  void anyTypeGivesValues() throws Exception {
    String type = "com.example.Drug";
    learn(
        DRUGS,
        jcas -> tag(jcas, type, "drug"),
        Stages.describe(
            AnnotationFilter.class,
            "annotationType",
            type,
            "valueFeature",
            "identifier",
            "categoryFeature",
            "value"));
    checkDrugs(type);
    assertThat(Tandem.load(model()).say("stop(\"ibuprofen\")").confirmed()).isFalse();
    assertThatThrownBy(() -> Tandem.load(model()).parse("Stop Lasix"))
        .hasMessageContaining("an annotator from elsewhere");
  }

  @Test
  void aNamedEntityKeepsItsTypeAndIdentifier() throws Exception {
    learn(DRUGS, jcas -> tag(jcas, NamedEntity.class.getName(), "drug"));
    checkDrugs(NamedEntity.class.getName());
  }

  /** Only the tag of the last word tells the two meanings apart. */
  @Test
  void tagsAreFeatures() throws Exception {
    StringBuilder pairs = new StringBuilder("sentence\tmeaning\n");
    List<String> nouns = List.of("cat", "door", "lamp", "river", "spoon", "hill", "piano");
    List<String> verbs = List.of("run", "sing", "write", "jump", "think", "swim", "forget");
    for (int i = 0; i < 6; i++) {
      pairs.append("define %s\tnoun\ndefine %s\tverb\n".formatted(nouns.get(i), verbs.get(i)));
    }
    Consumer<JCas> tagger =
        jcas ->
            Pattern.compile("\\w+")
                .matcher(jcas.getDocumentText())
                .results()
                .forEach(
                    word -> {
                      POS pos = new POS(jcas, word.start(), word.end());
                      pos.setPosValue(
                          nouns.contains(word.group())
                              ? "N"
                              : verbs.contains(word.group()) ? "V" : "X");
                      pos.addToIndexes();
                    });
    learn(pairs.toString(), tagger);
    assertThat(
            parse("define piano\n\ndefine forget", tagger)
                .select(Meaning.class)
                .map(Meaning::getValue))
        .containsExactly("noun", "verb");
    assertThat(Tandem.load(model()).parse("define cat").doubts())
        .anyMatch(doubt -> doubt.code().equals("missing-annotations"));
  }

  @Test
  void aNestedSentenceIsToldWhyItWasNotParsed() throws Exception {
    learn(DRUGS, jcas -> {});
    JCas jcas =
        parse(
            "Please stop Zocor",
            empty -> {
              new Sentence(empty, 0, 17).addToIndexes();
              new Sentence(empty, 7, 17).addToIndexes();
            });
    assertThat(jcas.select(Meaning.class).asList())
        .hasSize(2)
        .last()
        .matches(nested -> nested.getReason().contains("overlaps"));
  }

  @Test
  void aTokensOwnTextIsItsWord() throws Exception {
    JCas jcas = JCasFactory.createText("u");
    new Sentence(jcas, 0, 1).addToIndexes();
    Token token = new Token(jcas, 0, 1);
    token.setText("You");
    token.addToIndexes();
    assertThat(Words.readAll(jcas).get(0).words().get(0).folded()).isEqualTo("you");
  }

  @Test
  void anEditedRuleIsReadAndABareLinkIsCertain() throws Exception {
    JCas jcas = learn(DRUGS, empty -> {});
    jcas.select(Link.class).forEach(link -> link.setProbability(0));
    assertThat(new TrainingSet(jcas, "Test").links().get(0))
        .isNotEmpty()
        .allMatch(link -> link.probability() == 1);
    jcas.select(ExtractedRule.class).forEach(rule -> rule.setNotation("no rule"));
    assertThatThrownBy(() -> new TrainingSet(jcas, "Test").alignedExamples())
        .isInstanceOf(InputException.class);
  }
}
