package org.tandemnlp.workbench.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.load.Languages;
import org.tandemnlp.pipelines.internal.Outcome;
import org.tandemnlp.pipelines.internal.Scores;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ViewTest {
  private static final Language LANGUAGE =
      Languages.infer(
          List.of(
              "and(on(a), off(b))",
              "and(off(a), on(b))",
              "on(b)",
              "not(on(a))",
              "move(a, b)",
              "move(b, a)",
              "not(off(a))"),
          List.of(),
          List.of("and"));

  private static Parse.Part part(String meaning, int begin, int end, int parent, String words) {
    return new Parse.Part(meaning, begin, end, parent, words, "", List.of());
  }

  private static Parse parse(String sentence, List<Parse.Word> unexplained, Parse.Part... parts) {
    double confidence = sentence.equals("certain") ? 0.9 : 0.5;
    Parse.Answer answer = new Parse.Answer(parts[0].meaning(), confidence, List.of(parts));
    return new Parse(sentence, Parse.Status.OK, "", confidence, List.of(answer), unexplained);
  }

  private static String show(Outline.Item item) {
    if (item instanceof Outline.Phrase phrase) {
      return phrase.text() + (phrase.unexplained() ? "!" : phrase.part() < 0 ? "?" : "");
    }
    Outline.Branch branch = (Outline.Branch) item;
    return branch.label() + branch.items().stream().map(ViewTest::show).toList();
  }

  private static String show(List<Stretch> stretches) {
    return stretches.stream()
        .map(s -> s.tag() == 0 ? s.text() : "«" + s.text() + "»")
        .collect(Collectors.joining());
  }

  private static String differ(String expected, String actual) {
    Difference difference = new Difference(expected, actual, LANGUAGE);
    return show(difference.expected()) + " / " + show(difference.actual());
  }

  @Test
  void tiesEachPartToItsOwnWordsAndText() {
    Outline outline =
        new Outline(
            parse(
                "send 14 ,fast on to 4.",
                List.of(new Parse.Word("fast", 9, 13)),
                part("go(4, 14, go)", 0, 21, -1, "send fast on to"),
                part("14", 5, 7, 0, "14"),
                part("4", 20, 21, 0, "4"),
                part("go", 21, 21, 0, "")),
            0);
    assertThat(show(outline.root()))
        .isEqualTo("go(·, ·, ·)[send, 14[14], ,?, fast!, on to, 4[4], go[], .?]");
    assertThat(show(outline.meaning())).isEqualTo("go(«4», «14», «go»)");
  }

  @Test
  void findsAPartWhoseVariablesAreRenamedOrWhoseConjunctionIsFlattened() {
    for (List<String> texts :
        List.of(
            List.of(
                "(city(A),loc(A,B),big(B),town(B))",
                "(big(A),town(A))",
                "town(A)",
                "(city(A),loc(A,B),·)[x, big(B),·[y, town(B)[z]]]"),
            List.of(
                "(and (loc $0 $1) (big $1) (town $1))",
                "(and (big $0) (town $0))",
                "(town $0)",
                "(and (loc $0 $1) ·)[x, (big $1) ·[y, (town $1)[z]]]"))) {
      Parse parse =
          parse(
              "x y z",
              List.of(),
              part(texts.get(0), 0, 5, -1, "x"),
              part(texts.get(1), 2, 5, 0, "y"),
              part(texts.get(2), 4, 5, 1, "z"));
      assertThat(show(new Outline(parse, 0).root())).isEqualTo(texts.get(3));
    }
  }

  @Property(tries = 200, seed = "7")
  void anyTextGivesWellFormedSvgWithNoElementsOfItsOwn(@ForAll @StringLength(max = 30) String noise)
      throws Exception {
    String text = "</text><a href=\"x\">&" + noise;
    String svg = Picture.document(parse(text, List.of(), part(text, 0, text.length(), -1, text)));
    Document document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(document.getElementsByTagName("a").getLength()).isZero();
    assertThat(document.getDocumentElement().getTextContent()).contains("</text><a href=\"x\">&");
  }

  @Test
  void marksOnlyWhatDiffers() {
    assertThat(differ("and(on(a), off(b))", "and(off(b), on(b))"))
        .isEqualTo("and(on(«a»), off(b)) / and(off(b), on(«b»))");
    assertThat(differ("not(on(a))", "not(off(a))")).isEqualTo("not(«on»(a)) / not(«off»(a))");
    assertThat(differ("on(a)", "not(on(a))")).isEqualTo("on(a) / «not(»on(a)«)»");
    assertThat(differ("move(a, b)", "move(b, a)")).contains("«");
    assertThat(differ("spin(a)", "on(a)")).isEqualTo("«spin»(a) / «on»(a)");
  }

  private static Outcome outcome(String sentence, String meaning, String answer) {
    return new Outcome(
        new Pair("1", sentence, meaning, null, "c.tsv", 2),
        parse(sentence, List.of(), part(answer, 0, 0, -1, "")),
        meaning.equals(answer),
        meaning.startsWith("spin"));
  }

  @Test
  void tellsTheKindOfAnErrorAndWhatItIsAbout() {
    for (String[] error :
        new String[][] {
          {"on(a)", "on(b)", "VALUE on"},
          {"on(a)", "off(a)", "ACTION on"},
          {"not(on(a))", "on(a)", "MISSING not"},
          {"on(a)", "not(on(a))", "EXTRA not"},
          {"not(on(a))", "not(off(a))", "PART on"},
          {"move(a, b)", "move(b, a)", "ARRANGEMENT "},
          {"spin(a)", "on(a)", "UNKNOWN "},
          {"-", "on(a)", "ADMITTED "}
        }) {
      Miss miss = Miss.of(outcome("x", error[0], error[1]), LANGUAGE);
      assertThat(miss.kind() + " " + miss.subject()).isEqualTo(error[2]);
    }
  }

  @Test
  void putsEvidenceInPlainWordsAndAddsLikeFeaturesUp() {
    List<String> evidence =
        List.of(
            "+0.25 ( do · ·… ) at first reads #1",
            "+0.25 ( do · ·… ) & word goali",
            "+0.25 ( do · ·… ) & form goalie",
            "-0.10 <number> & after <number>");
    assertThat(Reason.of(evidence, "The goalie's goal"))
        .containsExactly(
            new Reason("it takes “goalie”", 0.5),
            new Reason("its parts come in a usual order", 0.25),
            new Reason("it follows a number", -0.1));
  }

  @Test
  void theReportPutsTheCommonestKindFirstAndLoadsNothing() {
    Scores scores =
        new Scores(
            List.of(
                outcome("right", "on(a)", "on(a)"),
                outcome("<script>x</script>", "spin(a)", "on(a)"),
                outcome("unsure", "on(a)", "on(b)"),
                outcome("certain", "on(b)", "on(a)")));
    assertThat(
            ReportPage.of(
                "<i>.tsv", "Tested.", Map.of("--folds", "5"), scores, List.of(), LANGUAGE))
        .containsSubsequence(
            "25.0%",
            "Wrong value",
            "<b>2</b>",
            "in a lexicon",
            "<code>on</code> (2)",
            ">certain<",
            ">unsure<",
            "cannot write the right meaning",
            "&lt;script&gt;",
            "Confident, and wrong",
            ">certain<",
            "--folds")
        .contains("on(<mark class=\"del\">b</mark>)")
        .doesNotContain("<script", "<i>", "<link", "src=", "url(");
  }
}
