package org.tandemnlp.learning.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.Denials;
import org.tandemnlp.learning.internal.feature.NearestNeighbors;
import org.tandemnlp.learning.internal.feature.NearestNeighbors.Neighbor;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.feature.StepFeatures;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.vectors.Thesaurus;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.load.Languages;

class ModelFileTest {
  private static final Language LANGUAGE =
      Languages.infer(List.of("dim(hall,40)", "dim(attic,5)", "off(hall)"), List.of(), List.of());

  private static ModelFile file() {
    Term whole = LANGUAGE.parse("dim(hall,40)", LANGUAGE.start());
    Term open = Fragments.bare(((Term.Node) whole).production());
    Rule rule =
        new Rule(
            List.of(
                new Symbol.Stem(List.of("dim", "escureç")),
                new Symbol.Argument(1),
                new Symbol.Gap(2),
                new Symbol.Argument(0)),
            open);
    Weights weights = new Weights();
    weights.add(StepFeatures.nameOfRule(0).key(Name.ALWAYS), -1.5);
    Model model =
        new Model(
            LANGUAGE,
            RuleInventory.ofRules(
                List.of(rule), List.of(new Rule(List.of(Symbol.Stem.of("dusk")), whole))),
            DecodingSettings.IMPLIED,
            new Model.Knowledge(
                Cooccurrences.none(),
                new NearestNeighbors(List.of(new Neighbor(7, List.of("dim", "<number>")))),
                Thesaurus.NONE,
                Denials.NONE,
                TaughtPairs.NONE,
                null),
            null,
            new Model.Parameters(weights, new Weights(), new Weights()));
    return new ModelFile(model, List.of(new ModelFile.Stage("Stemmer", List.of("language=pt"))));
  }

  @Test
  void readsWhatItWrote() {
    byte[] bytes = file().encode();
    ModelFile read = ModelFile.decode(bytes, "m");
    assertThat(read.encode()).isEqualTo(bytes);
    assertThat(read.stages()).isEqualTo(file().stages());
    assertThat(RuleListing.of(read.model())).isEqualTo(RuleListing.of(file().model()));
  }

  @Test
  void writesItsRulesForJoshuaWithTheGapsSpelledOut() {
    List<String> lines = new ArrayList<>();
    JoshuaGrammar.write(file().model(), List.of(), lines::add);
    List<Term> holes = file().model().inventory().lexical().get(0).fragment().children();
    List<String> named =
        lines.stream()
            .map(line -> line.replace("[" + LANGUAGE.start(), "[S"))
            .map(line -> line.replace("[" + holes.get(0).type() + ",", "[Room,"))
            .map(line -> line.replace("[" + holes.get(1).type() + ",", "[Level,"))
            .toList();
    assertThat(named)
        .contains(
            "[GOAL] ||| <s> [S,1] </s> ||| <s> [S,1] </s> ||| 0.000000",
            "[S] ||| dim [Level,1] [Room,2] ||| dim( [Room,2] , [Level,1] ) ||| 1.500000",
            "[S] ||| escureç [Level,1] [GAP-2,2] [Room,3] ||| dim( [Room,3] , [Level,1] ) [GAP-2,2]"
                + " ||| 1.500000",
            "[S] ||| dusk ||| dim(hall,40) ||| 0.000000",
            "[GAP-2] ||| dusk |||  ||| 0.000000",
            "[GAP-2] ||| [GAP-1,1] [GAP-1,2] ||| [GAP-1,1] [GAP-1,2] ||| 0.000000")
        .hasSize(13);
  }

  @Test
  void noticesEveryChangedByteAndEveryCut() {
    byte[] bytes = file().encode();
    for (int i = 0; i < bytes.length; i++) {
      byte[] changed = bytes.clone();
      changed[i] ^= 0x10;
      String expected = i < 8 ? "m: is not a Tandem model" : "m: the model is damaged";
      for (byte[] bad : List.of(changed, Arrays.copyOf(bytes, i))) {
        assertThatThrownBy(() -> ModelFile.decode(bad, "m"))
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith(expected);
      }
    }
  }

  private static Envelope.Format format(int version) {
    return new Envelope.Format("TANDEM", version, "tandem learn");
  }

  @Test
  void keepsItsOwnDecodingSettings() {
    Model usual = file().model();
    Model narrow =
        new Model(
            usual.language(),
            usual.inventory(),
            usual.settings().with(Setting.LOG_BEAM, -3),
            usual.knowledge(),
            null,
            usual.parameters());
    DecodingSettings read =
        ModelFile.decode(new ModelFile(narrow, List.of()).encode(), "m").model().settings();
    assertThat(read.get(Setting.LOG_BEAM)).isEqualTo(-3);
    assertThat(read.get(Setting.MEANINGS)).isEqualTo(10);
  }

  @Test
  void refusesASectionThatItDoesNotKnow() {
    byte[] body = new Packer().text("telepathy").bytes(new byte[1]).toBytes();
    assertThatThrownBy(() -> ModelFile.decode(Envelope.seal(body, format(2)), "m"))
        .hasMessageContaining("section \"telepathy\"")
        .hasMessageContaining("Use a newer Tandem");
  }

  @Test
  void namesANewerFormat() {
    assertThatThrownBy(() -> ModelFile.decode(Envelope.seal(new byte[3], format(99)), "m"))
        .hasMessageContaining("Use a newer Tandem");
  }

  @Test
  void refusesNonsenseUnderAGoodChecksum() {
    byte[] content = new Packer().bytes(LANGUAGE.encode()).number(Integer.MAX_VALUE).toBytes();
    assertThatThrownBy(() -> ModelFile.decode(Envelope.seal(content, format(1)), "m"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aListedRuleReadsBackPastItsComment() {
    Model model = file().model();
    String line =
        RuleListing.of(model).stream()
            .filter(l -> l.endsWith("# weight -1.50"))
            .findFirst()
            .orElseThrow();
    assertThat(new RuleNotation(LANGUAGE).parse(line))
        .isEqualTo(model.inventory().lexical().get(0));
  }
}
