package org.tandemnlp.words.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;

/** Portuguese words for WordNet's concepts, from a table of the Open Multilingual Wordnet. */
final class PortugueseWordnet {
  static final PortugueseWordnet NONE = new PortugueseWordnet();

  /** Four times the rows of the largest table of Portuguese, and what fits in a small heap. */
  static final int MAX_WORDS = 300_000;

  private static final String SHAPE =
      "A line has a synset of WordNet 3.0 such as 02084071-n, then lemma, then a word, with tabs"
          + " between them.";

  private final Map<String, List<Concept>> concepts = new HashMap<>();
  private final Map<Concept, List<String>> words = new HashMap<>();
  private int size;

  private PortugueseWordnet() {}

  static PortugueseWordnet read(String location) {
    PortugueseWordnet wordnet = new PortugueseWordnet();
    try (Lines lines = TextFile.lines(location, null)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String problem = wordnet.add(Typography.trim(line));
        if (problem != null) {
          throw InputException.at(lines.name(), lines.number(), problem);
        }
      }
    }
    if (wordnet.isEmpty()) {
      throw InputException.in(location, "has no words. " + SHAPE);
    }
    return wordnet;
  }

  /** Returns what is wrong with the line, if anything. Definitions and examples are passed over. */
  private @Nullable String add(String line) {
    if (line.isEmpty() || line.startsWith("#") || line.startsWith("\"#")) {
      return null;
    }
    String[] cells = line.split("\t", -1);
    Concept concept = cells.length < 3 ? null : concept(cell(cells[0]));
    if (concept == null) {
      return "this is not a line of a wordnet. " + SHAPE;
    }
    String type = cell(cells[1]);
    if (type.endsWith(":lemma") && !type.startsWith("por") && !type.startsWith("pt")) {
      return "this word is not marked as Portuguese. Give a table such as wn-data-por.tab.";
    }
    String word = Typography.normalized(cell(cells[2]), Normalizer.Form.NFC).replace('_', ' ');
    if (type.endsWith("lemma") && !word.isEmpty()) {
      concepts.computeIfAbsent(word, key -> new ArrayList<>(1)).add(concept);
      words.computeIfAbsent(concept, key -> new ArrayList<>(1)).add(word);
      size++;
    }
    return size > MAX_WORDS ? "a wordnet may have " + MAX_WORDS + " words. Remove some." : null;
  }

  /** A spreadsheet may have put it in quotes. */
  private static String cell(String written) {
    String cell = Typography.trim(written);
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }

  private static @Nullable Concept concept(String synset) {
    if (synset.length() != 10 || synset.charAt(8) != '-') {
      return null;
    }
    // An s marks an adjective that is a satellite of another.
    int digit = "nvar".indexOf(synset.charAt(9) == 's' ? 'a' : synset.charAt(9)) + 1;
    return Concept.parse(digit + synset.substring(0, 8)).orElse(null);
  }

  boolean isEmpty() {
    return size == 0;
  }

  List<Concept> concepts(PartOfSpeech partOfSpeech, String word) {
    return concepts.getOrDefault(word, List.of()).stream()
        .filter(concept -> concept.partOfSpeech() == partOfSpeech)
        .distinct()
        .toList();
  }

  List<String> words(Concept concept) {
    return words.getOrDefault(concept, List.of());
  }
}
