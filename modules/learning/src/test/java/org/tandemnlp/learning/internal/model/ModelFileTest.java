package org.tandemnlp.learning.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.repertoire.Repertoire;
import org.tandemnlp.learning.internal.rule.Notation;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.rule.Symbol;
import org.tandemnlp.learning.internal.template.Precedents;
import org.tandemnlp.learning.internal.template.Precedents.Precedent;
import org.tandemnlp.learning.internal.template.Templates;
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
    weights.add(Templates.nameOfRule(0).key(Name.ALWAYS), -1.5);
    Model model =
        new Model(
            LANGUAGE,
            Repertoire.ofRules(
                List.of(rule), List.of(new Rule(List.of(Symbol.Stem.of("dusk")), whole))),
            Affinities.none(),
            new Precedents(List.of(new Precedent(7, List.of("dim", "<number>")))),
            weights,
            new Weights(),
            new Weights());
    return new ModelFile(model, List.of(new ModelFile.Stage("Stemmer", List.of("language=pt"))));
  }

  @Test
  void readsWhatItWrote() {
    byte[] bytes = file().encode();
    ModelFile read = ModelFile.decode(bytes, "m");
    assertThat(read.encode()).isEqualTo(bytes);
    assertThat(read.stages()).isEqualTo(file().stages());
    assertThat(Listing.of(read.model())).isEqualTo(Listing.of(file().model()));
  }

  @Test
  void writesItsRulesForJoshuaWithTheGapsSpelledOut() {
    List<String> lines = new ArrayList<>();
    JoshuaGrammar.write(file().model(), List.of(), lines::add);
    List<Term> holes = file().model().repertoire().lexical().get(0).fragment().children();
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

  @Test
  void namesANewerFormat() {
    assertThatThrownBy(
            () -> ModelFile.decode(Envelope.seal(new byte[3], Envelope.VERSION + 1), "m"))
        .hasMessageContaining("Use a newer Tandem");
  }

  @Test
  void refusesNonsenseUnderAGoodChecksum() {
    byte[] content = new Packer().bytes(LANGUAGE.encode()).number(Integer.MAX_VALUE).toBytes();
    assertThatThrownBy(() -> ModelFile.decode(Envelope.seal(content), "m"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aListedRuleReadsBackPastItsComment() {
    Model model = file().model();
    String line =
        Listing.of(model).stream()
            .filter(l -> l.endsWith("# weight -1.50"))
            .findFirst()
            .orElseThrow();
    assertThat(new Notation(LANGUAGE).parse(line)).isEqualTo(model.repertoire().lexical().get(0));
  }
}
