package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.json.JsonValue;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/** What a production of a language of calls stands for. */
public sealed interface CallForm extends Production.Definition {
  /**
   * What the learner sees of it.
   *
   * @param slot the place of its parts, or null in a production that has none
   */
  List<Element> elements(@Nullable Slot slot);

  static CallForm of(Production production) {
    return (CallForm) production.definition();
  }

  private static List<Element> enclosed(
      String head, String open, @Nullable Slot slot, String close) {
    List<Element> elements = new ArrayList<>();
    if (!head.isEmpty()) {
      elements.add(new Keyword(head));
    }
    elements.add(new Keyword(open));
    if (slot != null) {
      elements.add(slot);
    }
    elements.add(new Keyword(close));
    return elements;
  }

  /**
   * An object.
   *
   * @param keys those of its arguments, in the order in which they are written
   * @param terse whether the layout's container is left out when there are no arguments
   */
  record Call(
      CallLayout layout, String name, List<String> keys, List<String> required, boolean terse)
      implements CallForm {
    @Override
    public List<Element> elements(@Nullable Slot slot) {
      return enclosed(name, "{", slot, "}");
    }

    public JsonValue write(List<JsonValue> arguments) {
      List<JsonValue> members = new ArrayList<>();
      if (!layout.discriminator().isEmpty()) {
        members.add(new JsonValue.Member(layout.discriminator(), JsonValue.text(name), 0));
      }
      if (layout.container().isEmpty()) {
        members.addAll(arguments);
      } else if (!terse || !arguments.isEmpty()) {
        members.add(
            new JsonValue.Member(layout.container(), new JsonValue.Members(arguments, 0), 0));
      }
      return new JsonValue.Members(members, 0);
    }
  }

  /** A key with its value. */
  record Argument(String key) implements CallForm {
    @Override
    public List<Element> elements(@Nullable Slot slot) {
      return enclosed(key, "(", slot, ")");
    }
  }

  /** An array. */
  record Array() implements CallForm {
    @Override
    public List<Element> elements(@Nullable Slot slot) {
      return enclosed("", "[", slot, "]");
    }
  }

  /** One fixed value. */
  record Constant(JsonValue value) implements CallForm {
    @Override
    public List<Element> elements(@Nullable Slot slot) {
      return List.of(
          new Keyword(
              value instanceof JsonValue.Text text && !text.content().isBlank()
                  ? text.content()
                  : value.write(false)));
    }
  }

  /**
   * Any string, or any number, that a schema allows.
   *
   * @param schema has one {@code type}, and no references
   */
  record Scalar(JsonValue schema) implements CallForm {
    static Scalar like(JsonValue value) {
      String type = value instanceof JsonValue.Text ? "string" : "number";
      return new Scalar(JsonValue.object(Map.of("type", JsonValue.text(type))));
    }

    boolean isString() {
      return "string".equals(schema.textAt("type"));
    }

    @Override
    public List<Element> elements(@Nullable Slot slot) {
      return List.of(new TokenClass(isString() ? PlainLexer.DOUBLE_QUOTED : PlainLexer.NUMBER));
    }
  }
}
