package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarLanguage;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonSchema;
import org.tandemnlp.mrl.internal.json.JsonValue;
import org.tandemnlp.mrl.internal.lexer.Lexeme;

/**
 * A language of calls with named arguments.
 *
 * <p>Its productions allow a little too much, since no context-free grammar of a fair size can keep
 * a key from coming twice, or honor all of a schema. {@link #canWrite} checks the rest.
 */
public final class CallLanguage implements GrammarLanguage {

  private final Grammar grammar;
  private final CallNotation notation;
  private final @Nullable JsonValue givenSchema;
  private final JsonSchema schema;
  private final JsonSchema partialSchema;
  private final Map<String, List<Production>> byWantedType = new ConcurrentHashMap<>();

  CallLanguage(Grammar grammar, CallNotation notation, @Nullable JsonValue schema) {
    this.grammar = grammar;
    this.notation = notation;
    givenSchema = schema;
    this.schema = new JsonSchema(schema == null ? JsonValue.object(Map.of()) : schema);
    partialSchema = this.schema.forPartialValues();
  }

  @Override
  public Grammar grammar() {
    return grammar;
  }

  public CallNotation notation() {
    return notation;
  }

  /** The schema that binds it, unless it was inferred. */
  public @Nullable JsonValue schema() {
    return givenSchema;
  }

  /** The productions that may stand where a type is wanted, with the literals last. */
  public List<Production> productionsOf(String wanted) {
    return byWantedType.computeIfAbsent(
        wanted,
        type ->
            productions().stream()
                .filter(production -> accepts(type, production.type()))
                .sorted(Comparator.comparing(Production::isLiteral))
                .toList());
  }

  @Override
  public boolean admits(Production literal, String text) {
    if (!(CallForm.of(literal) instanceof CallForm.Scalar scalar)
        || !(scalar.isString()
            ? text.startsWith("\"")
            : JsonReader.NUMERAL.matcher(text).matches())) {
      return false;
    }
    try {
      return fault(scalar, JsonReader.read(text, false)).isEmpty();
    } catch (RejectedException e) {
      return false;
    }
  }

  /** Why a value is not one of a class, if it is not. */
  Optional<String> fault(CallForm.Scalar scalar, JsonValue value) {
    return notation.canHold(value)
        ? schema.check(value, scalar.schema()).map(JsonSchema.Violation::cause)
        : Optional.of("the notation cannot hold " + JsonSchema.show(value));
  }

  @Override
  public Optional<Term.Literal> literalOf(Production literal, String content) {
    boolean string = CallForm.of(literal) instanceof CallForm.Scalar scalar && scalar.isString();
    String text = string ? JsonValue.quote(content) : content;
    return admits(literal, text) ? Optional.of(new Term.Literal(literal, text)) : Optional.empty();
  }

  @Override
  public String contentOf(Term.Literal literal) {
    return valueOf(literal, false) instanceof JsonValue.Text text ? text.content() : literal.text();
  }

  @Override
  public Term parse(String text, String type) {
    return read(text, type, false);
  }

  @Override
  public Term parseFragment(String text, String type) {
    return read(text, type, true);
  }

  private Term read(String text, String type, boolean holes) {
    String wanted = grammar.require(type);
    JsonValue value = notation.read(text, holes);
    Term term = new TermReader(this, text).whole(value, wanted);
    Optional<JsonSchema.Violation> violation = violation(term);
    if (violation.isPresent()) {
      // Only the value that was read knows its columns.
      JsonSchema.Violation placed = schemaFor(term).check(value).orElse(violation.get());
      throw Lexeme.rejection(text, placed.value().offset(), placed.cause());
    }
    return term;
  }

  @Override
  public boolean canWrite(Term term) {
    for (Term part : term.nodes()) {
      if (part instanceof Term.Literal literal && !admits(literal.production(), literal.text())) {
        return false;
      }
      List<String> keys =
          notation.ordered() || part.children().size() < 2 ? List.of() : keysIn(part);
      if (Set.copyOf(keys).size() < keys.size()) {
        return false;
      }
    }
    return violation(term).isEmpty();
  }

  private Optional<JsonSchema.Violation> violation(Term term) {
    return isBound(term) ? schemaFor(term).check(valueOf(term, false)) : Optional.empty();
  }

  /** A schema speaks only of whole meanings. */
  private boolean isBound(Term term) {
    return givenSchema != null
        && accepts(start(), term.type())
        && term.nodes().stream().noneMatch(Term.Hole.class::isInstance);
  }

  private JsonSchema schemaFor(Term term) {
    return missing(term).isEmpty() ? schema : partialSchema;
  }

  @Override
  public List<String> missing(Term term) {
    List<String> missing = new ArrayList<>();
    findMissing(term, "", missing);
    // Another branch of the schema, with the same productions, may ask for less.
    return missing.isEmpty() || (isBound(term) && schema.check(valueOf(term, false)).isEmpty())
        ? List.of()
        : missing.stream().distinct().toList();
  }

  private static void findMissing(Term term, String outerPath, List<String> missing) {
    if (!(term instanceof Term.Node node)) {
      return;
    }
    CallForm form = CallForm.of(node.production());
    String path = form instanceof CallForm.Argument key ? outerPath + key.key() + "." : outerPath;
    if (form instanceof CallForm.Call call) {
      path = call.name().isEmpty() ? path : call.name() + ".";
      for (String key : call.required()) {
        if (!keysIn(node).contains(key)) {
          missing.add(path + key);
        }
      }
    }
    for (Term child : node.children()) {
      findMissing(child, path, missing);
    }
  }

  private static List<String> keysIn(Term term) {
    return term.children().stream().flatMap(child -> keyOf(child).stream()).toList();
  }

  private static Optional<String> keyOf(Term term) {
    return term instanceof Term.Node node
            && CallForm.of(node.production()) instanceof CallForm.Argument argument
        ? Optional.of(argument.key())
        : Optional.empty();
  }

  @Override
  public String print(Term term) {
    return notation.write(valueOf(term, false));
  }

  @Override
  public MeaningTree treeOf(Term term) {
    return CallTrees.of(term, notation);
  }

  @Override
  public String canonical(Term term) {
    JsonValue value = valueOf(term, true);
    return notation.ordered() ? Typography.singleSpaced(notation.write(value)) : value.canonical();
  }

  /** To compare, holes lose their types and all that is unordered is sorted. */
  private JsonValue valueOf(Term term, boolean toCompare) {
    if (term instanceof Term.Hole hole) {
      return new JsonValue.Hole(toCompare ? new Term.Hole(hole.index(), "") : hole, 0);
    }
    if (term instanceof Term.Literal literal) {
      return JsonReader.read(literal.text(), false);
    }
    Term.Node node = (Term.Node) term;
    CallForm form = CallForm.of(node.production());
    List<JsonValue> parts = new ArrayList<>();
    node.children().forEach(child -> parts.add(valueOf(child, toCompare)));
    if (toCompare && parts.size() > 1 && node.slot(0).unordered()) {
      parts.sort(Comparator.comparing(JsonValue::canonical));
    }
    if (form instanceof CallForm.Call call) {
      if (!notation.ordered() && parts.stream().allMatch(JsonValue.Member.class::isInstance)) {
        parts.sort(Comparator.comparing(p -> call.keys().indexOf(((JsonValue.Member) p).key())));
      }
      return call.write(parts);
    }
    if (form instanceof CallForm.Argument argument) {
      return new JsonValue.Member(argument.key(), parts.get(0), 0);
    }
    return form instanceof CallForm.Constant constant ? constant.value() : JsonValue.array(parts);
  }

  @Override
  public byte[] encode() {
    return CallCodec.encode(this);
  }
}
