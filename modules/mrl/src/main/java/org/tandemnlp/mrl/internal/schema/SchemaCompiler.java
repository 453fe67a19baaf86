package org.tandemnlp.mrl.internal.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.calls.CallForm;
import org.tandemnlp.mrl.internal.calls.CallGrammarBuilder;
import org.tandemnlp.mrl.internal.calls.CallLayout;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonSchema;
import org.tandemnlp.mrl.internal.json.JsonValue;
import org.tandemnlp.mrl.internal.json.ScalarKeywords;

/**
 * Makes the productions of a schema. The values of a key have a type named after the key, and an
 * object with a constant string among its properties is a call of that name.
 */
final class SchemaCompiler {
  private static final JsonValue ANYTHING = JsonValue.object(Map.of());

  /** A call whose keys the examples may still add to. */
  private record Callee(
      String type,
      CallForm.Call call,
      JsonValue parameters,
      String argumentsType,
      Map<String, String> valueTypes) {}

  private final JsonSchema schema;
  private final CallGrammarBuilder builder;
  private final SchemaFile file;
  private final Alternatives alternatives;
  private final Map<String, String> types = new HashMap<>();
  private final Map<String, List<Callee>> callees = new LinkedHashMap<>();
  private final Map<String, Set<String>> itemTypes = new HashMap<>();
  private final Deque<Runnable> agenda = new ArrayDeque<>();

  SchemaCompiler(JsonSchema schema, CallGrammarBuilder builder, SchemaFile file) {
    this.schema = schema;
    this.builder = builder;
    this.file = file;
    alternatives = new Alternatives(schema, file);
  }

  /** Returns the type of a whole meaning. */
  String compile(List<JsonValue> examples) {
    String start = typeOf("meaning", schema.root());
    finishTypes();
    examples.forEach(example -> addKeys(example, start));
    for (List<Callee> some : callees.values()) {
      for (Callee callee : some) {
        callee.valueTypes.forEach(
            (key, type) -> {
              callee.call.keys().add(key);
              builder.subtype(callee.argumentsType, builder.argument(key, type));
            });
        builder.call(callee.type, callee.call, callee.argumentsType);
      }
    }
    return start;
  }

  /** A type's productions are made later, since they may refer to it. */
  private String typeOf(String name, JsonValue part) {
    List<JsonValue> choices = alternatives.of(part);
    if (types.size() > Alternatives.MOST) {
      throw file.error(
          part.offset(), "the schema has over " + Alternatives.MOST + " parts; simplify it");
    }
    return types.computeIfAbsent(
        name + JsonValue.array(choices).canonical(),
        key -> {
          String type = builder.type(name);
          agenda.add(() -> choices.forEach(choice -> add(type, name, choice, choices, part)));
          return type;
        });
  }

  private void finishTypes() {
    while (!agenda.isEmpty()) {
      agenda.remove().run();
    }
  }

  private void add(
      String type, String name, JsonValue choice, List<JsonValue> rivals, JsonValue whole) {
    List<JsonValue> constants = new ArrayList<>(constantsOf(choice));
    for (String kind : kindsOf(choice)) {
      switch (kind) {
        case "object" -> addObject(type, choice, rivals);
        case "array" -> addArray(type, name, choice);
        case "null" -> constants.add(new JsonValue.Word(kind, 0));
        case "boolean" ->
            Stream.of("true", "false").forEach(word -> constants.add(new JsonValue.Word(word, 0)));
        default -> {
          Map<String, JsonValue> keywords = choice.fields();
          keywords.keySet().removeIf(key -> key.matches("(?i).*(properties|items)|required"));
          keywords.put("type", JsonValue.text(kind));
          builder.leaf(type, new CallForm.Scalar(JsonValue.object(keywords)));
        }
      }
    }
    for (JsonValue constant : constants) {
      if (schema.check(constant, whole).isEmpty()) {
        // Reading it afresh drops its place in the file, so that equal constants are one.
        builder.leaf(type, new CallForm.Constant(JsonReader.read(constant.write(false), false)));
      }
    }
  }

  private static List<JsonValue> constantsOf(JsonValue choice) {
    JsonValue constant = choice.get("const");
    return constant == null ? choice.itemsAt("enum") : List.of(constant);
  }

  /** The JSON types of a plain schema, other than those of its constants. */
  private static List<String> kindsOf(JsonValue choice) {
    JsonValue type = choice.get("type");
    if (choice.get("const") != null || choice.get("enum") != null) {
      return List.of();
    }
    if (type != null) {
      return ScalarKeywords.types(type);
    }
    if (choice.get("properties") != null || choice.get("items") != null) {
      return List.of(choice.get("properties") != null ? "object" : "array");
    }
    return List.of("string", "number", "boolean", "null", "object", "array");
  }

  private void addArray(String type, String name, JsonValue choice) {
    List<JsonValue> items = new ArrayList<>(JsonSchema.firstItems(choice));
    JsonValue others = JsonSchema.otherItems(choice);
    if (others != null || items.isEmpty()) {
      items.add(others == null ? ANYTHING : others);
    }
    // Arrays that nest without end must come back to one name.
    String item =
        typeOf(
            name.endsWith("_item") ? name : name + "_item",
            JsonValue.object(Map.of("anyOf", JsonValue.array(items))));
    itemTypes.computeIfAbsent(type, key -> new LinkedHashSet<>()).add(item);
    builder.array(type, name, item);
    if (schema.check(JsonValue.array(List.of()), choice).isEmpty()) {
      builder.leaf(type, new CallForm.Array());
    }
  }

  private void addObject(String type, JsonValue object, List<JsonValue> rivals) {
    Map<String, JsonValue> properties = object.fieldsAt("properties");
    // Of several constants, the name is the one that best tells this object from its rivals.
    String discriminator =
        properties.keySet().stream()
            .filter(key -> !key.isEmpty() && nameAt(key, object) != null)
            .min(Comparator.comparingLong(key -> namesakes(key, object, rivals)))
            .orElse("");
    String name = Objects.requireNonNullElse(nameAt(discriminator, object), "");
    properties.remove(discriminator);
    String container = "";
    JsonValue parameters = object;
    if (!name.isEmpty() && properties.size() == 1) {
      String key = properties.keySet().iterator().next();
      List<JsonValue> inner = alternatives.of(Objects.requireNonNull(properties.get(key)));
      if (inner.size() == 1
          && kindsOf(inner.get(0)).equals(List.of("object"))
          && nameAt(discriminator, inner.get(0)) == null) {
        container = key;
        parameters = inner.get(0);
        properties = parameters.fieldsAt("properties");
      }
    }
    List<String> required = requiredIn(parameters);
    if (container.isEmpty()) {
      required.removeIf(discriminator::equals);
    }
    CallForm.Call call =
        new CallForm.Call(
            new CallLayout(discriminator, container),
            name,
            new ArrayList<>(),
            required,
            required.isEmpty() && !requiredIn(object).contains(container));
    String arguments = builder.type((name.isEmpty() ? type : name) + "_arguments");
    Callee callee = new Callee(type, call, parameters, arguments, new LinkedHashMap<>());
    callees.computeIfAbsent(type, key -> new ArrayList<>()).add(callee);
    properties.keySet().forEach(key -> addKey(callee, key));
    required.forEach(key -> addKey(callee, key));
  }

  private static List<String> requiredIn(JsonValue object) {
    return object.itemsAt("required").stream()
        .map(key -> ((JsonValue.Text) key).content())
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private long namesakes(String key, JsonValue object, List<JsonValue> rivals) {
    String name = nameAt(key, object);
    return rivals.stream().filter(rival -> Objects.equals(name, nameAt(key, rival))).count();
  }

  /** The one string that a property can be, if it is so. */
  private @Nullable String nameAt(String key, JsonValue object) {
    JsonValue properties = object.get("properties");
    JsonValue property = properties == null ? null : properties.get(key);
    List<JsonValue> choices = property == null ? List.of() : alternatives.of(property);
    List<JsonValue> constants = choices.size() == 1 ? constantsOf(choices.get(0)) : List.of();
    return constants.size() == 1
            && constants.get(0) instanceof JsonValue.Text text
            && !text.content().isEmpty()
        ? text.content()
        : null;
  }

  private void addKey(Callee callee, String key) {
    List<JsonValue> bounds = schema.schemasOf(key, callee.parameters);
    if (bounds.stream().noneMatch(JsonSchema::isFalse)) {
      callee.valueTypes.put(key, typeOf(key, Alternatives.allOf(bounds)));
    }
  }

  /**
   * An object that the schema leaves open takes the keys that the examples give it. One that just
   * lists its properties takes no others, since such a key is most likely misspelt.
   */
  private void addKeys(JsonValue value, String type) {
    if (value instanceof JsonValue.Items) {
      for (String item : List.copyOf(itemTypes.getOrDefault(type, Set.of()))) {
        value.parts().forEach(part -> addKeys(part, item));
      }
    }
    for (Callee callee : List.copyOf(callees.getOrDefault(type, List.of()))) {
      CallLayout layout = callee.call.layout();
      if (!(value instanceof JsonValue.Members)
          || !callee.call.name().equals(layout.nameOf(value))) {
        continue;
      }
      new JsonValue.Members(layout.argumentsOf(value), 0)
          .fields()
          .forEach(
              (key, argument) -> {
                if (!callee.valueTypes.containsKey(key)
                    && (callee.parameters.get("properties") == null
                        || !schema.schemasOf(key, callee.parameters).isEmpty())) {
                  addKey(callee, key);
                  finishTypes();
                }
                String valueType = callee.valueTypes.get(key);
                if (valueType != null) {
                  addKeys(argument, valueType);
                }
              });
    }
  }
}
