package org.tandemnlp.workbench.internal.teach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.calls.CallForm;
import org.tandemnlp.mrl.internal.calls.CallLanguage;
import org.tandemnlp.mrl.internal.calls.CallLayout;
import org.tandemnlp.mrl.internal.calls.CallNotation;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** Turns meanings in JSON or TOP brackets into filled forms and back, new actions and keys too. */
final class Calls {
  private static final CallLayout USUAL = new CallLayout("name", "arguments");
  private static final int MOST_CHOICES = 20;

  private final CallNotation notation;
  private final Place root;

  /** The language of the sentences. */
  private final String spoken;

  private final Map<String, CallForm.Call> forms = new TreeMap<>();

  /** By action, and then by key. */
  private final Map<String, Map<String, Place>> places = new HashMap<>();

  /** With no language yet, meanings are tool calls in JSON. */
  Calls(@Nullable CallLanguage language, String spoken) {
    this.spoken = spoken;
    notation = language == null ? new CallNotation.Json(true) : language.notation();
    root = language == null ? Place.UNKNOWN : Place.of(language, language.start());
    if (language != null) {
      language.productions().forEach(production -> add(production, language));
    }
  }

  private void add(Production production, CallLanguage language) {
    if (CallForm.of(production) instanceof CallForm.Call call) {
      forms.putIfAbsent(call.name(), call);
      Map<String, Place> keys = places.computeIfAbsent(call.name(), name -> new LinkedHashMap<>());
      for (Production argument :
          production.slots().stream()
              .flatMap(slot -> language.productionsOf(slot.type()).stream())
              .toList()) {
        if (CallForm.of(argument) instanceof CallForm.Argument key) {
          keys.putIfAbsent(key.key(), Place.of(language, argument.slots().get(0).type()));
        }
      }
    }
  }

  /** The choices for a key are its constants, and then its commonest values in some meanings. */
  Form form(List<String> meanings) {
    Map<String, Map<String, Integer>> counts = new HashMap<>();
    notation.readAll(meanings).forEach(meaning -> count(meaning, counts));
    List<Form.Action> actions = new ArrayList<>();
    for (String name : forms.keySet()) {
      List<Form.Key> keys = new ArrayList<>();
      keysOf(name)
          .forEach(
              (key, place) ->
                  keys.add(new Form.Key(key, place.isList(), choices(place, counts.get(key)))));
      boolean outermost =
          root.all(CallForm.Call.class).stream().anyMatch(call -> call.name().equals(name));
      actions.add(new Form.Action(name, outermost, keys));
    }
    return new Form(actions, root.isList());
  }

  private static void count(JsonValue value, Map<String, Map<String, Integer>> counts) {
    if (value instanceof JsonValue.Member member && member.value() instanceof JsonValue.Text text) {
      counts
          .computeIfAbsent(member.key(), key -> new TreeMap<>())
          .merge(text.content(), 1, Integer::sum);
    }
    value.parts().forEach(part -> count(part, counts));
  }

  private static List<String> choices(Place place, @Nullable Map<String, Integer> counts) {
    Stream<String> seen =
        Stream.ofNullable(counts)
            .flatMap(all -> all.entrySet().stream())
            .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
            .limit(MOST_CHOICES)
            .map(Map.Entry::getKey);
    return Stream.concat(place.constants().stream().map(Place::textOf), seen).distinct().toList();
  }

  private Map<String, Place> keysOf(String action) {
    return places.getOrDefault(action, Map.of());
  }

  /** A key that is new to an action takes what it takes under another. */
  private Place place(String action, String key) {
    return Stream.concat(Stream.of(action), forms.keySet().stream())
        .map(name -> keysOf(name).get(key))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Place.UNKNOWN);
  }

  private CallLayout layoutAt(Place place) {
    return Stream.concat(
            place.all(CallForm.Call.class).stream(), root.all(CallForm.Call.class).stream())
        .map(CallForm.Call::layout)
        .filter(layout -> !layout.equals(CallLayout.NAMELESS))
        .findFirst()
        .orElse(USUAL);
  }

  /** Null if the meaning is malformed, or has something that a form would lose. */
  @Nullable List<Form.Call> read(String meaning) {
    for (JsonValue value : notation.readAll(List.of(meaning))) {
      List<Form.Call> calls = items(value).stream().map(item -> read(item, root)).toList();
      if (!calls.isEmpty() && valueOf(calls).canonical().equals(value.canonical())) {
        return calls;
      }
    }
    return null;
  }

  private static List<JsonValue> items(JsonValue value) {
    return value instanceof JsonValue.Items ? value.parts() : List.of(value);
  }

  private Form.Call read(JsonValue object, Place place) {
    CallLayout layout = layoutAt(place);
    String name = layout.nameOf(object);
    boolean nameless =
        name == null
            || (!forms.containsKey(name)
                && place.all(CallForm.Call.class).stream().anyMatch(call -> call.name().isEmpty()));
    String action = nameless ? "" : Objects.requireNonNull(name);
    List<Form.Argument> arguments = new ArrayList<>();
    for (JsonValue part : (nameless ? CallLayout.NAMELESS : layout).argumentsOf(object)) {
      if (part instanceof JsonValue.Member member) {
        String key = member.key();
        for (JsonValue item : items(member.value())) {
          arguments.add(
              item instanceof JsonValue.Members
                  ? new Form.Argument(key, "", read(item, place(action, key)))
                  : new Form.Argument(key, Place.textOf(item), null));
        }
      }
    }
    return new Form.Call(action, arguments);
  }

  String write(List<Form.Call> calls) {
    return notation.write(valueOf(calls));
  }

  private JsonValue valueOf(List<Form.Call> calls) {
    return oneOrList(calls.stream().map(call -> valueOf(call, root)).toList(), root);
  }

  private static JsonValue oneOrList(List<JsonValue> values, Place place) {
    return values.size() == 1 && !place.isList() ? values.get(0) : JsonValue.array(values);
  }

  private JsonValue valueOf(Form.Call call, Place place) {
    String action = label("IN:", call.action());
    List<JsonValue> arguments = new ArrayList<>();
    Map<String, List<JsonValue>> byKey = new LinkedHashMap<>();
    for (Form.Argument argument : call.arguments()) {
      String key = label("SL:", argument.key());
      Form.Call inner = argument.call();
      String text = argument.text().strip();
      if (inner != null || !text.isEmpty()) {
        Place under = place(action, key);
        JsonValue value = inner != null ? valueOf(inner, under) : scalar(text, under);
        arguments.add(new JsonValue.Member(key, value, 0));
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
      }
    }
    if (!notation.ordered()) {
      arguments.clear();
      byKey.forEach(
          (key, values) ->
              arguments.add(new JsonValue.Member(key, oneOrList(values, place(action, key)), 0)));
    }
    CallLayout layout = action.isEmpty() ? CallLayout.NAMELESS : layoutAt(place);
    boolean terse = Stream.ofNullable(forms.get(action)).anyMatch(CallForm.Call::terse);
    return new CallForm.Call(layout, action, List.of(), List.of(), terse).write(arguments);
  }

  private JsonValue scalar(String text, Place place) {
    return notation.ordered() ? JsonValue.text(text) : place.valueOf(text, spoken);
  }

  /** In TOP brackets, a name has a prefix and no space. */
  private String label(String prefix, String typed) {
    String name = typed.strip();
    return !notation.ordered() || name.regionMatches(true, 0, prefix, 0, prefix.length())
        ? name
        : prefix + name.replace(' ', '_').toUpperCase(Locale.ROOT);
  }
}
