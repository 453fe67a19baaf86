package org.tandemnlp.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The rows of JSON Lines, or of a JSON array. A nested value becomes a cell that holds its JSON
 * text.
 */
final class JsonRows {
  private static final JsonFactory JSON = new JsonFactory();

  private final Lines lines;
  private @Nullable String first;
  private long number;
  private String advice = "Write one complete object on each line.";

  /** By its key, each name in the first object, and whether its value is a string. */
  private final Map<String, Map.Entry<String, Boolean>> fields = new LinkedHashMap<>();

  JsonRows(Lines lines, @Nullable String first) {
    this.lines = lines;
    this.first = first;
  }

  /** The next record of an array. */
  @Nullable Row next(JsonArray array) {
    String element = array.next();
    advice = "Write each record as one object, with commas between them.";
    return element == null ? null : row(element, array.number());
  }

  private Row row(String object, long line) {
    number = line;
    return new Row(lines.name(), line, cells(object));
  }

  @Nullable Row next() {
    String line = first == null ? lines.next() : first;
    first = null;
    for (; line != null; line = lines.next()) {
      String text = Typography.trim(line);
      if (!text.isEmpty()) {
        return row(text, lines.number());
      }
    }
    return null;
  }

  /** An object with those of the cells that the first object has, which must have been read. */
  String line(Map<String, String> cellsByKey) {
    StringJoiner line = new StringJoiner(", ", "{", "}");
    fields.forEach(
        (key, field) -> {
          String cell = cellsByKey.get(key);
          if (cell != null) {
            boolean bare = !field.getValue() && isJson(cell);
            line.add(quoted(field.getKey()) + ": " + (bare ? cell : quoted(cell)));
          }
        });
    return line.toString();
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** Whether a cell would be read back as it is without quotes. */
  private static boolean isJson(String cell) {
    try (JsonParser parser = JSON.createParser(cell)) {
      return !cell.isEmpty() && value(parser, cell).equals(cell);
    } catch (IOException e) {
      return false;
    }
  }

  private Map<String, String> cells(String line) {
    try (JsonParser parser = JSON.createParser(line)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw malformed("is not a JSON object");
      }
      Map<String, String> cells = new HashMap<>();
      boolean isFirst = fields.isEmpty();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        if (cells.put(Row.key(name), value(parser, line)) != null) {
          throw new BadRowException(
              lines.name(), number, "has two fields \"" + name + "\". Rename one.");
        }
        if (isFirst) {
          fields.put(
              Row.key(name), Map.entry(name, parser.currentToken() == JsonToken.VALUE_STRING));
        }
      }
      if (parser.nextToken() != null) {
        throw malformed("holds more than one JSON value");
      }
      return cells;
    } catch (StreamConstraintsException e) {
      throw malformed("has a number, a name or nesting past the limits for JSON");
    } catch (JsonProcessingException e) {
      // After the fault, Jackson's message may go on to its own settings and sources.
      String cause =
          e.getOriginalMessage().split(" \\((start marker|for \\w+ starting)|: enable|\\R", 2)[0];
      int offset = (int) Math.max(0, Math.min(e.getLocation().getCharOffset(), line.length()));
      throw malformed(
          "is not valid JSON at column " + (line.codePointCount(0, offset) + 1) + ": " + cause);
    } catch (IOException e) {
      throw malformed("is not valid JSON");
    }
  }

  private static String value(JsonParser parser, String line) throws IOException {
    JsonToken token = parser.nextToken();
    if (token.isStructStart()) {
      int begin = (int) parser.currentTokenLocation().getCharOffset();
      parser.skipChildren();
      return line.substring(begin, (int) parser.currentLocation().getCharOffset());
    }
    return token == JsonToken.VALUE_NULL ? "" : Typography.trim(parser.getText());
  }

  private BadRowException malformed(String cause) {
    return new BadRowException(lines.name(), number, cause + ". " + advice);
  }
}
