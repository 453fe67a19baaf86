package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;
import org.tandemnlp.mrl.internal.grammar.UnorderedOperators;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** Collects the types and productions of a language of calls. Adding one twice does no harm. */
public final class CallGrammarBuilder {
  private record Alternative(String type, CallForm form, @Nullable Slot slot) {}

  private final CallNotation notation;
  private final Collection<String> unordered;
  private final GrammarBuilder types = new GrammarBuilder();
  private final Set<Alternative> alternatives = new LinkedHashSet<>();
  private final Map<List<String>, String> arguments = new HashMap<>();

  /** The unordered operators are keys that hold arrays, or the intents of TOP. */
  public CallGrammarBuilder(CallNotation notation, Collection<String> unordered) {
    this.notation = notation;
    this.unordered = unordered;
  }

  /** Makes up a type, whose name is like the one given and can stand in a hole. */
  public String type(String name) {
    return types.fresh(name.isEmpty() ? "value" : name.replaceAll("[\\s<>/]", "_"));
  }

  public void subtype(String type, String subtype) {
    types.subtype(type, subtype);
  }

  /** Adds a call with no arguments and, unless it can have none, with a list of them. */
  public void call(String type, CallForm.Call call, String argumentType) {
    if (!call.keys().isEmpty()) {
      boolean anyOrder = !notation.ordered() || unordered.contains(call.name());
      alternatives.add(new Alternative(type, call, list(argumentType, anyOrder)));
    }
    leaf(type, call);
  }

  /** The type of a key with a value of some type. Every call that takes the two shares it. */
  public String argument(String key, String valueType) {
    return arguments.computeIfAbsent(
        List.of(key, valueType),
        pair -> {
          String type = type(key + "_argument");
          alternatives.add(new Alternative(type, new CallForm.Argument(key), Slot.of(valueType)));
          return type;
        });
  }

  /** Adds the arrays of one item or more that stand under a key. */
  public void array(String type, String key, String itemType) {
    alternatives.add(
        new Alternative(type, new CallForm.Array(), list(itemType, unordered.contains(key))));
  }

  /** Adds a production that has no slot. */
  public void leaf(String type, CallForm form) {
    alternatives.add(new Alternative(type, form, null));
  }

  private static Slot list(String type, boolean unordered) {
    return new Slot(type, true, 1, List.of(","), unordered);
  }

  static Production production(int id, String type, CallForm form, @Nullable Slot slot) {
    List<Element> elements = form.elements(slot);
    return new Production(id, type, elements, false, Production.operatorsOf(elements), form);
  }

  /** The source names the grammar in messages. */
  public CallLanguage build(String start, @Nullable JsonValue schema, Object source) {
    List<Production> productions = new ArrayList<>();
    for (Alternative each : alternatives) {
      productions.add(production(productions.size(), each.type, each.form, each.slot));
    }
    Grammar grammar = types.build(start).with(productions);
    UnorderedOperators.requireKnown(grammar, unordered, source);
    return new CallLanguage(grammar, notation, schema);
  }
}
