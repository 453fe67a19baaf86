package org.tandemnlp.transfer.internal.read;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.antlr.v4.runtime.ParserRuleContext;
import org.tandemnlp.transfer.internal.grammar.BadRuleException;
import org.tandemnlp.transfer.internal.morphology.Morphology;
import org.tandemnlp.transfer.internal.morphology.Numbers;
import org.tandemnlp.transfer.internal.morphology.Paradigm;
import org.tandemnlp.transfer.internal.morphology.Tag;

/** Reads the inflection tables, contractions and number format of one language. */
final class MorphologyFile {
  private final Map<String, List<Paradigm>> paradigms = new HashMap<>();
  private final Map<String, List<String>> contractions = new HashMap<>();
  private final Set<String> particles = new HashSet<>();
  private final List<Tag> tags = new ArrayList<>();
  private Numbers numbers = Numbers.PLAIN;

  private MorphologyFile() {}

  /** The file is optional. Its features are added to the names. */
  static Morphology read(ResourceFile file, FeatureNames features) {
    ResourcesParser.MorphologyContext text =
        Files.exists(file.path()) ? features.parse(file, ResourcesParser::morphology) : null;
    if (text == null) {
      return Morphology.NONE;
    }
    MorphologyFile reader = new MorphologyFile();
    for (ParserRuleContext line : text.getRuleContexts(ParserRuleContext.class)) {
      file.attempt(line, () -> reader.read(line));
    }
    return new Morphology(
        reader.paradigms, reader.contractions, reader.particles, reader.tags, reader.numbers);
  }

  private void read(ParserRuleContext line) {
    if (line instanceof ResourcesParser.NumbersContext marks) {
      String both =
          Notation.unquote(marks.decimal.getText()) + Notation.unquote(marks.grouping.getText());
      if (!both.equals(".,") && !both.equals(",.")) {
        throw new BadRuleException(
            "the decimal and grouping marks must be \".\" and \",\", in either order.");
      }
      numbers = new Numbers(both.charAt(0), both.charAt(1));
    } else if (line instanceof ResourcesParser.ContractionContext contraction) {
      List<String> words = Notation.words(contraction.word());
      contractions.put(words.get(0), words.subList(1, words.size()));
    } else if (line instanceof ResourcesParser.ParticlesContext listed) {
      particles.addAll(Notation.words(listed.word()));
    } else if (line instanceof ResourcesParser.TagsContext tag) {
      addTag(tag);
    } else if (line instanceof ResourcesParser.FormsContext forms) {
      paradigms
          .computeIfAbsent(forms.name().getText(), key -> new ArrayList<>())
          .add(
              new Paradigm(
                  forms.features().stream().map(Notation::features).toList(), new HashMap<>()));
    } else if (line instanceof ResourcesParser.RowContext row) {
      addRow(row);
    }
  }

  private void addTag(ResourcesParser.TagsContext line) {
    try {
      tags.add(
          new Tag(
              line.name().getText(),
              Pattern.compile(Notation.unquote(line.STRING().getText())),
              Notation.features(line.features()),
              Notation.weight(line.WEIGHT())));
    } catch (PatternSyntaxException e) {
      throw new BadRuleException(
          line.STRING().getText() + " is not a regular expression: " + e.getDescription() + ".");
    }
  }

  private void addRow(ResourcesParser.RowContext row) {
    List<Paradigm> tables = paradigms.get(row.name().getText());
    if (tables == null) {
      throw new BadRuleException(
          "put a line 'forms " + row.name().getText() + " […];' before this row.");
    }
    Paradigm table = tables.get(tables.size() - 1);
    if (row.cells.size() != table.columns().size()) {
      throw new BadRuleException(
          "the row has %d forms and its table has %d columns. Write _ for a regular form."
              .formatted(row.cells.size(), table.columns().size()));
    }
    for (String lemma : Notation.words(row.lemmas)) {
      if (table.rows().put(lemma, Notation.words(row.cells)) != null) {
        throw new BadRuleException("the table already has a row for " + lemma + ". Remove one.");
      }
    }
  }
}
