package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.mrl.internal.json.JsonValue;

/**
 * Reads YAML 1.2 as JSON values, whose offsets are their lines. Every scalar is text, so an intent
 * may be called "no", and no tag makes an object.
 */
final class Yaml {
  /** Only metadata lies deeper, and aliases could make it endless. */
  private static final int DEEPEST = 4;

  private Yaml() {}

  /** The items under a key at the top, from all the documents of a text. */
  static List<JsonValue> items(String key, String text, String name) {
    // A no-break space that indents a line, or follows a sign, was pasted from a page.
    StringBuilder indented = new StringBuilder(text);
    for (int i = 0, indent = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i == indent && (c == ' ' || c == '\u00A0')) {
        indented.setCharAt(indent++, ' ');
      } else if (c == '\u00A0' && (text.charAt(i - 1) == ':' || text.charAt(i - 1) == '-')) {
        indented.setCharAt(i, ' ');
      } else if (c == '\n') {
        indent = i + 1;
      }
    }
    // The parser fails on a surrogate pair at the edge of its buffer, so that holds all the text.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(TextFile.MAX_LENGTH)
            .setBufferSize(text.length() + 1)
            .build();
    List<JsonValue> items = new ArrayList<>();
    try {
      for (Node document : new Compose(settings).composeAllFromString(indented.toString())) {
        for (JsonValue part : value(document, -1).parts()) {
          if (part instanceof JsonValue.Member member && member.key().equals(key)) {
            items.addAll(member.value().parts());
          }
        }
      }
      return items;
    } catch (MarkedYamlEngineException e) {
      throw InputException.at(name, line(e.getProblemMark()), invalid(e.getProblem()));
    } catch (ReaderException e) {
      long line = text.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count() + 1;
      throw InputException.at(
          name, line, "holds U+%04X, which YAML forbids. Remove it.".formatted(e.getCodePoint()));
    } catch (YamlEngineException | NumberFormatException e) {
      throw InputException.in(name, invalid(String.valueOf(e.getMessage())));
    } catch (StackOverflowError e) {
      throw InputException.in(name, "is nested far too deeply. Check its brackets.");
    }
  }

  private static String invalid(String cause) {
    return "is not valid YAML: " + Faults.brief(cause) + ". Check the indentation and the quotes.";
  }

  private static JsonValue value(Node node, int depth) {
    int line = line(node.getStartMark());
    if (node instanceof ScalarNode scalar) {
      boolean block = scalar.getScalarStyle() == ScalarStyle.LITERAL;
      return new JsonValue.Text(scalar.getValue(), block ? line + 1 : line);
    }
    List<JsonValue> parts = new ArrayList<>();
    if (node instanceof MappingNode mapping && depth < DEEPEST) {
      for (NodeTuple entry : mapping.getValue()) {
        if (entry.getKeyNode() instanceof ScalarNode key) {
          parts.add(
              new JsonValue.Member(key.getValue(), value(entry.getValueNode(), depth + 1), line));
        }
      }
      return new JsonValue.Members(parts, line);
    }
    if (node instanceof SequenceNode sequence && depth < DEEPEST) {
      sequence.getValue().forEach(item -> parts.add(value(item, depth + 1)));
    }
    return new JsonValue.Items(parts, line);
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
