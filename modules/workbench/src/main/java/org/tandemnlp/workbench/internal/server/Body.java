package org.tandemnlp.workbench.internal.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.io.internal.InputException;

/** The JSON object of a request. Whatever is wrong with it is a {@link Refusal}. */
final class Body {
  static final int MOST_BYTES = 1 << 20;
  static final int MOST_ITEMS = 1_000;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private final JsonNode object;

  /** A field that is not among the known ones is refused, since it is most likely misspelt. */
  Body(Context context, String... known) {
    object = read(context);
    String fields = String.join(", ", known);
    if (!object.isObject()) {
      throw new Refusal(
          400, "The body is not a JSON object. Send one; its fields are " + fields + ".");
    }
    object
        .fieldNames()
        .forEachRemaining(
            name -> {
              if (!List.of(known).contains(name)) {
                throw new Refusal(
                    400, "There is no field \"" + name + "\". The fields are " + fields + ".");
              }
            });
  }

  private static JsonNode read(Context context) {
    byte[] bytes = Buffering.body(context);
    if (bytes == null) {
      throw new Refusal(
          413, "The body is over the limit of " + MOST_BYTES + " bytes. Send less at once.");
    }
    try {
      return MAPPER.readTree(bytes);
    } catch (JsonProcessingException e) {
      String place =
          e.getLocation() == null
              ? ""
              : " at line "
                  + e.getLocation().getLineNr()
                  + ", column "
                  + e.getLocation().getColumnNr();
      // The rest names the parser's own classes and settings.
      String cause =
          e.getOriginalMessage()
              .replaceFirst("(?s)(?:: enable| \\((?:start marker|bound as|for |[^)]*`)).*", "");
      throw new Refusal(400, "The body is not valid JSON" + place + ": " + cause + ".");
    } catch (IOException e) {
      throw new Refusal(400, "The body is not text. Send it in UTF-8.");
    }
  }

  boolean has(String field) {
    return object.hasNonNull(field);
  }

  String text(String field) {
    if (!object.path(field).isTextual()) {
      throw wrong(field, "a string");
    }
    return object.path(field).textValue();
  }

  /** The string of one field, or else the strings of the other. */
  List<String> texts(String one, String many) {
    if (has(one) == has(many)) {
      throw new Refusal(400, "Give either \"" + one + "\" or \"" + many + "\".");
    }
    return has(one) ? List.of(text(one)) : texts(many);
  }

  List<String> texts(String many) {
    JsonNode array = object.path(many);
    if (!array.isArray() || !array.valueStream().allMatch(JsonNode::isTextual)) {
      throw wrong(many, "an array of strings");
    }
    if (array.size() > MOST_ITEMS) {
      throw new Refusal(
          413,
          "There are "
              + array.size()
              + " "
              + many
              + ", and the limit is "
              + MOST_ITEMS
              + ". Send fewer at once.");
    }
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.textValue()));
    return texts;
  }

  /** One of the page's records, or an array of them. */
  <T> T value(String field, Class<T> type) {
    try {
      if (has(field) && object.path(field).valueStream().noneMatch(JsonNode::isNull)) {
        return MAPPER.treeToValue(object.path(field), type);
      }
      throw wrong(field, "given");
    } catch (JsonProcessingException e) {
      throw wrong(field, "as the page sends it");
    }
  }

  @Nullable LocalDateTime time(String field) {
    try {
      return has(field) ? Now.parse(text(field)) : null;
    } catch (InputException e) {
      throw wrong(field, "a local time, such as 2027-03-03T08:00:00");
    }
  }

  boolean flag(String field) {
    if (has(field) && !object.path(field).isBoolean()) {
      throw wrong(field, "true or false");
    }
    return object.path(field).booleanValue();
  }

  /** From 1, which is also the default. */
  int count(String field, int most) {
    JsonNode value = object.path(field);
    if (has(field) && !(value.canConvertToExactIntegral() && isWithin(value, 1, most))) {
      throw wrong(field, "a whole number from 1 to " + most);
    }
    return value.asInt(1);
  }

  /** From 0, which is also the default, to 1. */
  double share(String field) {
    if (has(field) && !isWithin(object.path(field), 0, 1)) {
      throw wrong(field, "a number from 0 to 1");
    }
    return object.path(field).doubleValue();
  }

  private static boolean isWithin(JsonNode value, int least, int most) {
    return value.isNumber() && value.doubleValue() >= least && value.doubleValue() <= most;
  }

  private static Refusal wrong(String field, String wanted) {
    return new Refusal(400, "\"" + field + "\" must be " + wanted + ".");
  }
}
