package org.tandemnlp.mrl.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tandemnlp.mrl.internal.json.JsonSchema;
import org.tandemnlp.mrl.internal.json.JsonValue;

/**
 * Puts a schema in disjunctive normal form: a list of plain schemas, with no references and no
 * combinators at their top. Together they allow all that it allows, and perhaps a little more.
 */
final class Alternatives {
  static final int MOST = 10_000;

  /**
   * The keywords that productions are made from. The others only annotate, or are checked later.
   */
  private static final Pattern KEPT =
      Pattern.compile(
          "type|enum|const|required|(pattern|additional)?[pP]roperties|(prefix|additional|min)?[iI]tems"
              + "|(exclusiveM|m)(in|ax)imum|multipleOf|(min|max)Length|pattern|format");

  private final JsonSchema schema;
  private final SchemaFile file;

  Alternatives(JsonSchema schema, SchemaFile file) {
    this.schema = schema;
    this.file = file;
  }

  List<JsonValue> of(JsonValue part) {
    if (JsonSchema.isFalse(part)) {
      return List.of();
    }
    Map<String, JsonValue> own = part.fields();
    own.keySet().removeIf(KEPT.asMatchPredicate().negate());
    List<JsonValue> found = List.of(JsonValue.object(own));
    String reference = part.textAt("$ref");
    if (reference != null) {
      found = both(found, of(Objects.requireNonNull(schema.resolve(reference))), part);
    }
    for (JsonValue branch : part.itemsAt("allOf")) {
      found = both(found, of(branch), part);
    }
    for (String choice : List.of("anyOf", "oneOf")) {
      if (part.get(choice) != null) {
        found =
            both(found, part.itemsAt(choice).stream().flatMap(b -> of(b).stream()).toList(), part);
      }
    }
    // A condition's branches may declare properties, or say more about those that are declared.
    if (part.get("if") != null) {
      List<JsonValue> cases = new ArrayList<>();
      JsonValue then = part.get("then");
      JsonValue otherwise = part.get("else");
      if (then != null) {
        cases.addAll(both(of(Objects.requireNonNull(part.get("if"))), of(then), part));
      }
      cases.addAll(of(otherwise == null ? JsonValue.object(Map.of()) : otherwise));
      found = then == null || found.size() > 1 ? found : both(found, cases, part);
    }
    return found;
  }

  private List<JsonValue> both(List<JsonValue> ones, List<JsonValue> others, JsonValue where) {
    if ((long) ones.size() * others.size() > MOST) {
      throw file.error(
          where.offset(), "the schema's choices multiply to more than " + MOST + "; simplify it");
    }
    return ones.stream().flatMap(one -> others.stream().map(other -> merge(one, other))).toList();
  }

  private static JsonValue merge(JsonValue one, JsonValue other) {
    Map<String, JsonValue> merged = one.fields();
    other
        .fields()
        .forEach((keyword, b) -> merged.merge(keyword, b, (x, y) -> merge(keyword, x, y)));
    return JsonValue.object(merged);
  }

  private static JsonValue merge(String keyword, JsonValue one, JsonValue other) {
    return switch (keyword) {
      case "required" ->
          JsonValue.array(Stream.concat(one.parts().stream(), other.parts().stream()).toList());
      case "properties" -> {
        Map<String, JsonValue> merged = one.fields();
        other.fields().forEach((key, b) -> merged.merge(key, b, (x, y) -> allOf(List.of(x, y))));
        yield JsonValue.object(merged);
      }
      case "items" ->
          one instanceof JsonValue.Items || other instanceof JsonValue.Items
              ? other
              : allOf(List.of(one, other));
      default -> other;
    };
  }

  static JsonValue allOf(List<JsonValue> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : JsonValue.object(Map.of("allOf", JsonValue.array(parts)));
  }
}
