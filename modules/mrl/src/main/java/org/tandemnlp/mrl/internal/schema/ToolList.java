package org.tandemnlp.mrl.internal.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.calls.CallLayout;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** Rewrites tool definitions, as OpenAI, Anthropic and MCP give them, as the schema of a call. */
final class ToolList {
  private static final List<String> LISTS = List.of("tools", "functions");
  private static final List<String> PARAMETERS =
      List.of("parameters", "inputSchema", "input_schema");

  private ToolList() {}

  /** Content that is a schema already comes back as it is. */
  static JsonValue asSchema(JsonValue content, List<JsonValue> examples, SchemaFile file) {
    List<JsonValue> list = toolsIn(content);
    if (list == null) {
      return content;
    }
    if (list.isEmpty()) {
      throw file.error(content.offset(), "the list has no tools");
    }
    Map<String, JsonValue> tools = new LinkedHashMap<>();
    for (JsonValue entry : list) {
      JsonValue tool = Objects.requireNonNullElse(entry.get("function"), entry);
      String name = tool.textAt("name");
      if (name == null || name.isEmpty()) {
        throw file.error(entry.offset(), "expected a tool: an object with a \"name\"");
      }
      if (tools.put(name, parametersOf(tool, file)) != null) {
        throw file.error(entry.offset(), "a second tool is named `" + name + "`; rename one");
      }
    }
    CallLayout layout = layoutOf(examples, tools.keySet());
    List<JsonValue> calls = new ArrayList<>();
    tools.forEach((name, parameters) -> calls.add(call(name, parameters, layout, calls.size())));
    JsonValue call = of("$ref", JsonValue.text("#/$defs/call"));
    List<JsonValue> forms = new ArrayList<>();
    if (examples.isEmpty() || !examples.stream().allMatch(JsonValue.Items.class::isInstance)) {
      forms.add(call);
    }
    if (examples.stream().anyMatch(JsonValue.Items.class::isInstance)) {
      forms.add(with(of("type", JsonValue.text("array")), "items", call));
    }
    return with(
        forms.size() == 1 ? forms.get(0) : of("anyOf", JsonValue.array(forms)),
        "$defs",
        of("call", of("anyOf", JsonValue.array(calls))));
  }

  private static @Nullable List<JsonValue> toolsIn(JsonValue content) {
    if (content instanceof JsonValue.Items) {
      return content.parts();
    }
    JsonValue holder = Objects.requireNonNullElse(content.get("result"), content);
    for (String key : LISTS) {
      if (holder.get(key) instanceof JsonValue.Items tools) {
        return tools.items();
      }
    }
    boolean single =
        content.get("function") != null
            || PARAMETERS.stream().anyMatch(k -> content.get(k) != null);
    return single ? List.of(content) : null;
  }

  private static JsonValue parametersOf(JsonValue tool, SchemaFile file) {
    JsonValue parameters =
        PARAMETERS.stream()
            .map(tool::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(of("properties", JsonValue.object(Map.of())));
    if (!(parameters instanceof JsonValue.Members)) {
      throw file.error(parameters.offset(), "expected the schema of the tool's parameters");
    }
    return with(parameters, "type", JsonValue.text("object"));
  }

  /** The key that holds a tool's name in most examples is the discriminator. */
  private static CallLayout layoutOf(List<JsonValue> examples, Set<String> names) {
    List<JsonValue> calls =
        examples.stream()
            .flatMap(e -> e instanceof JsonValue.Items ? e.parts().stream() : Stream.of(e))
            .toList();
    Map<String, Integer> votes = new LinkedHashMap<>();
    for (JsonValue call : calls) {
      call.fields().keySet().stream()
          .filter(key -> names.contains(call.textAt(key)))
          .forEach(key -> votes.merge(key, 1, Integer::sum));
    }
    if (votes.isEmpty()) {
      return new CallLayout("name", "arguments");
    }
    String key = Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new CallLayout(key, CallLayout.container(key, calls));
  }

  private static JsonValue call(String name, JsonValue parameters, CallLayout layout, int index) {
    String place = "#/$defs/call/anyOf/" + index;
    Map<String, JsonValue> properties = new LinkedHashMap<>();
    properties.put(layout.discriminator(), of("const", JsonValue.text(name)));
    List<JsonValue> required = new ArrayList<>(List.of(JsonValue.text(layout.discriminator())));
    JsonValue call;
    if (layout.container().isEmpty()) {
      call = rebase(parameters, place);
      call.fieldsAt("properties").forEach(properties::putIfAbsent);
      required.addAll(call.itemsAt("required"));
    } else {
      call = of("type", JsonValue.text("object"));
      properties.put(
          layout.container(), rebase(parameters, place + "/properties/" + layout.container()));
      required.add(JsonValue.text(layout.container()));
    }
    return with(
        with(call, "properties", JsonValue.object(properties)),
        "required",
        JsonValue.array(required));
  }

  /** A tool's references start at its own parameters, which now lie within a larger schema. */
  private static JsonValue rebase(JsonValue value, String place) {
    if (value instanceof JsonValue.Member member) {
      JsonValue moved =
          member.key().equals("$ref")
                  && member.value() instanceof JsonValue.Text target
                  && (target.content() + "/").startsWith("#/")
              ? new JsonValue.Text(place + target.content().substring(1), target.offset())
              : rebase(member.value(), place);
      return new JsonValue.Member(member.key(), moved, member.offset());
    }
    List<JsonValue> parts = value.parts().stream().map(part -> rebase(part, place)).toList();
    if (value instanceof JsonValue.Members) {
      return new JsonValue.Members(parts, value.offset());
    }
    return value instanceof JsonValue.Items ? new JsonValue.Items(parts, value.offset()) : value;
  }

  private static JsonValue of(String key, JsonValue value) {
    return JsonValue.object(Map.of(key, value));
  }

  private static JsonValue with(JsonValue object, String key, JsonValue value) {
    Map<String, JsonValue> fields = object.fields();
    fields.put(key, value);
    return JsonValue.object(fields);
  }
}
