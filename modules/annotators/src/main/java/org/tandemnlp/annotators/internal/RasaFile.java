package org.tandemnlp.annotators.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.BadRowException;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.Fences;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Locations;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** Reads one file of Rasa's training data, in YAML or in the older JSON. */
final class RasaFile {
  private static final Pattern JSON =
      Pattern.compile("\\A\uFEFF?(?:\\s*+(?://|```).*+)*+\\s*+\\{\\s*+\"rasa_nlu_data");
  private static final Pattern YAML = Pattern.compile("(?m)^\uFEFF?[\"']?nlu[\"']?\\h*+:");
  private static final Pattern MARKDOWN = Pattern.compile("(?m)^## ?intent:");

  /** How far above a file the root of its project may be. */
  private static final int DEEPEST = 3;

  private final String name;
  private final String text;
  private final RasaData data;
  private final Faults faults;

  /** From the offset of a value to its line. */
  private IntUnaryOperator lineAt = IntUnaryOperator.identity();

  private RasaFile(Lines lines, RasaData data, Faults faults) {
    name = lines.name();
    text = Fences.without(lines.whole());
    this.data = data;
    this.faults = faults;
  }

  /** Whether lines that nobody has read from are Rasa's, though they may hold only stories. */
  static boolean recognizes(Lines lines) {
    return lines.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml")
        || JSON.matcher(lines.peek()).find()
        || MARKDOWN.matcher(lines.peek()).find()
        || YAML.matcher(lines.peek()).find();
  }

  static void read(Lines lines, RasaData data, Faults faults) {
    RasaFile file = new RasaFile(lines, data, faults);
    if (JSON.matcher(file.text).find()) {
      file.readJson();
    } else if (YAML.matcher(file.text).find()) {
      file.each(Yaml.items("nlu", file.text, file.name), file::readItem);
    } else if (MARKDOWN.matcher(file.text).find()) {
      throw InputException.in(
          file.name,
          "is in Rasa's old Markdown. Turn it into YAML with \"rasa data convert nlu\".");
    }
  }

  private void readItem(JsonValue item) {
    String intent = item.textAt("intent");
    String synonym = item.textAt("synonym");
    String lookup = item.textAt("lookup");
    if (intent != null) {
      each(examples(item), line -> data.add(example(intent, line)));
    } else if (synonym != null) {
      each(examples(item), line -> data.addSynonym(content(line), synonym));
    } else if (lookup != null) {
      each(examples(item), line -> data.addLookup(lookup, content(line)));
    } else if (item.get("regex") != null) {
      data.noteRegex();
    } else {
      throw problem(item, "expected an item such as \"- intent: greet\", with its examples below.");
    }
  }

  /** They are the lines of one block of text, or a list of texts that have metadata. */
  private List<JsonValue> examples(JsonValue item) {
    JsonValue examples = item.get("examples");
    if (!(examples instanceof JsonValue.Text block)) {
      if (examples == null || examples instanceof JsonValue.Members) {
        throw problem(
            item, "has no examples. Write \"examples: |\", and below it one on each line.");
      }
      return examples.parts().stream()
          .map(one -> Objects.requireNonNullElse(one.get("text"), one))
          .toList();
    }
    List<JsonValue> found = new ArrayList<>();
    int line = lineOf(block);
    for (String written : block.content().split("\n", -1)) {
      String entry = Typography.trim(written);
      JsonValue.Text example =
          new JsonValue.Text(entry.isEmpty() ? "" : entry.substring(1), line++);
      if (entry.matches("(?s)[-–—•].+")) {
        found.add(example);
      } else if (entry.length() > 1 && !entry.startsWith("#")) {
        // Rasa, too, goes on without it.
        warn(example, "passed over, as it does not begin with \"-\".");
      }
    }
    return found;
  }

  private RasaExample example(String intent, JsonValue line) {
    try {
      return RasaExample.marked(content(line), Typography.plain(intent), name, lineOf(line));
    } catch (RejectedException e) {
      throw problem(line, e.getMessage() + ". Write [words]{\"entity\": \"name\"}.");
    }
  }

  private void readJson() {
    int[] ends = IntStream.range(0, text.length()).filter(i -> text.charAt(i) == '\n').toArray();
    lineAt =
        offset -> {
          int place = Arrays.binarySearch(ends, offset);
          return place < 0 ? -place : place + 1;
        };
    JsonValue all =
        JsonReader.read(
            text,
            (at, cause) ->
                InputException.at(
                    name, lineAt.applyAsInt(at), "is not valid JSON: " + cause + "."));
    JsonValue nlu = Objects.requireNonNullElse(all.get("rasa_nlu_data"), all);
    for (String key : List.of("common_examples", "intent_examples", "entity_examples")) {
      each(nlu.itemsAt(key), one -> data.add(example(one)));
    }
    each(
        nlu.itemsAt("entity_synonyms"),
        one ->
            each(one.itemsAt("synonyms"), s -> data.addSynonym(content(s), field(one, "value"))));
    each(nlu.itemsAt("lookup_tables"), this::readLookup);
    nlu.itemsAt("regex_features").forEach(regex -> data.noteRegex());
  }

  private RasaExample example(JsonValue example) {
    String sentence = field(example, "text");
    List<RasaExample.Entity> entities = new ArrayList<>();
    List<JsonValue> marks = new ArrayList<>(example.itemsAt("entities"));
    marks.sort(Comparator.comparingInt(mark -> offset(mark, "start")));
    for (JsonValue mark : marks) {
      field(mark, "entity");
      String words = words(sentence, mark);
      entities.add(RasaExample.Entity.of(words, mark));
    }
    String intent = Typography.plain(Objects.requireNonNullElse(example.textAt("intent"), ""));
    return new RasaExample(Typography.plain(sentence), intent, entities, name, lineOf(example));
  }

  /** Where the offsets have gone stale, the value still says what is meant. */
  private String words(String sentence, JsonValue mark) {
    int start = offset(mark, "start");
    int end = offset(mark, "end");
    if (start >= 0 && start < end && end <= sentence.codePointCount(0, sentence.length())) {
      // Python counts code points.
      return sentence.substring(
          sentence.offsetByCodePoints(0, start), sentence.offsetByCodePoints(0, end));
    }
    if (mark.get("value") == null) {
      throw problem(mark, "the entity's start and end are not within the text. Correct them.");
    }
    return field(mark, "value");
  }

  /** -1 if there is none. */
  private static int offset(JsonValue mark, String key) {
    return mark.get(key) instanceof JsonValue.Numeral number ? number.value().intValue() : -1;
  }

  private void readLookup(JsonValue table) {
    String lookup = field(table, "name");
    each(table.itemsAt("elements"), element -> data.addLookup(lookup, content(element)));
    String location = table.textAt("elements");
    if (location == null) {
      return;
    }
    Path file = withinProject(location);
    if (file == null) {
      warn(table, "passed over the lookup table, as its project has no file " + location + ".");
    } else {
      TextFile.read(file).lines().forEach(line -> data.addLookup(lookup, line));
    }
  }

  /** Rasa counts from the project's root. What lies elsewhere must not end up in a model. */
  private @Nullable Path withinProject(String location) {
    try {
      Path relative = Path.of(location).normalize();
      Path folder = Locations.path(name).toAbsolutePath().getParent();
      for (int up = 0; up < DEEPEST && folder != null; up++, folder = folder.getParent()) {
        if (!relative.isAbsolute()
            && !relative.toString().startsWith(".")
            && Files.isRegularFile(folder.resolve(relative.toString()))) {
          return folder.resolve(relative.toString());
        }
      }
      return null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private void each(List<JsonValue> values, Consumer<JsonValue> reader) {
    for (JsonValue value : values) {
      try {
        reader.accept(value);
      } catch (BadRowException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
  }

  private String field(JsonValue object, String key) {
    String value = object.textAt(key);
    if (value == null || Typography.trim(value).isEmpty()) {
      throw problem(object, "has no \"" + key + "\". Fill it in, or delete the record.");
    }
    return value;
  }

  private String content(JsonValue value) {
    if (value instanceof JsonValue.Text words && !Typography.trim(words.content()).isEmpty()) {
      return Typography.plain(words.content());
    }
    throw problem(value, "expected some text. In YAML, put \"|\" after \"examples:\".");
  }

  private void warn(JsonValue value, String problem) {
    data.warn(name + ":" + lineOf(value) + ": " + problem);
  }

  private BadRowException problem(JsonValue value, String problem) {
    return new BadRowException(name, lineOf(value), problem);
  }

  private int lineOf(JsonValue value) {
    return lineAt.applyAsInt(value.offset());
  }
}
