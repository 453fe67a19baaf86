package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.json.JsonSchema;
import org.tandemnlp.mrl.internal.json.JsonValue;
import org.tandemnlp.mrl.internal.lexer.Lexeme;

/**
 * Finds the productions for one value, from the top down. Of several that fit, the first wins;
 * where none does, the complaint is that of the one that got furthest.
 */
final class TermReader {
  private final CallLanguage language;
  private final String text;

  /** Without it, the branches of a schema that nest would be tried in every combination. */
  private final IdentityHashMap<JsonValue, Map<String, Optional<Term>>> known =
      new IdentityHashMap<>();

  private int furthest = -1;
  private String cause = "";

  TermReader(CallLanguage language, String text) {
    this.language = language;
    this.text = text;
  }

  Term whole(JsonValue value, String type) {
    return read(value, type).orElseThrow(() -> Lexeme.rejection(text, furthest, cause));
  }

  private Optional<Term> read(JsonValue value, String type) {
    Map<String, Optional<Term>> byType = known.computeIfAbsent(value, key -> new HashMap<>());
    Optional<Term> term = byType.get(type);
    if (term == null) {
      term = value instanceof JsonValue.Hole hole ? hole(hole, type) : choose(value, type);
      byType.put(type, term);
    }
    return term;
  }

  private Optional<Term> hole(JsonValue.Hole hole, String wanted) {
    String type = language.grammar().resolve(hole.hole().type());
    if (type == null) {
      return fail(hole, "the grammar has no type `" + hole.hole().type() + "`");
    }
    return language.accepts(wanted, type)
        ? Optional.of(new Term.Hole(hole.hole().index(), type))
        : fail(hole, "found `" + hole.hole() + "`, expected the type " + wanted);
  }

  private Optional<Term> choose(JsonValue value, String type) {
    List<Production> choices = language.productionsOf(type);
    for (Production production : choices) {
      Optional<Term> term = match(value, production);
      if (term.isPresent()) {
        return term;
      }
    }
    List<String> expected = choices.stream().map(TermReader::describe).distinct().toList();
    JsonValue found = value;
    for (Production production : choices) {
      if (CallForm.of(production) instanceof CallForm.Call call
          && value instanceof JsonValue.Members
          && !call.name().isEmpty()) {
        found = value.get(call.layout().discriminator());
        if (found == null) {
          return fail(value, "the object lacks the key `" + call.layout().discriminator() + "`");
        }
        if (call.name().equals(call.layout().nameOf(value))) {
          return Optional.empty();
        }
      }
    }
    return fail(found, "found " + show(found) + ", expected " + Lexeme.either(expected));
  }

  private Optional<Term> match(JsonValue value, Production production) {
    CallForm form = CallForm.of(production);
    if (form instanceof CallForm.Constant constant) {
      return constant.value().canonical().equals(value.canonical())
          ? Optional.of(new Term.Node(production, List.of()))
          : Optional.empty();
    }
    if (form instanceof CallForm.Scalar scalar) {
      if (!(scalar.isString()
          ? value instanceof JsonValue.Text
          : value instanceof JsonValue.Numeral)) {
        return Optional.empty();
      }
      Optional<String> fault = language.fault(scalar, value);
      return fault.isPresent()
          ? fail(value, fault.get())
          : Optional.of(new Term.Literal(production, value.write(false)));
    }
    if (form instanceof CallForm.Call call) {
      return value instanceof JsonValue.Members && call.name().equals(call.layout().nameOf(value))
          ? call(value, production, call)
          : Optional.empty();
    }
    boolean fits =
        form instanceof CallForm.Argument argument
            ? value instanceof JsonValue.Member member && member.key().equals(argument.key())
            : value instanceof JsonValue.Items;
    return fits ? node(production, value.parts()) : Optional.empty();
  }

  private Optional<Term> call(JsonValue object, Production production, CallForm.Call call) {
    JsonValue stray = call.layout().stray(object);
    if (stray != null) {
      String container = call.layout().container();
      return fail(stray, "found " + show(stray) + ", expected an object under `" + container + "`");
    }
    List<JsonValue> arguments = call.layout().argumentsOf(object);
    for (JsonValue argument : arguments) {
      if (argument instanceof JsonValue.Member member && !call.keys().contains(member.key())) {
        List<String> keys = call.keys().stream().map(key -> "`" + key + "`").toList();
        return fail(
            member,
            "%s has no argument `%s`; it takes %s"
                .formatted(describe(production), member.key(), Lexeme.either(keys)));
      }
    }
    return node(production, arguments);
  }

  private Optional<Term> node(Production production, List<JsonValue> parts) {
    if (production.slots().isEmpty() != parts.isEmpty()) {
      return Optional.empty();
    }
    List<Term> children = new ArrayList<>();
    for (JsonValue part : parts) {
      Optional<Term> child = read(part, production.slots().get(0).type());
      if (child.isEmpty()) {
        return child;
      }
      children.add(child.get());
    }
    return Optional.of(new Term.Node(production, children));
  }

  private Optional<Term> fail(JsonValue where, String why) {
    if (where.offset() > furthest) {
      furthest = where.offset();
      cause = why;
    }
    return Optional.empty();
  }

  private static String show(JsonValue value) {
    if (value instanceof JsonValue.Items && value.parts().isEmpty()) {
      return "an empty list";
    }
    return value instanceof JsonValue.Member member
        ? "the key `" + member.key() + "`"
        : JsonSchema.show(value);
  }

  private static String describe(Production production) {
    CallForm form = CallForm.of(production);
    if (form instanceof CallForm.Call call) {
      return call.name().isEmpty() ? "an object" : "`" + call.name() + "`";
    }
    if (form instanceof CallForm.Argument argument) {
      return "the key `" + argument.key() + "`";
    }
    if (form instanceof CallForm.Scalar scalar) {
      return scalar.isString() ? "a string" : "a number";
    }
    if (form instanceof CallForm.Constant constant) {
      return JsonSchema.show(constant.value());
    }
    return production.slots().isEmpty() ? "`[]`" : "an array with items";
  }
}
