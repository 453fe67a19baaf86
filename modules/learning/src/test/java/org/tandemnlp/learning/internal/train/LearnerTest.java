package org.tandemnlp.learning.internal.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tandemnlp.learning.internal.decode.Result;
import org.tandemnlp.learning.internal.decode.Result.Answer;
import org.tandemnlp.learning.internal.induce.Component;

class LearnerTest {
  /** Fills each pattern's A and B with several pairs of numbers. */
  static List<String> numbered(String... patterns) {
    List<String> pairs = new ArrayList<>();
    for (int n = 2; n < 8; n++) {
      for (String pattern : patterns) {
        pairs.add(pattern.replace("A", "" + n).replace("B", "" + (n + 10)));
      }
    }
    return pairs;
  }

  static SmallDomain crane() {
    return new SmallDomain(
        numbered(
            "lift crate A => do(lift(crate(A)))",
            "please lower crate A => do(lower(crate(A)))",
            "lift the barrel A now => do(lift(barrel(A)))",
            "put crate A on barrel B => do(put(crate(A),barrel(B)))",
            "put barrel B on crate A => do(put(barrel(B),crate(A)))",
            "lower the hook => do(lower(hook))"),
        Map.of());
  }

  @Test
  void composesWhatItSawApartAndCopiesNewNumbers() {
    assertThat(crane().parse("lower barrel 731")).isEqualTo("do(lower(barrel(731)))");
  }

  @Test
  void readsSlipsAndCompoundsAsTheWordsThatItKnows() {
    SmallDomain domain = crane();
    for (String word : List.of("barerl", "barel", "barrrel", "bsrrel", "oilbarrel", "barrels")) {
      assertThat(domain.parse("lift " + word + " 9")).as(word).isEqualTo("do(lift(barrel(9)))");
    }
    for (String word : List.of("crtae", "crste", "woodcrate")) {
      assertThat(domain.parse("lift " + word + " 9")).as(word).isEqualTo("do(lift(crate(9)))");
    }
  }

  @Test
  void learnsConstantsThatNobodySays() {
    SmallDomain domain =
        new SmallDomain(
            numbered(
                "brew A teas => order(count(A),tea)",
                "brew A coffees => order(count(A),coffee)",
                "brew teas => order(count(1),tea)"),
            Map.of());
    assertThat(domain.parse("brew coffees")).isEqualTo("order(count(1),coffee)");
  }

  @Test
  void learnsAConstantWhoseWordInterruptsAnotherPhrase() {
    List<String> pairs =
        numbered(
            "at A oil pump B => job(at(A),oil(pump(B)))",
            "at A drain tank B => job(at(A),drain(tank(B)))",
            "move pump A daily to tank B => job(daily,move(pump(A),tank(B)))",
            "move tank A daily to pump B => job(daily,move(tank(A),pump(B)))",
            "daily drain pump A => job(daily,drain(pump(A)))");
    SmallDomain domain = new SmallDomain(pairs, Map.of());
    assertThat(domain.model().inventory().unsaid().defaults())
        .extracting(unsaid -> domain.language.print(unsaid.term()))
        .contains("daily");
    assertThat(domain.parse("move pump 40 daily to tank 41"))
        .isEqualTo("job(daily,move(pump(40),tank(41)))");
  }

  @Test
  void aPhraseCanServeTwice() {
    SmallDomain domain =
        new SmallDomain(
            numbered(
                "if pump A leaks stop pump B => when(leaks(pump(A)),stop(pump(B)))",
                "if pump A leaks stop it => when(leaks(pump(A)),stop(pump(A)))",
                "if pump B hums stop it => when(hums(pump(B)),stop(pump(B)))"),
            Map.of());
    String sentence = "if pump 99 hums stop it";
    String meaning = "when(hums(pump(99)),stop(pump(99)))";
    assertThat(domain.parse(sentence)).isEqualTo(meaning);
    assertThat(domain.learn(Set.of(Component.REPEATED_PARTS)).parse(sentence))
        .isNotEqualTo(meaning);
  }

  @Test
  void aListCanBeLongerThanAnyThatItSaw() {
    SmallDomain domain =
        new SmallDomain(
            numbered("ring bell A => ring(A)", "ring bells A and B => ring(A,B)"),
            Map.of(),
            "ring");
    assertThat(domain.parse("ring bells 9 4 30 and 8")).isEqualTo("ring(9,4,30,8)");
  }

  @Test
  void copiesNamesOfSeveralWords() {
    List<String> pairs = new ArrayList<>();
    for (String name : "Oak Lane,Elmfield,Old Mill Road,Fernhill,Ash Grove,Kiln Yard".split(",")) {
      String verb = pairs.size() % 2 == 0 ? "drive" : "walk";
      pairs.add(verb + " to " + name + " please => " + verb + "('" + name + "')");
    }
    SmallDomain domain = new SmallDomain(pairs, Map.of());
    assertThat(domain.parse("walk to Upper Salt Quay please")).isEqualTo("walk('Upper Salt Quay')");
  }

  @Test
  void aNameCanBeTheWholeMeaning() {
    SmallDomain domain =
        new SmallDomain(
            List.of("go north now => north", "please go south => south", "go east => east"),
            Map.of("north", "north", "south", "south", "east", "east", "west", "west"));
    assertThat(domain.parse("please go west now")).isEqualTo("west");
  }

  @Test
  void oneExampleIsEnough() {
    SmallDomain domain = new SmallDomain(List.of("open valve 3 => open(valve(3))"), Map.of());
    assertThat(domain.parse("open valve 8")).isEqualTo("open(valve(8))");
  }

  @Test
  void theUsersRulesWinAndHalfOfOneDoesNoHarm() {
    SmallDomain domain = crane();
    String type =
        domain.language.parse("do(lower(hook))", domain.language.start()).children().get(0).type();
    domain.learn(Set.of(), type + " -> lift crate 4 => lower(hook)");
    assertThat(domain.parse("lift crate 5")).isEqualTo("do(lift(crate(5)))");
    domain.learn(Set.of(), type + " -> lift crate now => lower(hook)");
    assertThat(domain.parse("lift crate now")).isEqualTo("do(lower(hook))");
    assertThat(domain.parse("lift crate 5 now")).isEqualTo("do(lift(crate(5)))");
  }

  @Test
  void askingForMoreMeaningsLeavesTheFirstAsItIs() {
    SmallDomain domain = crane();
    String sentence = "lift lower crate 3 barrel 4";
    Answer only = domain.decode(sentence, 1).answers().get(0);
    List<Answer> many = domain.decode(sentence, 5).answers();
    assertThat(many.get(0)).isEqualTo(only);
    assertThat(many.stream().map(Answer::meaning)).hasSize(5).doesNotHaveDuplicates();
    assertThat(many.stream().map(answer -> -answer.confidence()).toList()).isSorted();
  }

  @Test
  void strangeWordsAreNamedAndCostConfidence() {
    SmallDomain domain = crane();
    Result plain = domain.decode("lower the hook", 1);
    Result strange = domain.decode("lower your voice in the library", 1);
    assertThat(plain.unexplained()).isEmpty();
    assertThat(plain.answers().get(0).confidence()).isGreaterThan(0.8);
    assertThat(strange.unexplained()).containsExactly(1, 2, 3, 5);
    assertThat(strange.answers().get(0).confidence()).isLessThan(0.5);
  }
}
