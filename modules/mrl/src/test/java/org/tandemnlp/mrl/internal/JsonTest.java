package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.mrl.internal.load.Languages;

/** JSON with no schema. The meanings have apostrophes for quotes, to be easier on the eye. */
class JsonTest {
  private static final Language CALLS =
      infer(
          "{'name': 'play', 'arguments': {'artist': 'Nina', 'volume': 3}}",
          "{'name': 'play', 'arguments': {'artist': 'Bach', 'shuffle': true}}",
          "{'name': 'call', 'arguments': {'name': 'Ann', 'also': ['Bo', 'Cy']}}",
          "{'name': 'stop', 'arguments': {}}");

  static String json(String text) {
    return text.replace('\'', '"');
  }

  private static Language infer(String... meanings) {
    return Languages.infer(Stream.of(meanings).map(JsonTest::json).toList(), List.of(), List.of());
  }

  private static String outline(Language language, String meaning) {
    return Fixtures.outline(Fixtures.parse(language, json(meaning)));
  }

  @Test
  void aCallAnArgumentAndAValueAreOneNodeEach() {
    assertThat(outline(CALLS, "{'arguments': {'volume': 11, 'shuffle': false}, 'name': 'play'}"))
        .isEqualTo("play(volume(11) shuffle(false))");
    assertThat(outline(CALLS, "{'name': 'call', 'arguments': {'name': 'Di', 'also': ['Ed']}}"))
        .isEqualTo(json("call(name('Di') also(('Ed')))"));
    assertThat(outline(CALLS, "{'name': 'play'}")).isEqualTo("play");
  }

  @Test
  void theDiscriminatorIsFoundFromTheData() {
    assertThat(outline(infer("{'tool': 'dim', 'level': 1}"), "{'level': 2, 'tool': 'dim'}"))
        .isEqualTo("dim(level(2))");
    String[] flat =
        IntStream.range(0, 6)
            .mapToObj(
                i -> i % 2 == 0 ? "{'who': 'al', 'do': 'a', 'x': 1}" : "{'who': 'al', 'do': 'b'}")
            .toArray(String[]::new);
    assertThat(outline(infer(flat), "{'do': 'b', 'who': 'jo'}")).isEqualTo(json("b(who('jo'))"));
    assertThat(outline(infer("{'name': 'Al', 'age': 3}", "{'name': 'Jo'}"), "{'name': 'Di'}"))
        .isEqualTo(json("(name('Di'))"));
    assertThat(outline(infer("[{'tool': 'a'}, {'tool': 'b'}]"), "[{'tool': 'b'}]"))
        .isEqualTo("(b)");
  }

  @Test
  void anotherKeyBesideTheArgumentsDoesNotHideTheName() {
    String call = "{'type': 'tool_use', 'name': 'dim', 'input': {'level': 1}}";
    assertThat(outline(infer(call), call))
        .isEqualTo(json("dim(type('tool_use') input((level(1))))"));
    String plain = "{'name': 'dim', 'input': {'level': 1}}";
    assertThat(outline(infer(call, plain, plain, plain), plain)).isEqualTo("dim(level(1))");
  }

  @Test
  void keyOrderAndSpellingDoNotCountButArrayOrderDoes() {
    UnaryOperator<String> canonical = meaning -> Fixtures.canonical(CALLS, json(meaning));
    assertThat(canonical.apply("{'name':'play','arguments':{'volume':1e1,'artist':'\\u00e9'}}"))
        .isEqualTo(
            canonical.apply("{'arguments': {'artist': 'é', 'volume': 10.0}, 'name': 'play'}"));
    String ab = json("{'name': 'call', 'arguments': {'also': ['a', 'b']}}");
    String ba = json("{'name': 'call', 'arguments': {'also': ['b', 'a']}}");
    assertThat(canonical.apply(ab)).isNotEqualTo(canonical.apply(ba));
    Language sets = Languages.infer(List.of(ab), List.of(), List.of("also"));
    assertThat(Fixtures.canonical(sets, ab)).isEqualTo(Fixtures.canonical(sets, ba));
  }

  @Test
  void outputHasTheOrderAndSpacingOfTheExamples() {
    Language compact =
        infer(
            "{'tool':'a','args':{'x':1,'z':1}}",
            "{'tool':'a','args':{'y':1,'z':1}}",
            "{'tool':'b'}");
    UnaryOperator<String> print = meaning -> compact.print(Fixtures.parse(compact, json(meaning)));
    assertThat(print.apply("{'args': {'z': 3, 'y': 2, 'x': 1}, 'tool': 'a'}"))
        .isEqualTo(json("{'tool':'a','args':{'x':1,'y':2,'z':3}}"));
    assertThat(print.apply("{'tool': 'b', 'args': {}}")).isEqualTo(json("{'tool':'b'}"));
    assertThat(LiteralsTest.literal(CALLS, "a \"b\"\\\n")).isEqualTo("\"a \\\"b\\\"\\\\\\n\"");
  }

  @Test
  void aKeyCannotBeWrittenTwice() {
    Term.Node call =
        (Term.Node) Fixtures.parse(CALLS, json("{'name': 'play', 'arguments': {'volume': 1}}"));
    Term volume = call.children().get(0);
    assertThat(CALLS.canWrite(call)).isTrue();
    assertThat(CALLS.canWrite(new Term.Node(call.production(), List.of(volume, volume)))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {"name": "play", "arguments": {<1:play_arguments>, "volume": <2:volume>}} | meaning
          "artist": <1:artist> | play_arguments
          "Nina" | artist
          """)
  void aFragmentIsWrittenAsItIsRead(String fragment, String type) {
    assertThat(CALLS.print(CALLS.parseFragment(fragment, type))).isEqualTo(fragment);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {"name": "play",}  | column 17: found `}`, expected a key in double quotes
          {'name': 'play'}   | column 2: found `'name'`, expected a key in double quotes
          {"name": "play"    | column 16: found the end, expected `,` or `}`
          {"name": "play}    | column 10: found a quote that is never closed
          {"a": 1, "a": 2}   | column 10: the key `a` comes twice
          {"a": True}        | column 7: found `True`, expected a JSON value
          {"a": "C:\\x"}     | column 10: found a backslash that starts no escape
          {"name": "pause"}  | column 10: found `"pause"`, expected `play`, `call` or `stop`
          {"arguments": {}}  | column 1: the object lacks the key `name`
          {"name": "stop", "id": 1} | column 18: found the key `id`, expected an object under `arguments`
          {"name": "call", "arguments": {"x": 1}} | column 32: `call` has no argument `x`; it takes `name` or `also`
          {"name": "play", "arguments": {"volume": "3"}} | column 42: found `"3"`, expected a number
          """)
  void aRejectionHasTheColumnAndTheCause(String meaning, String message) {
    assertThatThrownBy(() -> Fixtures.parse(CALLS, meaning)).hasMessageStartingWith(message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> Fixtures.parse(CALLS, "[".repeat(50_000)))
        .hasMessage("column 101: the JSON is nested more than 100 deep");
  }

  @Test
  void aTypeOfTheLexiconIsAKeyOrGoesWhereItsValuesWereSeen() {
    Language language =
        Languages.infer(
            List.of(json("{'from': 'Rome', 'note': 'hi'}")),
            List.of(Map.entry(json("'Rome'"), "City"), Map.entry(json("'bye'"), "Note")),
            List.of());
    assertThat(language.accepts("from", language.parse(json("'Oslo'"), "City").type())).isTrue();
    assertThat(language.accepts("note", "City")).isFalse();
    assertThat(language.parse(json("'bye'"), "Note").type()).isEqualTo("note");
  }
}
