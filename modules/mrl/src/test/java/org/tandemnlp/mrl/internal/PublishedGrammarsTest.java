package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.load.Languages;

/** What published grammars do, and those that are written for one corpus seldom need. */
class PublishedGrammarsTest {
  private static final String LEXER =
      """
      lexer grammar NoteLexer;
      import Digits;
      tokens { QUOTE }
      SAY   : 'say' ;
      AND   : '&&' ;
      ALSO  : 'also' -> type(AND) ;
      OPEN  : '"' -> type(QUOTE), pushMode(INSIDE) ;
      SHUT  : '}' -> popMode ;
      SPACE : ' '+ -> skip ;
      mode INSIDE;
      CLOSE : '"' -> type(QUOTE), popMode ;
      EMBED : '{' -> pushMode(DEFAULT_MODE) ;
      TEXT  : ~["{]+ ;
      """;
  private static final String PARSER =
      """
      parser grammar NoteParser;
      options { tokenVocab = NoteLexer; }
      import Values;
      notes : note ('&&' note)* EOF ;
      note  : SAY QUOTE (TEXT | EMBED value SHUT)+ QUOTE ;
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Language load(Path file) {
    return Languages.load(file, List.of(), List.of(), warnings::add);
  }

  private Path notes(String values) throws IOException {
    write("NoteLexer.g4", LEXER);
    write("imports/Digits.g4", "lexer grammar Digits; N : [0-9]+ ;");
    write("Values.g4", "parser grammar Values;\n" + values);
    return write("NoteParser.g4", PARSER);
  }

  @Test
  void lexerFilesImportsModesAndTypesWork() throws IOException {
    Language language = load(notes("value : N ; note : SAY ;"));
    Term term = Fixtures.parse(language, "say \"wait { 5 } min\"  also say\"go\"");
    assertThat(language.print(term)).isEqualTo("say \"wait {5} min\" && say \"go\"");
    assertThat(language.canWrite(term)).isTrue();
    assertThat(Fixtures.accepts(language, "say")).as("the importer's rule wins").isFalse();
    assertThat(Fixtures.rejected(language, List.of("say }")))
        .containsExactly("say }: column 5: found `}`, expected a token of the grammar");
    Production text =
        ((Term.Literal)
                term.nodes().stream()
                    .filter(t -> t instanceof Term.Literal l && l.text().equals("go"))
                    .findFirst()
                    .orElseThrow())
            .production();
    assertThat(language.literalOf(text, "good night").map(Term.Literal::text))
        .contains("good night");
    assertThat(language.literalOf(text, "a { b")).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void allFilesJoinIntoOneThatReadsTheSame(@TempDir Path elsewhere) throws IOException {
    Path parser = notes("value : N ;");
    Language language = load(parser);
    Path joined = elsewhere.resolve("any.txt");
    Files.writeString(joined, Languages.sourceOf(language, parser));
    assertThat(load(joined).encode()).isEqualTo(language.encode());
  }

  @Test
  void aFaultIsPlacedInItsOwnFile() throws IOException {
    Path parser = notes("value : N\n | absent ;");
    assertThatThrownBy(() -> load(parser)).hasMessageContainingAll("Values.g4:3: ", "absent");
    assertThatThrownBy(() -> load(folder.resolve("NoteLexer.g4")))
        .hasMessageContaining("give the parser grammar");
    Files.delete(folder.resolve("NoteLexer.g4"));
    assertThatThrownBy(() -> load(parser))
        .hasMessageContaining("NoteParser.g4:2: cannot find NoteLexer.g4");
  }

  @Test
  void codeAndDeadTokensGetWarnings() throws IOException {
    String rules =
        "s : {a()}? 'f' {b();} SPACE? e ;\ne : e '+' e {c();} | {d()}? A ; A : 'a' {e();} ;";
    Language language = load(write("t.g4", Fixtures.g4(rules)));
    assertThat(Fixtures.parse(language, "f a + a + a").nodes()).hasSize(6);
    assertThat(warnings)
        .satisfiesExactly(
            dead -> assertThat(dead).contains("t.g4:2: the lexer never gives SPACE"),
            predicates -> assertThat(predicates).contains("t.g4:2: predicates", "(2 in"),
            actions -> assertThat(actions).contains("t.g4:2: actions", "(3 in"));
  }

  @Test
  void onlyTheLastStepMayEndWithTheText() {
    Language language =
        Fixtures.load(Fixtures.g4("script : step+ ; step : 'go' end ; end : ';' | EOF ;"));
    assertThat(Fixtures.rejected(language, List.of("go", "go;", "go; go", "go go", ";")))
        .containsExactly(
            "go go: column 4: found `go`, expected the end or `;`",
            ";: column 1: found `;`, expected `go`");
  }

  @Test
  void tokensThatNoSpacingKeepsApartCannotBeWritten() {
    Language language = Fixtures.load("grammar t; s : N ('+' | '-') N ; N : '-'? [0-9]+ ;");
    Term.Node negative = (Term.Node) Fixtures.parse(language, "3--2");
    Term three = negative.children().get(0);
    assertThat(language.canWrite(negative)).isTrue();
    assertThat(language.canWrite(new Term.Node(negative.production(), List.of(three, three))))
        .isFalse();
  }

  @Test
  void aTokenThatSwallowsSpacesCannotStandBeforeAWord() {
    Language language =
        Fixtures.load(Fixtures.g4("s : v 'x' ; v : N | T ; N : [0-9] ; T : '$' [a-z ]+ ;"));
    Term.Node term = (Term.Node) Fixtures.parse(language, "1 x");
    assertThat(language.canWrite(term)).isTrue();
    assertThat(
            language.canWrite(new Term.Node(term.production(), List.of(language.parse("$a", "v")))))
        .isFalse();
  }

  @Test
  void lineEndsCloseCommentsOrAreTokensOrAreSpaces() {
    Language comments =
        Fixtures.load(Fixtures.g4("s : 'a' 'b'? ; C : '#' ~'\\n'* -> skip ; L : '\\n' -> skip ;"));
    assertThat(comments.print(Fixtures.parse(comments, "a # c\nb"))).isEqualTo("a b");

    Language lines = Fixtures.load(Fixtures.g4("s : ('a' NL)+ EOF ; NL : ('\\r'? '\\n')+ ;"));
    assertThat(lines.print(Fixtures.parse(lines, "a\n\n a"))).isEqualTo("a\na\n");
    assertThat(Fixtures.rejected(lines, List.of("a\na a")))
        .containsExactly("a\na a: line 2, column 3: found `a`, expected a line end");

    assertThat(Fixtures.accepts(Fixtures.load(Fixtures.g4("s : 'a' 'b' ;")), "a\nb")).isTrue();
  }

  @Test
  void bracketsNestAHundredDeep() {
    String nested = "s : " + "(".repeat(100) + "'a'" + ")".repeat(100);
    assertThat(Fixtures.accepts(Fixtures.load(Fixtures.g4(nested + " ;")), "a")).isTrue();
    assertThatThrownBy(() -> Fixtures.load(Fixtures.g4("s : " + "(".repeat(5_000))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(":2: brackets are nested more than 100 deep");
  }
}
