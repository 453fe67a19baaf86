package org.tandemnlp.unl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.unl.internal.engine.Dictionary;
import org.tandemnlp.unl.internal.engine.Grammar;
import org.tandemnlp.unl.internal.lingware.Analysis;
import org.tandemnlp.unl.internal.lingware.Generation;
import org.tandemnlp.unl.internal.lingware.Lingware;
import org.tandemnlp.unl.internal.notation.DictionaryReader;
import org.tandemnlp.unl.internal.notation.GrammarReader;

class DictionaryTest {
  private static Lingware lingware(String entries, String rules) {
    return new Lingware(
        new Dictionary(DictionaryReader.read(entries, "d.txt"), Grammar.EMPTY),
        GrammarReader.read(rules, "g.txt"));
  }

  private static String generate(String entries, String rules, String graph) {
    return new Generation(lingware(entries, rules)).generate(graph, false).value();
  }

  private static String analyse(String entries, String rules, String sentence) {
    return new Analysis(lingware(entries, rules)).analyse(sentence, false).value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      foot | pl:="feet" | (@pl, pl:="feet"):=(!pl,-@pl); | feet
      foot | pl:="oo":"ee" | (@pl, pl:="oo":"ee"):=(!pl,-@pl); | feet
      foot | pl:="feet" | (@pl, pl:="oo":"ee"):=(!pl,-@pl); | foot
      city | pl:="y">"ies" | (@pl, pl:="y">"ies"):=(!pl,-@pl); | cities
      city | pl:=1>"ies" | (@pl, pl:=1>"ies"):=(!pl,-@pl); | cities
      city | pl:="y">ies | (@pl, pl=*):=(!pl,-@pl); | cities
      do | not:=<"un" | (@pl):=(!not,-@pl); | undo
      aventura | N | (@pl):=(-@pl,"a">"as","m">"ns"); | aventuras
      conversa | N | (@pl):=(-@pl,"a">"as","m">"ns"); | conversas
      imagem | N | (@pl):=(-@pl,"a">"as","m">"ns"); | imagens
      """)
  void theDictionaryRulesOfTheSlides(String word, String feature, String rule, String expected) {
    assertThat(
            generate(
                "[" + word + "] {1} \"w\" (" + feature + ") <pt,o,o>;", rule, "[W] w.@pl [/W]"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      A:="un"<0 | uncat
      A:="b"<"c" | bat
      A:=0>>"up" | cat up
      A:="a"<<0 | a cat
      A:=[2-3]:"y" | cy
      A:=[2]>"r" | cart
      A:="s"<["t"] | cast
      A:=[-1]+,0>"y" | catty
      A:=[2="b"]>"r" | cat
      A:=9>"x" | cat
      A:=NULL | cat
      A:="one";A&B:="two";A&C:="three" | two
      A&^B:="one";A:="two" | two
      """)
  void affixation(String rules, String expected) {
    assertThat(
            generate(
                "[cat]{}\"w\"(A,B,FLX(" + rules + ";))<en,0,0>;",
                "(^done):=(!FLX,+done);",
                "[W] w [/W]"))
        .isEqualTo(expected);
  }

  @Test
  void theWorkedExampleOfTheSlides() {
    String words = "[toca]{}\"t\"(N)<pt,0,0>;\n[coelho]{}\"c\"(N)<pt,0,0>;";
    String rules =
        "pos(N,%x;N,%y):=NA(%x;PC(\"de\";%y));\nNA(%x;%y):=(%x)(%y);\nPC(%x;%y):=(%x)(%y);";
    assertThat(generate(words, rules, "pos(t, c)")).isEqualTo("toca de coelho");
  }

  @Test
  void priorityDecidesGenerationAndFrequencyAnalysis() {
    String words =
        "[a]{}\"x\"()<en,9,1>;\n[b]{}\"x\"()<en,1,9>;\n[b]{}\"y\"()<en,5,0>;\n[c]{}\"x\"()<en,1,9>;";
    assertThat(generate(words, "", "[W] x [/W]")).isEqualTo("b");
    assertThat(analyse(words, "", "b")).isEqualTo("[W] y [/W]");
    assertThat(generate(words, "([c])=10;", "[W] x [/W]")).isEqualTo("c");
  }

  @Test
  void disambiguationRulesSteerTheChoiceOfWords() {
    String words =
        "[the]{}\"art\"(ART)<en,9,0>;\n[the]{}\"adv\"(ADV)<en,1,0>;\n[book]{}\"verb\"(VER)<en,9,0>;\n[book]{}\"noun\"(NOU)<en,1,0>;";
    assertThat(analyse(words, "", "The book")).isEqualTo("[W] art, verb [/W]");
    assertThat(analyse(words, "(ART)(BLK)(VER)=0;", "The book")).isEqualTo("[W] art, noun [/W]");
    assertThat(analyse(words, "(ART)(VER,#PREFERRED)=0;", "The book"))
        .isEqualTo("[W] adv, verb [/W]");
    assertThat(analyse(words, "(ART,#FINAL)(VER,#FINAL)=0;", "The book"))
        .isEqualTo("[W] art, verb [/W]");
    assertThat(analyse(words, "(ADV)(NOU)=9;", "The book")).isEqualTo("[W] adv, noun [/W]");
  }

  @Test
  void aMultiwordEntryInflectsAndSplits() {
    String words =
        "[[bring] [back]]{}\"b\"(V,#01(FLX(PAS:=\"brought\";)),#02(P))<en,0,0>;\n[it]{}\"i\"()<en,0,0>;";
    String inflect = "(@past):=(-@past,+PAS,!FLX);\n";
    assertThat(generate(words, inflect, "[W] b.@past [/W]")).isEqualTo("brought back");
    assertThat(
            generate(words, inflect + "obj(%v,#02(P);%o):=(%v#01)(%o)(%v#02);", "obj(b.@past, i)"))
        .isEqualTo("brought it back");
    assertThat(analyse(words, "(PAS):=(+@past);", "brought back")).isEqualTo("[W] b.@past [/W]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      [a]{}"x"(N)<en,0>; | column 12
      [a]{}"x"(N<en,0,0>; | ends too soon
      [a]{}"x"(N)<en,high,0>; | not a whole number
      [a]{}"x"(#02(N))<en,0,0>; | no part 2
      [a]{}"x"(FLX(PLR:=;))<en,0,0>; | in `FLX
      a "x" | column 1
      """)
  void aBadEntryIsRefusedWithItsLine(String entry, String cause) {
    assertThatThrownBy(() -> DictionaryReader.read("; comment\n" + entry, "d.txt"))
        .hasMessageStartingWith("d.txt:2: ")
        .hasMessageContaining(cause);
  }
}
