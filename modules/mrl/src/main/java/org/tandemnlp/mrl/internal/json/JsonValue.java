package org.tandemnlp.mrl.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Term;

/**
 * A JSON value, or a part of one. Two mean the same if their {@link #canonical} texts are equal.
 */
public sealed interface JsonValue {
  /** Where it starts in the text that it was read from, in UTF-16 units; otherwise zero. */
  int offset();

  /** An object. Each of its members is a {@link Member} or a {@link Hole}. */
  record Members(List<JsonValue> members, int offset) implements JsonValue {}

  /** A key with its value. */
  record Member(String key, JsonValue value, int offset) implements JsonValue {}

  /** An array. */
  record Items(List<JsonValue> items, int offset) implements JsonValue {}

  /** A string, without its quotes and escapes. */
  record Text(String content, int offset) implements JsonValue {}

  /** A number, as it is written. */
  record Numeral(String text, int offset) implements JsonValue {
    public BigDecimal value() {
      return new BigDecimal(text);
    }

    public boolean isWhole() {
      return value().stripTrailingZeros().scale() <= 0;
    }
  }

  /** One of {@code true}, {@code false} and {@code null}. */
  record Word(String text, int offset) implements JsonValue {}

  /** The place of a rule's argument. */
  record Hole(Term.Hole hole, int offset) implements JsonValue {}

  static JsonValue text(String content) {
    return new Text(content, 0);
  }

  static JsonValue array(List<JsonValue> items) {
    return new Items(items, 0);
  }

  static JsonValue object(Map<String, JsonValue> fields) {
    List<JsonValue> members = new ArrayList<>();
    fields.forEach((key, value) -> members.add(new Member(key, value, 0)));
    return new Members(members, 0);
  }

  static String quote(String content) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(content)) + '"';
  }

  /** The members of an object, the items of an array, or the value of a member. */
  default List<JsonValue> parts() {
    if (this instanceof Members object) {
      return object.members();
    }
    if (this instanceof Items array) {
      return array.items();
    }
    return this instanceof Member member ? List.of(member.value()) : List.of();
  }

  /** A new map of an object's members, in their order. Any other value has none. */
  default Map<String, JsonValue> fields() {
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    for (JsonValue part : parts()) {
      if (part instanceof Member member) {
        fields.putIfAbsent(member.key(), member.value());
      }
    }
    return fields;
  }

  default @Nullable JsonValue get(String key) {
    for (JsonValue part : parts()) {
      if (part instanceof Member member && member.key().equals(key)) {
        return member.value();
      }
    }
    return null;
  }

  /** The string under a key, if there is one. */
  default @Nullable String textAt(String key) {
    return get(key) instanceof Text text ? text.content() : null;
  }

  /** A new map of the members of the object under a key. */
  default Map<String, JsonValue> fieldsAt(String key) {
    return get(key) instanceof Members object ? object.fields() : new LinkedHashMap<>();
  }

  /** The items of the array under a key, if there is one. */
  default List<JsonValue> itemsAt(String key) {
    return get(key) instanceof Items array ? array.items() : List.of();
  }

  /** On one line, with or without a space after each comma and colon. */
  default String write(boolean spaced) {
    String space = spaced ? " " : "";
    if (this instanceof Member member) {
      return quote(member.key()) + ":" + space + member.value().write(spaced);
    }
    if (this instanceof Members || this instanceof Items) {
      StringJoiner text = new StringJoiner("," + space);
      parts().forEach(part -> text.add(part.write(spaced)));
      return this instanceof Members ? "{" + text + "}" : "[" + text + "]";
    }
    if (this instanceof Text text) {
      return quote(text.content());
    }
    if (this instanceof Hole hole) {
      return hole.hole().toString();
    }
    return this instanceof Numeral number ? number.text() : ((Word) this).text();
  }

  /** A text in which the order of keys and the spelling of numbers do not count. */
  default String canonical() {
    if (this instanceof Member member) {
      return quote(member.key()) + ":" + member.value().canonical();
    }
    Stream<String> parts = parts().stream().map(JsonValue::canonical);
    if (this instanceof Members) {
      return parts.sorted().collect(Collectors.joining(",", "{", "}"));
    }
    if (this instanceof Items) {
      return parts.collect(Collectors.joining(",", "[", "]"));
    }
    return this instanceof Numeral number
        ? number.value().stripTrailingZeros().toString()
        : write(false);
  }
}
