package org.tandemnlp.mrl.internal.schema;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.calls.CallForm;
import org.tandemnlp.mrl.internal.calls.CallLanguage;
import org.tandemnlp.mrl.internal.calls.CallLayout;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** Writes a language of calls as a JSON Schema, for a person to edit. */
public final class SchemaWriter {
  private static final int WIDTH = 100;

  private final CallLanguage language;
  private final Map<String, JsonValue> definitions = new LinkedHashMap<>();
  private final Deque<String> wanted = new ArrayDeque<>();

  private SchemaWriter(CallLanguage language) {
    this.language = language;
  }

  public static String write(CallLanguage language) {
    JsonValue given = language.schema();
    return indented(given != null ? given : new SchemaWriter(language).root(), "") + "\n";
  }

  private JsonValue root() {
    Map<String, JsonValue> root = new LinkedHashMap<>();
    root.put("$schema", JsonValue.text("https://json-schema.org/draft/2020-12/schema"));
    root.putAll(definition(language.start()).fields());
    while (!wanted.isEmpty()) {
      definitions.computeIfAbsent(wanted.remove(), this::definition);
    }
    if (!definitions.isEmpty()) {
      root.put("$defs", JsonValue.object(definitions));
    }
    return JsonValue.object(root);
  }

  /** Only a type that has parts can refer to itself, so the others are written in place. */
  private JsonValue schemaOf(String type) {
    if (language.productionsOf(type).stream().allMatch(each -> each.slots().isEmpty())) {
      return definition(type);
    }
    wanted.add(type);
    String step = URLEncoder.encode(type.replace("~", "~0"), StandardCharsets.UTF_8);
    return JsonValue.object(Map.of("$ref", JsonValue.text("#/$defs/" + step)));
  }

  private JsonValue definition(String type) {
    List<Production> productions = language.productionsOf(type);
    Map<String, JsonValue> choices = new LinkedHashMap<>();
    for (Production production : productions) {
      // One schema serves for a list with items and for the same list without.
      boolean covered =
          production.slots().isEmpty()
              && productions.stream()
                  .anyMatch(
                      p -> !p.slots().isEmpty() && CallForm.of(p).equals(CallForm.of(production)));
      if (!covered) {
        JsonValue choice = schemaOf(production);
        choices.putIfAbsent(choice.canonical(), choice);
      }
    }
    return choices.size() == 1
        ? choices.values().iterator().next()
        : JsonValue.object(Map.of("anyOf", JsonValue.array(List.copyOf(choices.values()))));
  }

  private JsonValue schemaOf(Production production) {
    CallForm form = CallForm.of(production);
    String parts = production.slots().isEmpty() ? null : production.slots().get(0).type();
    if (form instanceof CallForm.Scalar scalar) {
      return scalar.schema();
    }
    if (form instanceof CallForm.Constant constant) {
      String word = constant.value().write(false);
      return JsonValue.object(typed(word.equals("null") ? word : "boolean"));
    }
    if (form instanceof CallForm.Call call) {
      return call(call, parts == null ? List.of() : language.productionsOf(parts));
    }
    Map<String, JsonValue> array = typed("array");
    array.put("items", parts == null ? new JsonValue.Word("false", 0) : schemaOf(parts));
    return JsonValue.object(array);
  }

  private JsonValue call(CallForm.Call call, List<Production> arguments) {
    Map<String, JsonValue> values = new LinkedHashMap<>();
    for (String key : call.keys()) {
      arguments.stream()
          .filter(argument -> CallForm.of(argument).equals(new CallForm.Argument(key)))
          .forEach(argument -> values.put(key, schemaOf(argument.slots().get(0).type())));
    }
    CallLayout layout = call.layout();
    if (layout.discriminator().isEmpty()) {
      return object(values, List.of());
    }
    Map<String, JsonValue> properties = new LinkedHashMap<>();
    List<String> required = new ArrayList<>(List.of(layout.discriminator()));
    properties.put(
        layout.discriminator(), JsonValue.object(Map.of("const", JsonValue.text(call.name()))));
    if (layout.container().isEmpty()) {
      properties.putAll(values);
    } else {
      properties.put(layout.container(), object(values, List.of()));
      if (!call.terse()) {
        required.add(layout.container());
      }
    }
    return object(properties, required);
  }

  private static JsonValue object(Map<String, JsonValue> properties, List<String> required) {
    Map<String, JsonValue> object = typed("object");
    object.put("properties", JsonValue.object(properties));
    if (!required.isEmpty()) {
      object.put("required", JsonValue.array(required.stream().map(JsonValue::text).toList()));
    }
    return JsonValue.object(object);
  }

  private static Map<String, JsonValue> typed(String type) {
    return new LinkedHashMap<>(Map.of("type", JsonValue.text(type)));
  }

  private static String indented(JsonValue value, String indent) {
    String line = value.write(true);
    if (indent.length() + line.length() <= WIDTH || value.parts().isEmpty()) {
      return line;
    }
    if (value instanceof JsonValue.Member member) {
      return JsonValue.quote(member.key()) + ": " + indented(member.value(), indent);
    }
    String inner = indent + "  ";
    return value.parts().stream()
        .map(part -> inner + indented(part, inner))
        .collect(
            Collectors.joining(
                ",\n", line.charAt(0) + "\n", "\n" + indent + line.charAt(line.length() - 1)));
  }
}
