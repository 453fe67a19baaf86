package org.tandemnlp.mrl.internal.schema;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.calls.CallGrammarBuilder;
import org.tandemnlp.mrl.internal.calls.CallLanguage;
import org.tandemnlp.mrl.internal.calls.CallNotation;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonSchema;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** A file that holds a JSON Schema or a list of tools. */
public record SchemaFile(Path path, String text) {
  private static final Pattern START = Pattern.compile("(?:\\s*+//.*+)*+\\s*+[{\\[]");

  public boolean isRecognized() {
    return START.matcher(text).lookingAt() || path.toString().endsWith(".json") || isYaml();
  }

  /**
   * Reads the language.
   *
   * @param samples meanings, which show the notation, and how a call to a tool is laid out
   * @param warnings told of each keyword that will not be honored
   */
  public CallLanguage read(
      Collection<String> unordered, List<String> samples, Consumer<String> warnings) {
    if (isYaml()) {
      throw InputException.in(path, "a schema must be JSON, and this is named as YAML; convert it");
    }
    CallNotation notation = CallNotation.of(samples).orElse(new CallNotation.Json(true));
    List<JsonValue> examples = notation.readAll(samples);
    JsonValue content = JsonReader.read(text, this::error);
    JsonSchema schema = new JsonSchema(ToolList.asSchema(content, examples, this));
    new SchemaAudit(schema, this, warnings).check();
    CallGrammarBuilder builder = new CallGrammarBuilder(notation, unordered);
    String start = new SchemaCompiler(schema, builder, this).compile(examples);
    CallLanguage language = builder.build(start, schema.root(), path);
    if (language.productionsOf(start).isEmpty()) {
      throw error(content.offset(), "the schema allows no value at all");
    }
    return language;
  }

  private boolean isYaml() {
    return path.toString().matches(".*\\.ya?ml");
  }

  InputException error(int offset, String cause) {
    return new InputException(message(offset, cause));
  }

  String message(int offset, String cause) {
    long line = 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
    int column = 1 + text.codePointCount(text.lastIndexOf('\n', offset - 1) + 1, offset);
    return path + ":" + line + ": column " + column + ": " + cause;
  }
}
