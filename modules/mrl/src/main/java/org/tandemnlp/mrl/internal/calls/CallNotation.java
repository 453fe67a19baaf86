package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** How calls are written. */
public sealed interface CallNotation permits CallNotation.Json, TopNotation {
  /**
   * Reads a meaning or a part of one.
   *
   * @throws RejectedException with the column and the cause, if the text is not well formed
   */
  JsonValue read(String text, boolean holes);

  String write(JsonValue value);

  /** Whether the optional spaces are written. */
  boolean spaced();

  /** Whether the arguments of a call are a sequence, in which a key may come again. */
  boolean ordered();

  /** Whether a string or a number can be written. */
  boolean canHold(JsonValue scalar);

  /** The notation that most of the meanings are in, or try to be in. */
  static Optional<CallNotation> of(List<String> meanings) {
    if (most(meanings, TopNotation.START.asPredicate())) {
      return Optional.of(new TopNotation(most(meanings, meaning -> meaning.endsWith(" ]"))));
    }
    return most(meanings, Json::resembles)
        ? Optional.of(new Json(!most(meanings, Json.COMPACT.asPredicate())))
        : Optional.empty();
  }

  private static boolean most(List<String> meanings, Predicate<String> test) {
    return 2 * meanings.stream().filter(test).count() > meanings.size();
  }

  /** The meanings that are well formed. Whoever parses the others learns why they are not. */
  default List<JsonValue> readAll(List<String> meanings) {
    List<JsonValue> values = new ArrayList<>();
    for (String meaning : meanings) {
      try {
        values.add(read(meaning, false));
      } catch (RejectedException e) {
        // The caller meets the same rejection later, and knows the line.
      }
    }
    values.removeIf(JsonValue.Member.class::isInstance);
    return values;
  }

  /** JSON. */
  record Json(boolean spaced) implements CallNotation {
    /** It takes Python's quotes too, so that they are refused for what they are. */
    private static final Pattern START = Pattern.compile("[\\[\\s]*\\{\\s*([\"'])[^\"']*\\1\\s*:");

    private static final Pattern COMPACT = Pattern.compile("^[^:]*\":\\S");

    private static boolean resembles(String meaning) {
      return START.matcher(meaning).lookingAt()
          || ((meaning.startsWith("[") || meaning.startsWith("{"))
              && !new Json(true).readAll(List.of(meaning)).isEmpty());
    }

    @Override
    public JsonValue read(String text, boolean holes) {
      return JsonReader.read(text, holes);
    }

    @Override
    public String write(JsonValue value) {
      return value.write(spaced);
    }

    @Override
    public boolean ordered() {
      return false;
    }

    @Override
    public boolean canHold(JsonValue scalar) {
      return true;
    }
  }
}
