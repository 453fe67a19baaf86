package org.tandemnlp.mrl.internal.json;

import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks values against a JSON Schema, of drafts 4 to 2020-12. The schema must be well formed, and
 * its references local and free of empty cycles.
 */
public final class JsonSchema {
  /** Where a value breaks the schema, and how. */
  public record Violation(JsonValue value, String cause) {}

  private final JsonValue root;
  private final boolean partial;
  private final ScalarKeywords scalars = new ScalarKeywords();

  public JsonSchema(JsonValue root) {
    this(root, false);
  }

  private JsonSchema(JsonValue root, boolean partial) {
    this.root = root;
    this.partial = partial;
  }

  /** The same schema, less the keywords that a value might yet satisfy by gaining members. */
  public JsonSchema forPartialValues() {
    return new JsonSchema(root, true);
  }

  public JsonValue root() {
    return root;
  }

  /** What a reference such as {@code #/$defs/room} points to, if anything. */
  public @Nullable JsonValue resolve(String reference) {
    if (!reference.equals("#") && !reference.startsWith("#/")) {
      return null;
    }
    JsonValue at = root;
    String[] steps = reference.split("/", -1);
    for (int i = 1; i < steps.length && at != null; i++) {
      String step = unescape(steps[i]);
      if (at instanceof JsonValue.Items array && step.matches("[0-9]{1,9}")) {
        int index = Integer.parseInt(step);
        at = index < array.items().size() ? array.items().get(index) : null;
      } else {
        at = at.get(step);
      }
    }
    return at;
  }

  private static String unescape(String step) {
    String escaped = step.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8).replace("~1", "/").replace("~0", "~");
  }

  public static boolean isFalse(@Nullable JsonValue schema) {
    return schema instanceof JsonValue.Word word && word.text().equals("false");
  }

  public Optional<Violation> check(JsonValue value) {
    return check(value, root);
  }

  /** Checks a value against one part of the schema. */
  public Optional<Violation> check(JsonValue value, JsonValue schema) {
    if (isFalse(schema)) {
      return violation(value, "the schema allows nothing here");
    }
    for (JsonValue part : schema.parts()) {
      JsonValue.Member keyword = (JsonValue.Member) part;
      Optional<Violation> found =
          scalars
              .expectation(value, keyword, schema)
              .map(wanted -> new Violation(value, "found " + show(value) + ", expected " + wanted))
              .or(() -> inCombination(value, keyword, schema));
      if (found.isPresent()) {
        return found;
      }
    }
    if (value instanceof JsonValue.Members) {
      return inObject(value, schema);
    }
    return value instanceof JsonValue.Items ? inArray(value, schema) : Optional.empty();
  }

  /** A value as a message names it. */
  public static String show(JsonValue value) {
    if (value instanceof JsonValue.Members) {
      return "an object";
    }
    return value instanceof JsonValue.Items ? "an array" : "`" + value.write(true) + "`";
  }

  private Optional<Violation> inCombination(
      JsonValue value, JsonValue.Member keyword, JsonValue schema) {
    JsonValue argument = keyword.value();
    return switch (keyword.key()) {
      case "$ref" ->
          check(value, Objects.requireNonNull(resolve(((JsonValue.Text) argument).content())));
      case "allOf" -> first(argument.parts().stream().map(branch -> check(value, branch)));
      case "anyOf" -> inChoice(value, argument.parts(), false);
      case "oneOf" -> inChoice(value, argument.parts(), !partial);
      case "not" ->
          !partial && holds(value, argument)
              ? violation(value, "the schema's `not` forbids " + show(value))
              : Optional.empty();
      case "if" -> {
        JsonValue branch = partial ? null : schema.get(holds(value, argument) ? "then" : "else");
        yield branch == null ? Optional.empty() : check(value, branch);
      }
      default -> Optional.empty();
    };
  }

  private Optional<Violation> inChoice(JsonValue value, List<JsonValue> branches, boolean one) {
    List<Violation> violations = new ArrayList<>();
    for (JsonValue branch : branches) {
      Optional<Violation> found = check(value, branch);
      if (found.isEmpty() && !one) {
        return found;
      }
      found.ifPresent(violations::add);
    }
    if (branches.size() - violations.size() > 1) {
      return violation(value, show(value) + " fits more than one branch of the schema's `oneOf`");
    }
    // The branch that was meant is most likely the one that gets furthest.
    return violations.size() < branches.size()
        ? Optional.empty()
        : violations.stream().max(Comparator.comparingInt(found -> found.value().offset()));
  }

  private Optional<Violation> inObject(JsonValue object, JsonValue schema) {
    Map<String, JsonValue> fields = object.fields();
    JsonValue names = schema.get("propertyNames");
    List<JsonValue> required = new ArrayList<>(schema.itemsAt("required"));
    List<JsonValue> dependent = new ArrayList<>();
    for (JsonValue part : object.parts()) {
      JsonValue.Member member = (JsonValue.Member) part;
      Optional<Violation> found =
          first(schemasOf(member.key(), schema).stream().map(each -> check(member.value(), each)));
      if (found.isEmpty() && names != null) {
        found = check(new JsonValue.Text(member.key(), member.offset()), names);
      }
      if (found.isPresent()) {
        return found;
      }
      for (String keyword : List.of("dependentRequired", "dependentSchemas", "dependencies")) {
        JsonValue table = schema.get(keyword);
        JsonValue entry = table == null ? null : table.get(member.key());
        if (entry instanceof JsonValue.Items keys) {
          required.addAll(keys.items());
        } else if (entry != null) {
          dependent.add(entry);
        }
      }
    }
    for (JsonValue key : partial ? List.<JsonValue>of() : required) {
      if (!fields.containsKey(((JsonValue.Text) key).content())) {
        return violation(object, "the object lacks the key " + key.write(true));
      }
    }
    int size = fields.size();
    return count(object, size, schema, partial ? "" : "minProperties", "maxProperties")
        .or(() -> first(dependent.stream().map(each -> check(object, each))));
  }

  /** The schemas that bind the value of a key in an object. */
  public List<JsonValue> schemasOf(String key, JsonValue schema) {
    List<JsonValue> found = new ArrayList<>();
    JsonValue properties = schema.get("properties");
    if (properties != null && properties.get(key) != null) {
      found.add(properties.get(key));
    }
    JsonValue patterns = schema.get("patternProperties");
    if (patterns != null) {
      patterns.fields().entrySet().stream()
          .filter(entry -> scalars.matches(entry.getKey(), key))
          .forEach(entry -> found.add(entry.getValue()));
    }
    JsonValue others = schema.get("additionalProperties");
    return found.isEmpty() && others != null ? List.of(others) : found;
  }

  /** The schemas of an array's first items, one for each. */
  public static List<JsonValue> firstItems(JsonValue schema) {
    return schema.itemsAt(schema.get("items") instanceof JsonValue.Items ? "items" : "prefixItems");
  }

  /** The schema of the items after those. */
  public static @Nullable JsonValue otherItems(JsonValue schema) {
    return schema.get(schema.get("items") instanceof JsonValue.Items ? "additionalItems" : "items");
  }

  private Optional<Violation> inArray(JsonValue array, JsonValue schema) {
    List<JsonValue> items = array.parts();
    List<JsonValue> prefix = firstItems(schema);
    boolean unique = schema.get("uniqueItems") != null && !isFalse(schema.get("uniqueItems"));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < items.size(); i++) {
      JsonValue each = i < prefix.size() ? prefix.get(i) : otherItems(schema);
      Optional<Violation> found = each == null ? Optional.empty() : check(items.get(i), each);
      if (found.isPresent()) {
        return found;
      }
      if (unique && !seen.add(items.get(i).canonical())) {
        return violation(items.get(i), show(items.get(i)) + " comes twice, against `uniqueItems`");
      }
    }
    return count(array, items.size(), schema, "minItems", "maxItems")
        .or(() -> contained(array, schema));
  }

  private Optional<Violation> contained(JsonValue array, JsonValue schema) {
    JsonValue wanted = schema.get("contains");
    if (wanted == null || partial) {
      return Optional.empty();
    }
    long count = array.parts().stream().filter(item -> holds(item, wanted)).count();
    return count == 0 && schema.get("minContains") == null
        ? violation(array, "no item fits the schema's `contains`")
        : count(array, count, schema, "minContains", "maxContains");
  }

  private static Optional<Violation> count(
      JsonValue value, long count, JsonValue schema, String least, String most) {
    for (String keyword : List.of(least, most)) {
      if (schema.get(keyword) instanceof JsonValue.Numeral bound
          && BigDecimal.valueOf(count).compareTo(bound.value())
              == (keyword.equals(most) ? 1 : -1)) {
        return violation(
            value,
            "the schema's `%s` is %s, and there are %s".formatted(keyword, bound.text(), count));
      }
    }
    return Optional.empty();
  }

  private boolean holds(JsonValue value, JsonValue schema) {
    return check(value, schema).isEmpty();
  }

  private static Optional<Violation> first(Stream<Optional<Violation>> checks) {
    return checks.flatMap(Optional::stream).findFirst();
  }

  private static Optional<Violation> violation(JsonValue value, String cause) {
    return Optional.of(new Violation(value, cause));
  }
}
