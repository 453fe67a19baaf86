package org.tandemnlp.mrl.internal.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.lexer.Lexeme;

/** Reads JSON as RFC 8259 defines it, by recursive descent. */
public final class JsonReader {
  /** Each level of JSON is up to two of a term, which may have 200. */
  public static final int DEEPEST = 100;

  /** The limits keep arithmetic on a number cheap. */
  public static final Pattern NUMERAL =
      Pattern.compile("-?(0|[1-9][0-9]{0,99})(\\.[0-9]{1,100})?([eE][-+]?[0-9]{1,3})?");

  private static final Pattern TOKEN = Pattern.compile("[^\\s,:\\[\\]{}\"]+");
  private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]{4}");
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  /** Makes the exception for a fault at an offset. */
  public interface Complaint {
    InputException at(int offset, String cause);
  }

  private final String text;
  private final boolean holes;
  private final boolean edited;
  private final Complaint complaint;
  private int at;

  private JsonReader(String text, boolean holes, boolean edited, Complaint complaint) {
    this.edited = edited;
    this.text = text;
    this.holes = holes;
    this.complaint = complaint;
  }

  /**
   * Reads a meaning, or one member such as {@code "a": 1}.
   *
   * @throws RejectedException with the column and the cause
   */
  public static JsonValue read(String text, boolean holes) {
    return new JsonReader(text, holes, false, (at, cause) -> Lexeme.rejection(text, at, cause))
        .whole();
  }

  /** Reads the text of a file, which may have the comments and final commas that editors allow. */
  public static JsonValue read(String text, Complaint complaint) {
    return new JsonReader(text, false, true, complaint).whole();
  }

  private JsonValue whole() {
    JsonValue value = value(1);
    if (value instanceof JsonValue.Text key && take(':')) {
      value = new JsonValue.Member(key.content(), value(1), key.offset());
    }
    skipSpace();
    if (at < text.length()) {
      throw unexpected("the end");
    }
    return value;
  }

  private JsonValue value(int depth) {
    JsonValue hole = hole();
    if (hole != null) {
      return hole;
    }
    int start = at;
    if (depth > DEEPEST) {
      throw complaint.at(at, "the JSON is nested more than " + DEEPEST + " deep");
    }
    if (take('{')) {
      Set<String> keys = new HashSet<>();
      return new JsonValue.Members(list('}', () -> member(keys, depth)), start);
    }
    if (take('[')) {
      return new JsonValue.Items(list(']', () -> value(depth + 1)), start);
    }
    if (take('"')) {
      return new JsonValue.Text(string(), start);
    }
    String token = token();
    boolean number = NUMERAL.matcher(token).matches();
    if (!number && !List.of("true", "false", "null").contains(token)) {
      throw unexpected("a JSON value, such as a number or a string in double quotes");
    }
    at += token.length();
    return number ? new JsonValue.Numeral(token, start) : new JsonValue.Word(token, start);
  }

  private List<JsonValue> list(char close, Supplier<JsonValue> item) {
    List<JsonValue> items = new ArrayList<>();
    if (take(close)) {
      return items;
    }
    do {
      if (edited && !items.isEmpty() && take(close)) {
        return items;
      }
      items.add(item.get());
    } while (take(','));
    if (!take(close)) {
      throw unexpected("`,` or `" + close + "`");
    }
    return items;
  }

  private JsonValue member(Set<String> keys, int depth) {
    JsonValue hole = hole();
    if (hole != null) {
      return hole;
    }
    int start = at;
    if (!take('"')) {
      throw unexpected("a key in double quotes");
    }
    String key = string();
    if (!keys.add(key)) {
      throw complaint.at(start, "the key `" + key + "` comes twice");
    }
    if (!take(':')) {
      throw unexpected("`:`");
    }
    return new JsonValue.Member(key, value(depth + 1), start);
  }

  private @Nullable JsonValue hole() {
    skipSpace();
    Lexeme token = holes && at < text.length() ? Lexeme.holeAt(text, at) : null;
    if (token == null) {
      return null;
    }
    at = token.end();
    return new JsonValue.Hole(Objects.requireNonNull(token.hole()), token.start());
  }

  /** Reads on from just after an opening quote. */
  private String string() {
    int start = at - 1;
    StringBuilder content = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '\n') {
      char c = text.charAt(at++);
      if (c == '"') {
        return content.toString();
      }
      if (c < ' ') {
        throw complaint.at(at - 1, "found a control character in a string, expected its escape");
      }
      content.append(c == '\\' ? escape() : c);
    }
    throw complaint.at(start, "found a quote that is never closed, expected \" after the string");
  }

  private char escape() {
    if (text.startsWith("u", at) && HEX.matcher(text).region(at + 1, text.length()).lookingAt()) {
      at += 5;
      return (char) Integer.parseInt(text, at - 4, at, 16);
    }
    int index = at < text.length() ? ESCAPES.indexOf(text.charAt(at)) : -1;
    if (index < 0) {
      throw complaint.at(at - 1, "found a backslash that starts no escape; write it as \\\\");
    }
    at++;
    return ESCAPED.charAt(index);
  }

  private String token() {
    Matcher token = TOKEN.matcher(text).region(at, text.length());
    return token.lookingAt() ? token.group() : text.substring(at, Math.min(at + 1, text.length()));
  }

  private boolean take(char c) {
    skipSpace();
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length()) {
      if (" \t\r\n".indexOf(text.charAt(at)) >= 0 || (edited && text.charAt(at) == '\u00A0')) {
        at++;
      } else if (edited && (text.startsWith("//", at) || text.startsWith("/*", at))) {
        String close = text.startsWith("//", at) ? "\n" : "*/";
        int end = text.indexOf(close, at + 2);
        at = end < 0 ? text.length() : end + close.length();
      } else {
        return;
      }
    }
  }

  private InputException unexpected(String expected) {
    String found = at < text.length() ? "`" + token() + "`" : "the end";
    return complaint.at(at, "found " + found + ", expected " + expected);
  }
}
