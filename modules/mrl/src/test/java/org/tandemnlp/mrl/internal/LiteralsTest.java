package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.mrl.internal.load.Languages;

/** Text of a sentence becomes a literal, and comes back. */
class LiteralsTest {
  static String literal(Language language, String content) {
    Production production =
        language.productions().stream().filter(Production::isLiteral).findFirst().orElseThrow();
    Optional<Term.Literal> literal = language.literalOf(production, content);
    literal.ifPresent(found -> assertThat(language.contentOf(found)).isEqualTo(content));
    return literal.map(Term.Literal::text).orElse("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          f("x") | Nina Simone  | "Nina Simone"
          f("x") | the "B" side | "the \\"B\\" side"
          f("x") | C:\\         | "C:\\\\"
          f('x') | Joe's bar    | 'Joe's bar'
          f('x') | Girls' night | 'Girls\\' night'
          f(1)   | 2.5          | 2.5
          f(1)   | two          | none
          """)
  void inferredGrammarsQuoteAsTheirMeaningsDo(String meaning, String content, String expected) {
    Language language = Languages.infer(List.of(meaning), List.of(), List.of());
    assertThat(literal(language, content)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '§',
      textBlock =
          """
          ['] (~['] | ['] ['])* ['] # Joe's bar # 'Joe''s bar'
          ["] ~["]* ["]             # a b       # "a b"
          ["] ~["]* ["]             # a "b"     # none
          [a-z]+                    # porch     # porch
          [a-z]+                    # the porch # none
          ~[ ]+                     # "x"       # "x"
          """)
  void aTokenRuleDecidesTheEscapes(String rule, String content, String expected) {
    Language language = Fixtures.load(Fixtures.g4("s : T EOF ; T : " + rule + " ;"));
    assertThat(literal(language, content)).isEqualTo(expected);
  }
}
