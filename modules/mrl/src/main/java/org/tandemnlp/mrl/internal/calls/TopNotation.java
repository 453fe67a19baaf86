package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonValue;
import org.tandemnlp.mrl.internal.lexer.Lexeme;

/**
 * The brackets of task-oriented parsing (Gupta et al. 2018). {@code [IN:PLAY [SL:ARTIST Nina Simone
 * ] ]} is read as {@code {"intent": "IN:PLAY", "SL:ARTIST": "Nina Simone"}}. Only the words of leaf
 * slots count; any others just repeat the sentence.
 */
record TopNotation(boolean spaced) implements CallNotation {
  static final Pattern START = Pattern.compile("(?i)^\\[\\s*IN:");
  static final String DISCRIMINATOR = "intent";

  private static final Pattern LABEL = Pattern.compile("(?i)\\[\\s*((IN|SL):[^\\s\\[\\]]+)");
  private static final Pattern WORDS = Pattern.compile("(?!\\s)[^\\[\\]\\p{Cntrl}]+(?<!\\s)");

  @Override
  public JsonValue read(String text, boolean holes) {
    Cursor cursor = new Cursor(text, holes);
    List<JsonValue> parts = cursor.parts(1);
    if (cursor.at < text.length()) {
      throw Lexeme.rejection(text, cursor.at, "found `]`, which closes nothing");
    }
    // Bare words would swallow the comment after a rule.
    if (holes
        && parts.size() == 1
        && parts.get(0) instanceof JsonValue.Text
        && text.contains(" # ")) {
      throw Lexeme.rejection(text, text.indexOf(" # ") + 1, "found `#`, expected the end");
    }
    return parts.size() == 1 ? parts.get(0) : cursor.content(parts, 0);
  }

  /** One pass over one text. */
  private static final class Cursor {
    private final String text;
    private final boolean holes;
    private int at;

    Cursor(String text, boolean holes) {
      this.text = text.replace('\n', ' ');
      this.holes = holes;
    }

    /** The intents, slots, holes and runs of words up to a closing bracket. */
    List<JsonValue> parts(int depth) {
      List<JsonValue> parts = new ArrayList<>();
      while (at < text.length() && text.charAt(at) != ']') {
        Lexeme hole = hole();
        int start = at;
        if (Character.isWhitespace(text.charAt(at))) {
          at++;
        } else if (hole != null) {
          parts.add(new JsonValue.Hole(Objects.requireNonNull(hole.hole()), start));
          at = hole.end();
        } else if (text.charAt(at) == '[') {
          parts.add(bracket(depth));
        } else {
          while (at < text.length() && "[]".indexOf(text.charAt(at)) < 0 && hole() == null) {
            at++;
          }
          parts.add(new JsonValue.Text(text.substring(start, at).strip(), start));
        }
      }
      return parts;
    }

    private @Nullable Lexeme hole() {
      return holes ? Lexeme.holeAt(text, at) : null;
    }

    private JsonValue bracket(int depth) {
      int start = at;
      Matcher label = LABEL.matcher(text).region(at, text.length());
      if (!label.lookingAt()) {
        throw Lexeme.rejection(text, at, "found `[` with no label, expected `[IN:…` or `[SL:…`");
      }
      if (depth > JsonReader.DEEPEST) {
        throw Lexeme.rejection(
            text, at, "the meaning is nested more than " + JsonReader.DEEPEST + " deep");
      }
      at = label.end();
      List<JsonValue> parts = parts(depth + 1);
      if (at++ == text.length()) {
        throw Lexeme.rejection(text, start, "`[" + label.group(1) + "` is never closed");
      }
      if (label.group(2).equalsIgnoreCase("SL")) {
        return new JsonValue.Member(label.group(1), content(parts, start), start);
      }
      parts.removeIf(JsonValue.Text.class::isInstance);
      refuse(parts, JsonValue.Members.class, "found an intent in an intent, expected a slot");
      parts.add(
          0, new JsonValue.Member(DISCRIMINATOR, new JsonValue.Text(label.group(1), start), start));
      return new JsonValue.Members(parts, start);
    }

    /** What a slot holds: its words, or its intents. */
    JsonValue content(List<JsonValue> parts, int start) {
      refuse(parts, JsonValue.Member.class, "found a slot that is not directly in an intent");
      if (parts.size() > 1) {
        parts.removeIf(JsonValue.Text.class::isInstance);
      }
      return parts.size() == 1 ? parts.get(0) : new JsonValue.Items(parts, start);
    }

    private void refuse(List<JsonValue> parts, Class<?> kind, String cause) {
      for (JsonValue part : parts) {
        if (kind.isInstance(part)) {
          throw Lexeme.rejection(text, part.offset(), cause);
        }
      }
    }
  }

  @Override
  public String write(JsonValue value) {
    if (value instanceof JsonValue.Text text) {
      return text.content();
    }
    if (value instanceof JsonValue.Member slot) {
      return slot.key().equals(DISCRIMINATOR)
          ? write(slot.value())
          : bracket((slot.key() + " " + write(slot.value())).strip());
    }
    String parts = value.parts().stream().map(this::write).collect(Collectors.joining(" "));
    if (value instanceof JsonValue.Members) {
      return bracket(parts);
    }
    return value instanceof JsonValue.Items ? parts : value.write(false);
  }

  private String bracket(String content) {
    return "[" + content + (spaced ? " ]" : "]");
  }

  @Override
  public boolean ordered() {
    return true;
  }

  @Override
  public boolean canHold(JsonValue scalar) {
    return scalar instanceof JsonValue.Text text && WORDS.matcher(text.content()).matches();
  }
}
