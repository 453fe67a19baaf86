package org.tandemnlp.workbench.internal.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.pipelines.internal.LearningSettings;

class NotationTest {
  /** In a meaning, a single quote stands for a double one. */
  private static Notation of(String... meanings) {
    List<Pair> pairs =
        Stream.of(meanings).map(m -> new Pair("", "x", m.replace('\'', '"'), null, "", 0)).toList();
    return Notation.of(pairs, LearningSettings.builder().build(), null, null);
  }

  /** The keys and their texts alternate. */
  private static String compose(Notation notation, String action, String... arguments) {
    List<Form.Argument> filled =
        Stream.iterate(0, i -> i < arguments.length, i -> i + 2)
            .map(i -> new Form.Argument(arguments[i], arguments[i + 1], null))
            .toList();
    return notation.compose(List.of(new Form.Call(action, filled))).meaning().replace('"', '\'');
  }

  @Test
  void writesAFormAsTheExamplesAreWritten() {
    assertThat(compose(of(), "book", "people", "two", "place", "Sakura"))
        .isEqualTo("{'name': 'book', 'arguments': {'people': 2, 'place': 'Sakura'}}");
    assertThat(
            compose(
                of("{'tool':'pay','sum':5,'to':['Al'],'ref':'x'}"),
                "owe",
                "sum",
                "£900",
                "to",
                "Bo",
                "ref",
                "12"))
        .isEqualTo("{'tool':'owe','sum':900,'to':['Bo'],'ref':'12'}");
    assertThat(compose(of("{'item': 'tap'}"), "", "item", "lift", "urgent", "true"))
        .isEqualTo("{'item': 'lift', 'urgent': true}");
    assertThat(
            compose(of("[IN:PLAY [SL:GENRE jazz ] ]"), "stop", "at time", "5", "SL:GENRE", "pop"))
        .isEqualTo("[IN:STOP [SL:AT_TIME 5 ] [SL:GENRE pop ] ]");
  }

  @Test
  void aMeaningComesBackFromItsForm() {
    for (String meaning :
        List.of(
            "[IN:REMIND [SL:TODO [IN:CALL [SL:WHO mum ] ] ] [SL:WHEN at 5 ] [SL:WHEN today ] ]",
            "[{'name': 'a', 'arguments': {'at': {'x': 1}}}, {'name': 'b', 'arguments': {}}]")) {
      Notation notation = of(meaning);
      Verdict read = notation.check(meaning.replace('\'', '"'));
      assertThat(notation.compose(Objects.requireNonNull(read.form()))).isEqualTo(read);
    }
  }

  @Test
  void offersNoFormThatWouldLoseSomething() {
    assertThat(of("{'grid': [[1]]}").check("{\"grid\": [[1]]}").form()).isNull();
    assertThat(of("on(hall)").form()).isNull();
  }

  @Test
  void theFirstMeaningMayBeInAnyNotationThatIsWellFormed() {
    assertThat(Stream.of("on(hall)", "[IN:GO ]", "greet", "–", "on(hall", "{\"a\": }"))
        .map(meaning -> of().check(meaning).kind() == Verdict.Kind.VALID)
        .containsExactly(true, true, true, true, false, false);
  }
}
