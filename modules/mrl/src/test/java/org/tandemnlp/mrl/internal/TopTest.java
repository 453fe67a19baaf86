package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.mrl.internal.load.Languages;

class TopTest {
  private static final String NESTED =
      "[IN:SEND [SL:TO [IN:CONTACT [SL:KIN my aunt ] ] ] [SL:TEXT say \"hi\" , 7 : 30 ] ]";
  private static final Language TOP =
      Languages.infer(
          List.of(NESTED, "[IN:SEND [SL:TO Ann ] ]", "[IN:HELP ]"), List.of(), List.of());

  @Test
  void theWordsOfALeafAreOneValue() {
    Term term = Fixtures.parse(TOP, NESTED);
    assertThat(Fixtures.outline(term))
        .isEqualTo(
            "IN:SEND(SL:TO(IN:CONTACT(SL:KIN(\"my aunt\"))) SL:TEXT(\"say \\\"hi\\\" , 7 : 30\"))");
    assertThat(Languages.decode(TOP.encode()).print(term)).isEqualTo(NESTED);
    assertThat(LiteralsTest.literal(TOP, "New York")).isEqualTo("\"New York\"");
    assertThat(LiteralsTest.literal(TOP, "a [b]")).isEqualTo("none");
  }

  @Test
  void slotsKeepTheirOrderAndMayRepeat() {
    String twice = "[IN:SEND [SL:TO Bo ] [SL:TO Al ] ]";
    String swapped = "[IN:SEND [SL:TO Al] [SL:TO Bo]]";
    assertThat(TOP.canWrite(Fixtures.parse(TOP, twice))).isTrue();
    assertThat(Fixtures.canonical(TOP, twice)).isNotEqualTo(Fixtures.canonical(TOP, swapped));
    Language sets = Languages.infer(List.of(twice), List.of(), List.of("IN:SEND"));
    assertThat(Fixtures.canonical(sets, twice)).isEqualTo(Fixtures.canonical(sets, swapped));
  }

  @Test
  void wordsOutsideTheLeavesDoNotCount() {
    assertThat(TOP.print(Fixtures.parse(TOP, "[IN:SEND write to [SL:TO Bo ] please ]")))
        .isEqualTo("[IN:SEND [SL:TO Bo ] ]");
  }

  @Test
  void aFragmentIsWrittenAsItIsRead() {
    String fragment = "[IN:SEND [SL:TO <1:SL:TO> ] <2:IN:SEND_arguments> ]";
    assertThat(TOP.print(TOP.parseFragment(fragment, TOP.start()))).isEqualTo(fragment);
    assertThatThrownBy(() -> TOP.parseFragment("Ann # weight 1", "SL:TO"))
        .hasMessageContaining("`#`");
  }

  @Test
  void itsSchemaGivesTheSameTrees() {
    Language loaded = Fixtures.load(Languages.write(TOP), List.of(), List.of(NESTED));
    Term term = Fixtures.parse(loaded, NESTED);
    assertThat(Fixtures.outline(term)).isEqualTo(Fixtures.outline(Fixtures.parse(TOP, NESTED)));
    assertThat(loaded.print(term)).isEqualTo(NESTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [IN:SEND [SL:TO Al ]       | column 1: `[IN:SEND` is never closed
          [IN:HELP ] ]               | column 12: found `]`, which closes nothing
          [IN:SEND [TO Al ] ]        | column 10: found `[` with no label
          [IN:SEND [IN:HELP ] ]      | column 10: found an intent in an intent
          [IN:SEND [SL:WHEN now ] ]  | column 10: `IN:SEND` has no argument `SL:WHEN`
          """)
  void aRejectionHasTheColumnAndTheCause(String meaning, String message) {
    assertThatThrownBy(() -> Fixtures.parse(TOP, meaning)).hasMessageStartingWith(message);
  }
}
