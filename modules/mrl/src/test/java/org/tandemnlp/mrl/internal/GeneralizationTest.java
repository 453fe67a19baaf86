package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandemnlp.mrl.internal.load.Languages;

/** What a grammar inferred from brackets accepts beyond its examples. */
class GeneralizationTest {
  private static Language infer(String... meanings) {
    return Languages.decode(Languages.infer(List.of(meanings), List.of(), List.of()).encode());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\""})
  void valuesOfOneKindShareAType(String quote) {
    UnaryOperator<String> quoted = text -> text.replace("(", "(" + quote).replace(")", quote + ")");
    Language language =
        infer(
            Stream.of(
                    "stop(aspirin)",
                    "stop(warfarin)",
                    "stop(digoxin)",
                    "take(aspirin)",
                    "take(warfarin)",
                    "take(senna)",
                    "call(ann)")
                .map(quoted)
                .toArray(String[]::new));
    UnaryOperator<String> typeIn =
        meaning -> Fixtures.parse(language, quoted.apply(meaning)).children().get(0).type();
    assertThat(typeIn.apply("stop(senna)"))
        .isEqualTo(typeIn.apply("take(senna)"))
        .isNotEqualTo(typeIn.apply("call(ann)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          take(drug("x"),dose(81),frequency(daily)) | take(dose(5),drug("y")) | take(drug("y"),dose(5))
          (take (drug x) (dose 81))                 | (take (dose 5))         | (take (dose 5))
          (take (drug x) (dose 81) (when (every 6))) | (take (drug x))        | (take (drug x))
          take("x", dose(81), frequency(daily))     | take("y")               | take("y")
          take("x", dose(1), days(2))     | take("y", days(3), dose(4)) | take("y", dose(4), days(3))
          """)
  void taggedArgumentsAreOptionalAndKeepTheirOrder(String example, String meaning, String printed) {
    Language language = infer(example);
    assertThat(language.print(Fixtures.parse(language, meaning))).isEqualTo(printed);
  }

  @Test
  void aTagComesOnceAndOnlyWhereItWasSeen() {
    Language language = infer("take(drug(x),dose(81))", "stop(drug(x))");
    assertThat(language.canWrite(Fixtures.parse(language, "take(dose(1),dose(2))"))).isFalse();
    assertThat(Fixtures.accepts(language, "stop(dose(1))")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          box(pt(1,2),pt(3,4))             | box(pt(1,2),pt(3,4))   | box(pt(1,2))
          is(x,city(a))                    | is(x,river(b))         | is(x)
          minus(a(1),b(2))                 | minus(b(1),a(2))       | minus(a(1))
          then(on(hall),off(porch))        | on(hall)               | then(on(hall))
          find(in(tag(a,b)),what(tag(c,d)),limit(1)) | find(in(tag(a,b)),what(tag(a,d)),limit(2)) | find(limit(1))
          """)
  void positionalArgumentsStayRequired(String one, String other, String shorter) {
    assertThat(Fixtures.accepts(infer(one, other), shorter)).isFalse();
  }
}
