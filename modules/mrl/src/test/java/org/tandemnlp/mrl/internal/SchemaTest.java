package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tandemnlp.mrl.internal.JsonTest.json;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandemnlp.mrl.internal.load.Languages;

/** Schemas and lists of tools. The JSON has apostrophes for quotes. */
class SchemaTest {
  private static final String SCHEMA =
      """
      {'$defs': {
         'room': {'enum': ['hall', 'true', 7, null]},
         'base': {'type': 'object', 'properties': {'room': {'$ref': '#/$defs/room'}}}},
       'oneOf': [
         {'allOf': [{'$ref': '#/$defs/base'},
                    {'properties': {'do': {'const': 'dim'},
                                    'level': {'type': 'integer', 'minimum': 0, 'exclusiveMaximum': 42},
                                    'slow': {'type': 'boolean'}},
                     'required': ['do', 'level'], 'dependentRequired': {'slow': ['room']}}]},
         {'type': 'object', 'required': ['do'], 'additionalProperties': false,
          'properties': {'do': {'enum': ['all']},
                         'steps': {'type': 'array', 'items': {'$ref': '#'}, 'minItems': 2}}},
         {'type': 'object', 'required': ['do'], 'not': {'required': ['tag', 'size']},
          'if': {'required': ['size']}, 'then': {'required': ['days']},
          'properties': {'do': {'const': 'note'},
                         'tag': {'type': ['string', 'null'], 'pattern': '^Z', 'maxLength': 5},
                         'size': {'oneOf': [{'type': 'integer'}, {'type': 'number', 'maximum': 10}]},
                         'days': {'type': 'array', 'items': {'enum': [1, 2]}, 'uniqueItems': true}}}]}
      """;
  private static final String TAKE =
      """
      {'type': 'object', 'required': ['drug', 'frequency'], '$defs': {'n': {'type': 'number', 'maximum': 500}},
       'properties': {'drug': {'type': 'string'}, 'dose': {'$ref': '#/$defs/n'},
                      'frequency': {'enum': ['daily', 'weekly']}, 'from': {'type': 'string', 'format': 'date'}}}
      """;
  private static final Language LANGUAGE = Languages.decode(load(SCHEMA).encode());
  private static final JsonSchema VALIDATOR = validator(json(SCHEMA));

  private static Language load(String schema, String... samples) {
    return Fixtures.load(json(schema), List.of(), Stream.of(samples).map(JsonTest::json).toList());
  }

  private static JsonSchema validator(String schema) {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema);
  }

  private static Term parse(Language language, String meaning) {
    return Fixtures.parse(language, json(meaning));
  }

  @Property(tries = 1000, seed = "1")
  void aTermIsAnAnswerJustWhenAnotherValidatorAcceptsIt(@ForAll long seed) {
    Term term = new RandomTerms(LANGUAGE, new Random(seed)).draw(6);
    String text = LANGUAGE.print(term);
    boolean answer = LANGUAGE.canWrite(term) && LANGUAGE.missing(term).isEmpty();
    if (answer) {
      assertThat(Fixtures.canonical(LANGUAGE, text)).isEqualTo(LANGUAGE.canonical(term));
    }
    // A validator sees only one of two equal keys.
    if (term.nodes().stream().noneMatch(SchemaTest::repeatsAKey)) {
      assertThat(VALIDATOR.validate(text, InputFormat.JSON).isEmpty()).as(text).isEqualTo(answer);
    }
  }

  private static boolean repeatsAKey(Term term) {
    return term instanceof Term.Node node
        && node.production().shape().contains("{")
        && node.children().stream().map(Term::type).distinct().count() < node.children().size();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'type': 'function', 'function': {'name': 'take', 'parameters': %s}}]",
        "[{'type': 'function', 'name': 'take', 'parameters': %s}, {'name': 'rest'}]",
        "{'tools': [{'name': 'take', 'inputSchema': %s}]}",
        "{'jsonrpc': '2.0', 'result': {'tools': [{'name': 'take', 'inputSchema': %s}]}}",
        "{'name': 'take', 'input_schema': %s}"
      })
  void aListOfToolsIsASchema(String tools) {
    Language language = load(tools.formatted(TAKE));
    Term term =
        parse(language, "{'name': 'take', 'arguments': {'frequency': 'weekly', 'drug': 'x'}}");
    assertThat(Fixtures.outline(term)).isEqualTo("take(frequency(weekly) drug(\"x\"))");
    assertThat(language.missing(term)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'tool': 'take', 'args': {'drug': 'x', 'dose': 81}}",
        "{'action': 'take', 'drug': 'x', 'dose': 81}",
        "[{'name': 'take', 'arguments': {'drug': 'x', 'dose': 81}}]"
      })
  void theExamplesShowHowACallIsLaidOutAndItMayLackAnArgument(String call) {
    Language language = load("[{'name': 'take', 'parameters': " + TAKE + "}]", call);
    Term term = parse(language, call);
    assertThat(language.print(term)).isEqualTo(json(call));
    assertThat(language.canWrite(term)).isTrue();
    assertThat(language.missing(term)).containsExactly("take.frequency");
    assertThatThrownBy(() -> parse(language, call.replace("81", "501")))
        .hasMessageEndingWith("found `501`, expected at most 500");
  }

  @Test
  void aLiteralMustFitItsKeywords() {
    Language dates = load("{'type': 'string', 'format': 'date'}");
    assertThat(
            Stream.of("2024-02-29", "2023-02-29", "today").map(d -> LiteralsTest.literal(dates, d)))
        .containsExactly("\"2024-02-29\"", "none", "none");
  }

  @Test
  void oneOfSeveralArgumentsMayBeEnough() {
    Language language =
        load(
            "{'properties': {'a': {'type': 'number'}, 'b': {'type': 'number'}}, 'anyOf': [{'required': ['a']}, {'required': ['b']}]}");
    assertThat(language.missing(parse(language, "{'b': 1}"))).isEmpty();
    assertThat(language.missing(parse(language, "{}"))).containsExactly("a");
  }

  @Test
  void anOpenObjectTakesTheKeysOfTheExamples() {
    String example = "{'env': {'HOME': ['/', {'a': 1}]}}";
    Language language = load("{'properties': {'env': {'type': 'object'}}}", example, "{'evn': {}}");
    assertThat(language.print(parse(language, example))).isEqualTo(json(example));
    assertThatThrownBy(() -> parse(language, "{'evn': {}}"))
        .hasMessage("column 2: an object has no argument `evn`; it takes `env`");
  }

  @Test
  void anInferredSchemaGivesTheSameTreesAndAnotherValidatorAcceptsTheExamples() {
    List<String> meanings =
        Stream.of(
                "{'name': 'a', 'arguments': {'x y': [{'k': 1}], 'on': true, 'z': null}}",
                "{'name': 'b', 'arguments': {'x y': []}}")
            .map(JsonTest::json)
            .toList();
    Language inferred = Languages.infer(meanings, List.of(), List.of());
    String schema = Languages.write(inferred);
    Language loaded = Fixtures.load(schema, List.of(), meanings);
    for (String meaning : meanings) {
      assertThat(validator(schema).validate(meaning, InputFormat.JSON)).isEmpty();
      assertThat(Fixtures.outline(parse(loaded, meaning)))
          .isEqualTo(Fixtures.outline(parse(inferred, meaning)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {'$ref': 'other.json'}       | :2: column 10: the `$ref` to other.json is not followed
          {'$ref': '#/$defs/x'}        | :2: column 10: the `$ref` points to nothing
          {'anyOf': [{'$ref': '#'}]}   | :2: column 1: the schema's references go round
          {'type': 'text'}             | :2: column 10: found `"text"`, expected object, array,
          {'items': {'pattern': '('}}  | :2: column 23: found `"("`, expected a regular expression
          {'required': true}           | :2: column 14: found `true`, expected an array
          {'enum': []}                 | :2: column 1: the schema allows no value
          [{'parameters': {}}]         | :2: column 2: expected a tool
          [{'name':'a'}, {'name':'a'}] | :2: column 16: a second tool is named `a`
          {'type': 'string',,}         | :2: column 19: found `,`, expected a key
          """)
  void aFaultySchemaIsRefusedWithItsPlace(String schema, String message) {
    assertThatThrownBy(() -> load("\n" + schema)).hasMessageContaining(message);
  }

  @Test
  void aKeywordThatIsNotHonoredIsNamed(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.json"),
            json("{'format': 'ipv6', 'unevaluatedItems': false, 'x-note': 1}"));
    List<String> warnings = new ArrayList<>();
    Languages.load(file, List.of(), List.of(), warnings::add);
    assertThat(warnings)
        .containsExactly(
            file + ":1: column 12: the `format` \"ipv6\" is not honored, so an answer may break it",
            file
                + ":1: column 40: the keyword `unevaluatedItems` is not honored, so an answer may break it");
  }
}
