package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.KeyOrder;
import org.tandemnlp.mrl.internal.json.JsonValue;

/**
 * Infers a language of calls from meanings. The values of a key have one type, named after the key,
 * under whichever call it stands. A call takes the keys that it was seen with, all optional.
 */
public final class CallInference {
  /** The values of one key, the items of its arrays, or the whole meanings. */
  private static final class Place {
    final String name;
    final String type;
    final List<JsonValue> values = new ArrayList<>();

    /** How many of the values have been looked into. */
    int done;

    @Nullable CallLayout layout;
    @Nullable Place items;

    Place(String name, String type) {
      this.name = name;
      this.type = type;
    }
  }

  private record Callee(CallLayout layout, String name, String namelessType) {}

  /** What was seen of one callee. */
  private static final class Uses {
    final Set<String> types = new LinkedHashSet<>();
    final Set<List<String>> keys = new LinkedHashSet<>();

    /** Above zero if most calls without arguments leave out their container. */
    int terse;
  }

  private final CallNotation notation;
  private final CallGrammarBuilder builder;
  private final List<Place> places = new ArrayList<>();
  private final Map<String, Place> byKey = new HashMap<>();
  private final Map<Callee, Uses> callees = new LinkedHashMap<>();

  private CallInference(CallNotation notation, Collection<String> unordered) {
    this.notation = notation;
    builder = new CallGrammarBuilder(notation, unordered);
  }

  /** Malformed meanings are passed over, and the language rejects them. */
  public static CallLanguage infer(
      CallNotation notation,
      List<String> meanings,
      List<Map.Entry<String, String>> lexicon,
      Collection<String> unordered) {
    CallInference inference = new CallInference(notation, unordered);
    Place root = inference.place("meaning");
    root.values.addAll(notation.readAll(meanings));
    inference.lookIntoValues();
    inference.addNames(lexicon);
    inference.lookIntoValues();
    // The first production that fits wins, and a looser layout would fit the stricter one's calls.
    inference.callees.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<Callee, Uses> entry) -> entry.getKey().name.isEmpty())
                .thenComparing(entry -> entry.getKey().layout.container().isEmpty()))
        .forEach(entry -> inference.addCall(entry.getKey(), entry.getValue()));
    return inference.builder.build(root.type, null, "the grammar inferred from the meanings");
  }

  private Place place(String name) {
    Place place = new Place(name, builder.type(name));
    places.add(place);
    return place;
  }

  private Place placeOf(String key) {
    return byKey.computeIfAbsent(key, this::place);
  }

  /** A value adds its parts to other places, or to its own, so this goes on until none is new. */
  private void lookIntoValues() {
    while (places.stream().anyMatch(place -> place.done < place.values.size())) {
      for (Place place : List.copyOf(places)) {
        while (place.done < place.values.size()) {
          add(place, place.values.get(place.done++));
        }
      }
    }
  }

  private void add(Place place, JsonValue value) {
    if (value instanceof JsonValue.Members) {
      addObject(place, value);
    } else if (value instanceof JsonValue.Items && value.parts().isEmpty()) {
      builder.leaf(place.type, new CallForm.Array());
    } else if (value instanceof JsonValue.Items) {
      if (place.items == null) {
        place.items = place(place.name + "_item");
      }
      place.items.values.addAll(value.parts());
      builder.array(place.type, place.name, place.items.type);
    } else if (value instanceof JsonValue.Word word) {
      for (String text : word.text().equals("null") ? List.of("null") : List.of("true", "false")) {
        builder.leaf(place.type, new CallForm.Constant(new JsonValue.Word(text, 0)));
      }
    } else {
      builder.leaf(place.type, CallForm.Scalar.like(value));
    }
  }

  private void addObject(Place place, JsonValue object) {
    if (place.layout == null) {
      place.layout =
          CallLayout.of(place.values.stream().filter(JsonValue.Members.class::isInstance).toList());
    }
    CallLayout layout =
        Stream.of(
                notation.ordered() ? new CallLayout(TopNotation.DISCRIMINATOR, "") : place.layout,
                new CallLayout(place.layout.discriminator(), ""))
            .filter(candidate -> candidate.fits(object))
            .findFirst()
            .orElse(CallLayout.NAMELESS);
    String name = Objects.requireNonNull(layout.nameOf(object));
    Uses uses =
        callees.computeIfAbsent(
            new Callee(layout, name, name.isEmpty() ? place.type : ""), callee -> new Uses());
    uses.types.add(place.type);
    List<JsonValue> arguments = layout.argumentsOf(object);
    if (arguments.isEmpty()) {
      uses.terse += object.get(layout.container()) == null ? 1 : -1;
    }
    uses.keys.add(arguments.stream().map(member -> ((JsonValue.Member) member).key()).toList());
    for (JsonValue argument : arguments) {
      placeOf(((JsonValue.Member) argument).key()).values.addAll(argument.parts());
    }
  }

  /** A type of the lexicon is a key, or else is accepted under the keys that have its values. */
  private void addNames(List<Map.Entry<String, String>> lexicon) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    lexicon.forEach(
        entry ->
            names.computeIfAbsent(entry.getValue(), k -> new ArrayList<>()).add(entry.getKey()));
    List<Place> seen = List.copyOf(places);
    names.forEach(
        (type, meanings) -> {
          Place own =
              seen.stream()
                  .filter(place -> Grammar.looseName(place.type).equals(Grammar.looseName(type)))
                  .findFirst()
                  .orElseGet(() -> place(type));
          List<JsonValue> values = notation.readAll(meanings);
          Set<String> texts = values.stream().map(JsonValue::canonical).collect(Collectors.toSet());
          seen.stream()
              .filter(place -> place.values.stream().anyMatch(v -> texts.contains(v.canonical())))
              .forEach(place -> builder.subtype(place.type, own.type));
          own.values.addAll(values);
        });
  }

  private void addCall(Callee callee, Uses uses) {
    String first = uses.types.iterator().next();
    String type = uses.types.size() == 1 ? first : builder.type(callee.name);
    uses.types.forEach(place -> builder.subtype(place, type));
    String arguments = builder.type((callee.name.isEmpty() ? first : callee.name) + "_arguments");
    List<String> keys = KeyOrder.of(uses.keys);
    keys.forEach(key -> builder.subtype(arguments, builder.argument(key, placeOf(key).type)));
    int terse =
        uses.terse != 0 ? uses.terse : callees.values().stream().mapToInt(all -> all.terse).sum();
    builder.call(
        type, new CallForm.Call(callee.layout, callee.name, keys, List.of(), terse > 0), arguments);
  }
}
