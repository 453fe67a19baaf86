package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.json.JsonValue;

/**
 * Where an object keeps the name of a call, and where its arguments.
 *
 * @param discriminator the key of the name; empty for an object that has no name
 * @param container the key of the object of arguments; empty if they stand beside the name
 */
public record CallLayout(String discriminator, String container) {
  public static final CallLayout NAMELESS = new CallLayout("", "");

  /** Keys that name an action wherever they stand. A "name" or a "type" may be an argument. */
  private static final Pattern ACTION =
      Pattern.compile(
          "(?i)(tool|function|action|intent|command|cmd|method|op|operation|operator)(_?name)?");

  private static final Pattern ARGUMENTS =
      Pattern.compile(
          "(?i)(tool_|action_)?(arguments|args|parameters|params|input|slots|entities)");

  /** The share of the objects that must agree, so that one faulty line decides nothing. */
  private static final double QUORUM = 0.75;

  /** The layout of the objects that were seen in one place. */
  public static CallLayout of(List<JsonValue> objects) {
    Map<String, List<JsonValue>> holders = new LinkedHashMap<>();
    for (JsonValue object : objects) {
      object.fields().keySet().stream()
          .filter(key -> !key.isEmpty() && object.textAt(key) != null)
          .forEach(key -> holders.computeIfAbsent(key, k -> new ArrayList<>()).add(object));
    }
    holders.values().removeIf(some -> some.size() < QUORUM * objects.size());
    CallLayout best = NAMELESS;
    double least = 0.5;
    for (Map.Entry<String, List<JsonValue>> entry : holders.entrySet()) {
      String key = entry.getKey();
      Map<String, List<JsonValue>> calls =
          entry.getValue().stream().collect(Collectors.groupingBy(object -> object.textAt(key)));
      boolean recurs = 3 * calls.size() <= entry.getValue().size();
      String container = container(key, entry.getValue());
      boolean action =
          ACTION.matcher(key).matches()
              || (key.equals("name")
                  && entry.getValue().stream().allMatch(CallLayout::hasArguments));
      if (!container.isEmpty() && (action || recurs || ARGUMENTS.matcher(container).matches())) {
        return new CallLayout(key, container);
      }
      // A name tells which other keys to expect; an argument hardly does.
      double left =
          action
              ? 0
              : calls.values().stream().mapToDouble(CallLayout::entropy).sum()
                  / entropy(entry.getValue());
      if ((action || recurs) && left < least) {
        best = new CallLayout(key, "");
        least = left;
      }
    }
    return best;
  }

  private static boolean hasArguments(JsonValue object) {
    return object.fields().entrySet().stream()
        .anyMatch(
            field ->
                ARGUMENTS.matcher(field.getKey()).matches()
                    && field.getValue() instanceof JsonValue.Members);
  }

  /** The one key beside the name, if it always holds an object. */
  public static String container(String name, List<JsonValue> objects) {
    for (String key :
        objects.stream().flatMap(object -> object.fields().keySet().stream()).distinct().toList()) {
      CallLayout layout = new CallLayout(name, key);
      if (!key.equals(name)
          && objects.stream().filter(layout::fits).count() >= QUORUM * objects.size()
          && objects.stream().anyMatch(object -> object.get(key) instanceof JsonValue.Members)) {
        return key;
      }
    }
    return "";
  }

  /** The nats that it takes to say which keys each object has. */
  private static double entropy(List<JsonValue> objects) {
    Map<String, Integer> counts = new TreeMap<>();
    objects.forEach(
        object -> object.fields().keySet().forEach(k -> counts.merge(k, 1, Integer::sum)));
    double sum = 0;
    for (int with : counts.values()) {
      for (int count : new int[] {with, objects.size() - with}) {
        sum -= count == 0 ? 0 : count * Math.log((double) count / objects.size());
      }
    }
    return sum;
  }

  /**
   * The name of a call, which is empty if this layout has none, and null if the object has none.
   */
  public @Nullable String nameOf(JsonValue object) {
    return discriminator.isEmpty() ? "" : object.textAt(discriminator);
  }

  boolean fits(JsonValue object) {
    return nameOf(object) != null && stray(object) == null;
  }

  /** A member that this layout has no place for. */
  @Nullable JsonValue stray(JsonValue object) {
    for (JsonValue part : container.isEmpty() ? List.<JsonValue>of() : object.parts()) {
      if (!(part instanceof JsonValue.Member member)
          || !(member.key().equals(discriminator)
              || (member.key().equals(container) && member.value() instanceof JsonValue.Members))) {
        return part;
      }
    }
    return null;
  }

  /** The members and holes that are the arguments of a call. */
  public List<JsonValue> argumentsOf(JsonValue object) {
    if (!container.isEmpty()) {
      JsonValue arguments = object.get(container);
      return arguments == null ? List.of() : arguments.parts();
    }
    List<JsonValue> arguments = new ArrayList<>(object.parts());
    arguments.removeIf(
        part ->
            !discriminator.isEmpty()
                && part instanceof JsonValue.Member member
                && member.key().equals(discriminator));
    return arguments;
  }
}
