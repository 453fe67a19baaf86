package org.tandemnlp.mrl.internal.schema;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonSchema;
import org.tandemnlp.mrl.internal.json.JsonValue;
import org.tandemnlp.mrl.internal.json.ScalarKeywords;
import org.tandemnlp.mrl.internal.lexer.Lexeme;

/**
 * Looks over every part of a schema that can be reached, so that the rest of the code may trust it.
 * Keywords that JSON Schema does not define are annotations, as the standard says.
 */
final class SchemaAudit {
  private static final List<String> TYPES =
      List.of("object", "array", "string", "number", "integer", "boolean", "null");

  /** Their schemas apply to the value itself, so a cycle of them would never end. */
  private static final Set<String> IN_PLACE =
      Set.of(
          "$ref",
          "allOf",
          "anyOf",
          "oneOf",
          "not",
          "if",
          "then",
          "else",
          "dependentSchemas",
          "dependencies");

  private final JsonSchema schema;
  private final SchemaFile file;
  private final Consumer<String> warnings;
  private final Set<JsonValue> done = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<JsonValue> path = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<JsonValue> open = new ArrayDeque<>();

  SchemaAudit(JsonSchema schema, SchemaFile file, Consumer<String> warnings) {
    this.schema = schema;
    this.file = file;
    this.warnings = warnings;
  }

  void check() {
    open.add(schema.root());
    while (!open.isEmpty()) {
      visit(open.remove());
    }
  }

  private void visit(JsonValue part) {
    if (path.contains(part) || path.size() > JsonReader.DEEPEST) {
      throw file.error(part.offset(), "the schema's references go round without reading any value");
    }
    if (!done.add(part) || isBoolean(part)) {
      return;
    }
    require(part instanceof JsonValue.Members, part, "a schema: an object, true or false");
    path.add(part);
    part.fields()
        .forEach(
            (keyword, argument) -> {
              checkArgument(keyword, argument);
              schemasIn(keyword, argument)
                  .forEach(IN_PLACE.contains(keyword) ? this::visit : open::add);
            });
    path.remove(part);
  }

  private List<JsonValue> schemasIn(String keyword, JsonValue argument) {
    return switch (keyword) {
      case "$ref" -> List.of(target(argument));
      case "not",
          "if",
          "then",
          "else",
          "contains",
          "propertyNames",
          "additionalProperties",
          "additionalItems" ->
          List.of(argument);
      case "items" -> argument instanceof JsonValue.Items ? argument.parts() : List.of(argument);
      case "allOf", "anyOf", "oneOf", "prefixItems" -> {
        require(
            argument instanceof JsonValue.Items && !argument.parts().isEmpty(),
            argument,
            "an array of schemas");
        yield argument.parts();
      }
      case "properties",
          "patternProperties",
          "dependentSchemas",
          "dependentRequired",
          "dependencies" -> {
        require(argument instanceof JsonValue.Members, argument, "an object");
        yield argument.fields().values().stream()
            .filter(entry -> !(keyword.startsWith("depend") && isTexts(entry)))
            .toList();
      }
      default -> List.of();
    };
  }

  private JsonValue target(JsonValue reference) {
    require(reference instanceof JsonValue.Text, reference, "a reference in a string");
    String text = ((JsonValue.Text) reference).content();
    JsonValue target = schema.resolve(text);
    if (target == null) {
      throw file.error(
          reference.offset(),
          text.startsWith("#")
              ? "the `$ref` points to nothing; write a path in this schema, such as #/$defs/room"
              : "the `$ref` to "
                  + text
                  + " is not followed; copy its target into this file's `$defs`");
    }
    return target;
  }

  private void checkArgument(String keyword, JsonValue argument) {
    switch (keyword) {
      case "type" ->
          require(
              TYPES.containsAll(ScalarKeywords.types(argument)), argument, Lexeme.either(TYPES));
      case "enum" -> require(argument instanceof JsonValue.Items, argument, "an array of values");
      case "required" -> require(isTexts(argument), argument, "an array of the required keys");
      case "minimum",
          "maximum",
          "minLength",
          "maxLength",
          "minItems",
          "maxItems",
          "minProperties",
          "maxProperties",
          "minContains",
          "maxContains" ->
          require(argument instanceof JsonValue.Numeral, argument, "a number");
      case "exclusiveMinimum", "exclusiveMaximum" ->
          require(
              argument instanceof JsonValue.Numeral || isBoolean(argument), argument, "a number");
      case "multipleOf" ->
          require(
              argument instanceof JsonValue.Numeral step && step.value().signum() > 0,
              argument,
              "a number above zero");
      case "pattern" ->
          require(
              argument instanceof JsonValue.Text text && isPattern(text.content()),
              argument,
              "a regular expression");
      case "patternProperties" ->
          require(
              argument.fields().keySet().stream().allMatch(SchemaAudit::isPattern),
              argument,
              "keys that are regular expressions");
      case "format" -> {
        if (!(argument instanceof JsonValue.Text name
            && ScalarKeywords.FORMATS.containsKey(name.content()))) {
          warn(argument, "the `format` " + argument.write(true));
        }
      }
      case "unevaluatedProperties", "unevaluatedItems", "$dynamicRef", "$recursiveRef" ->
          warn(argument, "the keyword `" + keyword + "`");
      default -> {}
    }
  }

  private static boolean isBoolean(JsonValue value) {
    return value instanceof JsonValue.Word word && !word.text().equals("null");
  }

  private static boolean isTexts(JsonValue value) {
    return value instanceof JsonValue.Items
        && value.parts().stream().allMatch(JsonValue.Text.class::isInstance);
  }

  private static boolean isPattern(String text) {
    try {
      return Pattern.compile(text).pattern().equals(text);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  private void warn(JsonValue where, String what) {
    warnings.accept(
        file.message(where.offset(), what + " is not honored, so an answer may break it"));
  }

  private void require(boolean holds, JsonValue found, String expected) {
    if (!holds) {
      throw file.error(
          found.offset(), "found " + JsonSchema.show(found) + ", expected " + expected);
    }
  }
}
