package org.tandemnlp.unl.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.unl.internal.antlr.EntryLexer;
import org.tandemnlp.unl.internal.antlr.EntryParser;
import org.tandemnlp.unl.internal.engine.Dictionary.Entry;
import org.tandemnlp.unl.internal.engine.Feature;
import org.tandemnlp.unl.internal.engine.Inflection;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.unl.internal.graph.Syntax;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;

/** Reads dictionary entries, one a line. */
public final class DictionaryReader {
  private static final Pattern PART = Pattern.compile("\\[([^\\[\\]]+)]");
  private static final Pattern PARTS = Pattern.compile("\\[[^\\[\\]]+](?:[ -]*\\[[^\\[\\]]+])++");
  private static final Pattern ATTRIBUTES = Pattern.compile("(?:\\.@[\\p{L}\\p{N}_-]+)+$");

  private DictionaryReader() {}

  public static List<Entry> read(String text, String file) {
    List<Entry> entries = new ArrayList<>();
    int number = 0;
    for (String raw : text.lines().toList()) {
      number++;
      String line = Typography.formal(raw);
      try {
        if (!line.isEmpty() && !line.startsWith(";")) {
          entries.add(
              entry(
                  Syntax.parser(new EntryLexer(CharStreams.fromString(line)), EntryParser::new)
                      .entry()));
        }
      } catch (Mistake e) {
        throw InputException.at(
            file,
            number,
            e.problem()
                + ". An entry is [word] {id} \"UW\" (features) <language,frequency,priority>;");
      }
    }
    return entries;
  }

  private static Entry entry(EntryParser.EntryContext entry) {
    String head = entry.HEADWORD().getText();
    String headword = head.substring(1, head.lastIndexOf(']', head.lastIndexOf('{')));
    String quoted = entry.UW().getText();
    String uw = quoted.substring(1, quoted.lastIndexOf('"'));
    Matcher tail = ATTRIBUTES.matcher(uw);
    List<String> attributes =
        tail.find() ? List.of(tail.group().substring(1).split("\\.", -1)) : List.of();
    Node word = new Node(headword, tail.replaceFirst(""));
    if (PARTS.matcher(headword).matches()) {
      word.setHeadword(PART.matcher(headword).replaceAll("$1"));
      PART.matcher(headword)
          .results()
          .forEach(part -> word.parts().add(new Node(part.group(1), "")));
    }
    attributes.forEach(attribute -> word.add(Feature.bare(attribute)));
    addFeatures(entry.features(), word);
    String ranks = entry.RANKS().getText();
    String[] fields = ranks.substring(1, ranks.length() - 1).split(",", -1);
    return new Entry(
        word,
        attributes,
        fields[0].strip(),
        rank(fields[1]),
        rank(fields[2]),
        Elements.regex(headword, 1),
        Elements.regex(uw, 1));
  }

  private static void addFeatures(EntryParser.FeaturesContext features, Node word) {
    for (EntryParser.FeatureContext feature : features.feature()) {
      String text = feature.getText().strip();
      int equals = text.indexOf('=');
      if (feature.features() != null && text.matches("#\\d{1,2}\\s*\\(.*")) {
        int number = Integer.parseInt(text.substring(1, text.indexOf('(')).strip());
        if (number < 1 || number > word.parts().size()) {
          throw new Mistake(
              1, "the headword has no part " + number + ". Write its parts as [[go] [on]]");
        }
        addFeatures(feature.features(), word.parts().get(number - 1));
      } else if (text.contains(":=")) {
        word.inflections().addAll(inflections(text));
      } else if (equals == 0) {
        throw new Mistake(1, "the feature `" + Syntax.brief(text) + "` has no name");
      } else if (equals > 0) {
        word.features()
            .add(
                new Feature(text.substring(0, equals).strip(), text.substring(equals + 1).strip()));
      } else if (!text.isEmpty()) {
        word.add(Feature.bare(text));
      }
    }
  }

  private static List<Inflection> inflections(String text) {
    try {
      return Affixes.inflections(GrammarReader.parser(text).entryRule().element());
    } catch (Mistake e) {
      throw new Mistake(1, "in `" + Syntax.brief(text) + "`: " + e.problem());
    }
  }

  private static int rank(String field) {
    // A letter o can only be a misread zero.
    String digits = field.strip().replace('o', '0');
    if (!digits.matches("\\d{1,9}")) {
      throw new Mistake(
          1, "the frequency or priority `" + Syntax.brief(field) + "` is not a whole number");
    }
    return Integer.parseInt(digits);
  }
}
