package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** A sentence with its intent, which may be empty, and its entities in the order of their words. */
record RasaExample(String sentence, String intent, List<Entity> entities, String source, int line) {
  private static final Pattern MARK =
      Pattern.compile(
          "\\[([^\\[\\]]++)](?:\\(([^():]++)(?::([^()]*+))?\\)|(\\{[^{}]*+}|\\[\\s*+\\{[^\\[\\]]*+])|(\\{))");

  /** The role, the group and the value are empty unless they are given. */
  record Entity(String words, String type, String role, String group, String value) {
    static Entity of(String words, JsonValue mark) {
      if (scalar(mark, "entity").isEmpty()) {
        throw new RejectedException("[" + Faults.brief(words) + "] names no entity");
      }
      return new Entity(
          Typography.plain(words),
          scalar(mark, "entity"),
          scalar(mark, "role"),
          scalar(mark, "group"),
          scalar(mark, "value"));
    }

    private static String scalar(JsonValue mark, String key) {
      JsonValue value = mark.get(key);
      if (value instanceof JsonValue.Text text) {
        return Typography.plain(text.content());
      }
      return value == null || value.write(false).equals("null") ? "" : value.write(false);
    }

    /** As Rasa's own reports name it. */
    String key() {
      return role.isEmpty() ? type : type + "." + role;
    }
  }

  /**
   * Reads a sentence whose entities are marked in it.
   *
   * @throws RejectedException if a mark is malformed
   */
  static RasaExample marked(String text, String intent, String source, int line) {
    List<Entity> entities = new ArrayList<>();
    String sentence =
        MARK.matcher(text)
            .replaceAll(
                mark -> {
                  String words = mark.group(1);
                  if (mark.group(5) != null) {
                    throw new RejectedException("a \"{\" is never closed");
                  }
                  for (JsonValue one : marks(mark)) {
                    entities.add(Entity.of(words, one));
                  }
                  return Matcher.quoteReplacement(words);
                });
    return new RasaExample(Typography.plain(sentence), intent, entities, source, line);
  }

  private static List<JsonValue> marks(MatchResult mark) {
    if (mark.group(2) != null) {
      return List.of(
          JsonValue.object(
              Map.of(
                  "entity", JsonValue.text(mark.group(2).replace("\"", "")),
                  "value", JsonValue.text(Objects.requireNonNullElse(mark.group(3), "")))));
    }
    JsonValue read =
        JsonReader.read(
            Typography.formal(mark.group(4)),
            (at, cause) ->
                new RejectedException("after [" + Faults.brief(mark.group(1)) + "]: " + cause));
    return read instanceof JsonValue.Items ? read.parts() : List.of(read);
  }

  /** The call, in JSON; empty if there is no intent. */
  String meaning(Function<Entity, String> values) {
    if (intent.isEmpty()) {
      return "";
    }
    Map<String, List<Entity>> groups = new LinkedHashMap<>();
    entities.forEach(e -> groups.computeIfAbsent(e.group, group -> new ArrayList<>()).add(e));
    Map<String, JsonValue> arguments =
        arguments(Objects.requireNonNullElse(groups.remove(""), List.of()), values);
    if (!groups.isEmpty()) {
      arguments.put(
          "groups",
          JsonValue.array(
              groups.values().stream().map(g -> JsonValue.object(arguments(g, values))).toList()));
    }
    Map<String, JsonValue> call = new LinkedHashMap<>();
    call.put("name", JsonValue.text(intent));
    call.put("arguments", JsonValue.object(arguments));
    return JsonValue.object(call).write(true);
  }

  private static Map<String, JsonValue> arguments(
      List<Entity> entities, Function<Entity, String> values) {
    Map<String, List<JsonValue>> byKey = new LinkedHashMap<>();
    for (Entity entity : entities) {
      byKey
          .computeIfAbsent(entity.key(), key -> new ArrayList<>())
          .add(JsonValue.text(values.apply(entity)));
    }
    Map<String, JsonValue> arguments = new LinkedHashMap<>();
    byKey.forEach(
        (key, all) -> arguments.put(key, all.size() == 1 ? all.get(0) : JsonValue.array(all)));
    return arguments;
  }
}
