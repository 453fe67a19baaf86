package org.tandemnlp.mrl.internal.json;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.lexer.Lexeme;

/** The keywords of JSON Schema that judge a value without looking into its parts. */
public final class ScalarKeywords {
  private static final String DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2}";
  private static final String CLOCK = "([01][0-9]|2[0-3]):[0-5][0-9]";
  private static final String TIME = CLOCK + ":[0-5][0-9](\\.[0-9]+)?([Zz]|[-+]" + CLOCK + ")";

  /** The formats that are checked. */
  public static final Map<String, String> FORMATS =
      Map.of(
          "date",
          DATE,
          "time",
          TIME,
          "date-time",
          DATE + "[Tt]" + TIME,
          "email",
          "[\\w%+'-]++(\\.[\\w%+'-]++)*+@[\\p{Alnum}-]++(\\.[\\p{Alnum}-]++)++",
          "uri",
          "\\p{Alpha}[\\p{Alnum}+.-]*:[\\w.~:/?#\\[\\]@!$&'()*+,;=%-]+",
          "uuid",
          "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();

  ScalarKeywords() {}

  /** What the keyword asks for, in words, if the value is not that. */
  Optional<String> expectation(JsonValue value, JsonValue.Member keyword, JsonValue schema) {
    JsonValue argument = keyword.value();
    return switch (keyword.key()) {
      case "type" ->
          types(argument).stream().anyMatch(type -> hasType(value, type))
              ? Optional.empty()
              : Optional.of("the type " + String.join(" or ", types(argument)));
      case "const" -> among(value, List.of(argument));
      case "enum" -> among(value, argument.parts());
      default -> {
        if (value instanceof JsonValue.Text text) {
          yield Optional.ofNullable(ofString(text.content(), keyword));
        }
        yield value instanceof JsonValue.Numeral number
                && argument instanceof JsonValue.Numeral bound
            ? Optional.ofNullable(ofNumber(number.value(), keyword.key(), bound, schema))
            : Optional.empty();
      }
    };
  }

  /** The names in the value of a {@code type} keyword. */
  public static List<String> types(JsonValue type) {
    return (type instanceof JsonValue.Items ? type.parts() : List.of(type))
        .stream()
            .map(name -> name instanceof JsonValue.Text text ? text.content() : name.write(true))
            .toList();
  }

  private static boolean hasType(JsonValue value, String type) {
    return switch (type) {
      case "object" -> value instanceof JsonValue.Members;
      case "array" -> value instanceof JsonValue.Items;
      case "string" -> value instanceof JsonValue.Text;
      case "number" -> value instanceof JsonValue.Numeral;
      case "integer" -> value instanceof JsonValue.Numeral number && number.isWhole();
      default ->
          value instanceof JsonValue.Word word && word.text().equals("null") == type.equals("null");
    };
  }

  private static Optional<String> among(JsonValue value, List<JsonValue> choices) {
    String text = value.canonical();
    return choices.stream().anyMatch(choice -> choice.canonical().equals(text))
        ? Optional.empty()
        : Optional.of(Lexeme.either(choices.stream().map(JsonSchema::show).toList()));
  }

  private static @Nullable String ofNumber(
      BigDecimal value, String keyword, JsonValue.Numeral bound, JsonValue schema) {
    int order = value.compareTo(bound.value());
    // Draft 4 makes a bound exclusive by a flag beside it.
    String kind = keyword;
    if (keyword.equals("minimum") || keyword.equals("maximum")) {
      String exclusive = "exclusiveM" + keyword.substring(1);
      if (schema.get(exclusive) instanceof JsonValue.Word flag && flag.text().equals("true")) {
        kind = exclusive;
      }
    }
    return switch (kind) {
      case "minimum" -> order >= 0 ? null : "at least " + bound.text();
      case "maximum" -> order <= 0 ? null : "at most " + bound.text();
      case "exclusiveMinimum" -> order > 0 ? null : "more than " + bound.text();
      case "exclusiveMaximum" -> order < 0 ? null : "less than " + bound.text();
      case "multipleOf" ->
          value.remainder(bound.value()).signum() == 0 ? null : "a multiple of " + bound.text();
      default -> null;
    };
  }

  private @Nullable String ofString(String content, JsonValue.Member keyword) {
    if (keyword.value() instanceof JsonValue.Numeral bound) {
      int order =
          BigDecimal.valueOf(content.codePointCount(0, content.length())).compareTo(bound.value());
      return switch (keyword.key()) {
        case "minLength" -> order >= 0 ? null : "at least " + bound.text() + " characters";
        case "maxLength" -> order <= 0 ? null : "at most " + bound.text() + " characters";
        default -> null;
      };
    }
    String argument = keyword.value() instanceof JsonValue.Text text ? text.content() : "";
    return switch (keyword.key()) {
      case "pattern" -> matches(argument, content) ? null : "a match of " + argument;
      case "format" -> hasFormat(content, argument) ? null : "the format " + argument;
      default -> null;
    };
  }

  private boolean hasFormat(String content, String format) {
    String pattern = FORMATS.get(format);
    if (pattern != null && !matches("^" + pattern + "\\z", content)) {
      return false;
    }
    try {
      return pattern == null
          || !pattern.startsWith(DATE)
          || content.startsWith(LocalDate.parse(content.substring(0, 10)).toString());
    } catch (DateTimeParseException e) {
      return false;
    }
  }

  boolean matches(String pattern, String text) {
    return patterns.computeIfAbsent(pattern, Pattern::compile).matcher(text).find();
  }
}
