package org.tandemnlp.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The rows of JSON Lines, or of a JSON array. A nested value becomes a cell that holds its JSON
 * text.
 */
final class JsonRows {
  private static final JsonFactory JSON = new JsonFactory();

  private final PendingLines lines;
  private final List<String> required;
  private long number;
  private String advice = "Write one complete object on each line.";

  /** Those of the last object, which the next most likely shares. */
  private Columns latest = new Columns(List.of());

  /** Those of the first object, and which of its values are strings. */
  private Columns first = latest;

  private final BitSet strings = new BitSet();

  JsonRows(PendingLines lines, List<String> required) {
    this.lines = lines;
    this.required = required;
  }

  /** The next record of an array. */
  @Nullable Row next(JsonArray array) {
    String element = array.next();
    advice = "Write each record as one object, with commas between them.";
    number = array.number();
    return element == null ? null : row(element);
  }

  @Nullable Row next() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = Typography.trim(line);
      if (!text.isEmpty() && !Fences.isFence(text)) {
        number = lines.number();
        return row(text);
      }
    }
    return null;
  }

  /** An object with those of the cells that the first object has, which must have been read. */
  String line(Map<String, String> cells) {
    StringJoiner line = new StringJoiner(", ", "{", "}");
    @Nullable String[] arranged = first.arrange(cells);
    for (int i = 0; i < arranged.length; i++) {
      String cell = arranged[i];
      if (cell != null) {
        boolean bare = !strings.get(i) && isJson(cell);
        line.add(quoted(first.names().get(i)) + ": " + (bare ? cell : quoted(cell)));
      }
    }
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

  private Row row(String line) {
    try (JsonParser parser = JSON.createParser(line)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw malformed("is not a JSON object");
      }
      List<String> names = new ArrayList<>();
      List<String> cells = new ArrayList<>();
      boolean isFirst = first.names().isEmpty();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        cells.add(value(parser, line));
        if (isFirst) {
          strings.set(names.size(), parser.currentToken() == JsonToken.VALUE_STRING);
        }
        names.add(name);
      }
      if (parser.nextToken() != null) {
        throw malformed("holds more than one JSON value");
      }
      latest = names.equals(latest.names()) ? latest : new Columns(names);
      first = isFirst ? latest : first;
      for (String column : required) {
        if (latest.isAmbiguous(column)) {
          throw new BadRowException(
              lines.name(), number, "has two fields \"" + column + "\". Rename one.");
        }
      }
      return new Row(lines.name(), number, latest, cells);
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
