package org.tandemnlp.learning.internal.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Values that are stretches of the sentence. */
class TextValuesTest {
  private static SmallDomain domain(String patterns, String values) {
    List<String> pairs = new ArrayList<>();
    for (String value : values.split(";")) {
      String[] forms = value.split("=");
      for (String pattern : patterns.split(";")) {
        pairs.add(pattern.replace("SAID", forms[0]).replace("VALUE", forms[forms.length - 1]));
      }
    }
    return new SmallDomain(pairs, Map.of());
  }

  private static final SmallDomain NOTES =
      domain(
          "note that SAID => note('VALUE');search the log for SAID please => search('VALUE')",
          "the tide is out;gulls nest on the mast;rope is short;we lost an oar;it rained all day long;fog");

  @Test
  void copiesAnyLengthAndCaseAndKnownWordsToo() {
    String text = "the Log says we must search the hold for a second oar before the tide turns";
    assertThat(NOTES.parse("note that " + text)).isEqualTo("note('" + text + "')");
    assertThat(NOTES.parse("search the log for spare sails please"))
        .isEqualTo("search('spare sails')");
  }

  @Test
  void tellsOneTextPlaceFromAnother() {
    SmallDomain post =
        new SmallDomain(
            List.of(
                "send tea to Ada => send('tea','Ada')",
                    "send two books to Ben => send('two books','Ben')",
                "to Cy send a lamp => send('a lamp','Cy')",
                    "send socks to Di Lowe => send('socks','Di Lowe')",
                "to Eve send rice => send('rice','Eve')",
                    "to Flo send old maps => send('old maps','Flo')",
                "send ink to Gus => send('ink','Gus')", "to Hal send bread => send('bread','Hal')"),
            Map.of());
    assertThat(post.parse("to Omar send green paint")).isEqualTo("send('green paint','Omar')");
    assertThat(post.parse("send glue to Zoe")).isEqualTo("send('glue','Zoe')");
  }

  @Test
  void aValueFromTrainingNeverStandsInForTheOneThatWasSaid() {
    SmallDomain desk =
        domain(
            "list tickets assigned to SAID => list('VALUE');count tickets of SAID => count('VALUE')",
            "Priya;Priya;Priya;Priya;Lee;Noor");
    assertThat(desk.decode("list tickets assigned to Omar", 5).answers())
        .extracting(answer -> desk.language.print(answer.meaning()))
        .startsWith("list('Omar')")
        .noneMatch(meaning -> meaning.contains("Priya"));
  }

  @Test
  void aClosedSetOfValuesIsNotCopied() {
    SmallDomain jobs =
        domain(
            "we SAID the deck => did('VALUE');they SAID the hull => did('VALUE')",
            "cleaned;painted;scrubbed=cleaned");
    assertThat(jobs.parse("we washed the deck")).isIn("did('cleaned')", "did('painted')");
  }

  @Test
  void learnsAChangeOfFormAndInventsNone() {
    SmallDomain units =
        domain(
            "measure in SAID => unit('VALUE');weigh in SAID now => weigh('VALUE')",
            "cups=cup;grams=gram;ounces=ounce;pint");
    assertThat(units.parse("measure in spoons")).isEqualTo("unit('spoon')");
    SmallDomain rooms =
        domain(
            "light the SAID => on('VALUE');darken the SAID => off('VALUE')",
            "hall=Hall;back porch=Back Porch;attic=Attic");
    assertThat(rooms.parse("light the boot room")).isEqualTo("on('Boot Room')");
    SmallDomain salts =
        domain(
            "order SAID => order('VALUE');drop SAID => drop('VALUE')",
            "Borax=borax;alum;Lime=lime;soda;green vitriol");
    assertThat(salts.parse("order Potassium Chloride")).isEqualTo("order('potassium chloride')");
  }

  @Test
  void aTextThatIsSaidOnceCanStandTwice() {
    SmallDomain copies =
        domain(
            "back up SAID => copy('VALUE','VALUE');wipe SAID => wipe('VALUE')",
            "photos;mail;old music;tax");
    assertThat(copies.parse("back up recipes")).isEqualTo("copy('recipes','recipes')");
  }
}
