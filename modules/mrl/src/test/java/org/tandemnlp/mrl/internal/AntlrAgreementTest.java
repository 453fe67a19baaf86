package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antlr.runtime.RecognitionException;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNDeserializer;
import org.antlr.v4.runtime.atn.ATNSerializer;
import org.antlr.v4.runtime.tree.ParseTree;

/** ANTLR's own interpreter is the judge of what a grammar means. */
class AntlrAgreementTest {
  private static final List<String> OPERATORS =
      List.of(
          "e '*' e",
          "e ('+' | '-') e",
          "<assoc=right> e '^' e",
          "'~' e",
          "'-' e",
          "e '!'",
          "e '[' e ']'",
          "<assoc=right> e '?' e ':' e",
          "'if' e 'do' e ('or' e)?",
          "e '@' e '.'?",
          "'all' (',' e)+",
          "tail");

  /** A rule that sometimes ends in the recursive one. Its node is left out of the comparison. */
  private static final String TAIL = " tail : '#' e | '%' ;";

  /** An optional part that either of two operators could take, as a dangling else. */
  private static final Pattern DANGLING = Pattern.compile("if.*if.*or|@.*@.*\\.|all.*all.*,.*,");

  private record Judge(org.antlr.v4.tool.Grammar grammar) {
    Optional<ParseTree> parse(String text) {
      ParserInterpreter parser =
          new ParserInterpreter(
              "",
              grammar.getVocabulary(),
              List.of(grammar.getRuleNames()),
              new ATNDeserializer().deserialize(ATNSerializer.getSerialized(grammar.atn).toArray()),
              new CommonTokenStream(grammar.createLexerInterpreter(CharStreams.fromString(text)))) {
            /** Unlike a generated parser, the interpreter stumbles over EOF in a set of tokens. */
            @Override
            public Token matchWildcard() {
              return getCurrentToken().getType() == Token.EOF ? consume() : super.matchWildcard();
            }
          };
      parser.removeErrorListeners();
      ParseTree tree = parser.parse(0);
      return parser.getNumberOfSyntaxErrors() == 0
          ? Optional.of(tree.getChild(0))
          : Optional.empty();
    }
  }

  @Property(tries = 40, seed = "4")
  void operatorsInAnyOrderGiveAntlrsTrees(@ForAll long seed) throws RecognitionException {
    Random random = new Random(seed);
    List<String> operators = new ArrayList<>(OPERATORS);
    Collections.shuffle(operators, random);
    String rules =
        "s : e EOF ; e : " + String.join(" | ", operators.subList(0, 6)) + " | 'a' ;" + TAIL;
    Judge judge = new Judge(new org.antlr.v4.tool.Grammar(Fixtures.g4(rules)));
    Language language = Fixtures.load(Fixtures.g4(rules));
    RandomTerms terms = new RandomTerms(language, random);
    for (int i = 0; i < 20; i++) {
      Term term = terms.draw(3);
      String text = language.print(term);
      String free = expression(operators.subList(0, 6), random, 3);
      if (DANGLING.matcher(text).find() || DANGLING.matcher(free).find()) {
        assertThat(judge.parse(text)).as("%s in %s", text, rules).isPresent();
        assertThat(Fixtures.rejected(language, List.of(text, free))).isEmpty();
        continue;
      }
      assertThat(operands(term))
          .as("%s in %s", text, rules)
          .isEqualTo(operands(judge.parse(text).orElseThrow()));
      assertThat(operands(Fixtures.parse(language, text))).isEqualTo(operands(term));
      assertThat(operands(Fixtures.parse(language, free)))
          .as("%s in %s", free, rules)
          .isEqualTo(operands(judge.parse(free).orElseThrow()));
    }
  }

  /** An expression made with no regard to precedence. */
  private static String expression(List<String> operators, Random random, int depth) {
    if (depth == 0) {
      return "a";
    }
    String form =
        operators
            .get(random.nextInt(operators.size()))
            .replace("<assoc=right>", "")
            .replace("('+' | '-')", "-")
            .replace("('or' e)?", random.nextBoolean() ? "or e" : "")
            .replace("'.'?", random.nextBoolean() ? "." : "")
            .replace("(',' e)+", ", e")
            .replace("tail", random.nextBoolean() ? "# e" : "%")
            .replace("'", "");
    return Pattern.compile("e")
        .matcher(form)
        .replaceAll(operand -> expression(operators, random, random.nextInt(depth)));
  }

  private static String operands(Term term) {
    boolean glue = term.type().contains("_item");
    return term.children().stream()
        .map(AntlrAgreementTest::operands)
        .collect(Collectors.joining("", glue ? "" : "(", glue ? "" : ")"));
  }

  private static String operands(ParseTree tree) {
    if (tree.getChildCount() == 1 && tree.getChild(0).getChildCount() > 0) {
      return operands(tree.getChild(0));
    }
    return IntStream.range(0, tree.getChildCount())
        .mapToObj(tree::getChild)
        .filter(child -> child.getChildCount() > 0)
        .map(AntlrAgreementTest::operands)
        .collect(Collectors.joining("", "(", ")"));
  }

  @Property(tries = 60, seed = "5")
  void randomRulesAcceptWhatAntlrAccepts(@ForAll long seed) throws RecognitionException {
    Random random = new Random(seed);
    String rules =
        "s : p EOF ; p : "
            + sequence(random, 2, true)
            + " | 'c' "
            + sequence(random, 2, true)
            + " ; q : "
            + sequence(random, 1, false)
            + " ; z : 'a' 'b' 'c' ; N : [0-9] ;";
    Judge judge = new Judge(new org.antlr.v4.tool.Grammar(Fixtures.g4(rules)));
    Language language = Fixtures.load(Fixtures.g4(rules));
    RandomTerms terms = new RandomTerms(language, random);
    for (int i = 0; i < 60; i++) {
      String text =
          i < 10
              ? language.print(terms.draw(3))
              : random
                  .ints(1 + random.nextInt(5), 0, 4)
                  .mapToObj(n -> "abc3".substring(n, n + 1))
                  .collect(Collectors.joining(" "));
      assertThat(Fixtures.accepts(language, text))
          .as("%s in %s", text, rules)
          .isEqualTo(judge.parse(text).isPresent());
    }
  }

  /** Every text of up to four tokens is tried. */
  @Property(tries = 25, seed = "6")
  void lineEndsAndTheEndOfInputMeanWhatTheyDoInAntlr(@ForAll long seed)
      throws RecognitionException {
    Random random = new Random(seed);
    List<String> ends =
        List.of(
            "NL", "(NL | EOF)", "end", "end?", "(NL+ | 'b' EOF)", "EOF? 'b'?", "NL* SPACE?", "");
    Supplier<String> end = () -> ends.get(random.nextInt(ends.size()));
    String rules =
        "s : p EOF ; p : %s ; step : 'a' %s | 'b' 'a'* %s ; end : NL | EOF ; NL : '\\r'? '\\n' ;"
            .formatted(
                List.of("step+", "step (NL step)*", "NL? step step? end", "'b' p | step")
                    .get(random.nextInt(4)),
                end.get(),
                end.get());
    Judge judge = new Judge(new org.antlr.v4.tool.Grammar(Fixtures.g4(rules)));
    Language language = Fixtures.load(Fixtures.g4(rules));
    List<String> texts = new ArrayList<>(List.of("a", "b", "\n"));
    for (int i = 0; i < 39; i++) {
      for (String token : List.of("a", "b", "\n")) {
        texts.add(texts.get(i) + token);
      }
    }
    for (String text : texts) {
      // The last line end may be left out.
      boolean valid =
          judge.parse(text).isPresent()
              || (!text.endsWith("\n") && judge.parse(text + "\n").isPresent());
      assertThat(Fixtures.accepts(language, text)).as("%s in %s", text, rules).isEqualTo(valid);
    }
    RandomTerms terms = new RandomTerms(language, random);
    for (int i = 0; i < 20; i++) {
      String text = language.print(terms.draw(3));
      assertThat(judge.parse(text)).as("%s in %s", text, rules).isPresent();
    }
  }

  private static String sequence(Random random, int depth, boolean references) {
    return Stream.generate(() -> part(random, depth, references))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining(" "));
  }

  /** ANTLR refuses a loop that can be empty, so a block's choices begin with a token. */
  private static String part(Random random, int depth, boolean references) {
    String token = List.of("'a'", "'b'", "N", "~'a'").get(random.nextInt(4));
    String suffix = List.of("", "", "?", "*", "+").get(random.nextInt(5));
    return switch (random.nextInt(depth > 0 ? 6 : 4)) {
      case 0 -> references ? "q" : token;
      case 1 -> random.nextBoolean() ? "N ('b' N)" + suffix : "(N 'b')" + suffix + " N";
      case 2, 3 -> token + suffix;
      default -> "(" + token + " " + sequence(random, depth - 1, references) + " | 'c')" + suffix;
    };
  }
}
