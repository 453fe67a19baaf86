package org.tandemnlp.syntax.internal.raw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.annotators.internal.EnglishModels;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.syntax.internal.sequence.Tagged;

/**
 * Tags English for patterns, in one thread. The bundled model gives the tags of Universal
 * Dependencies; those of the Penn Treebank are made from them and from the word's form.
 */
public final class EnglishTagger {
  private static final Set<String> UNIVERSAL =
      Set.of("NOUN", "PROPN", "VERB", "AUX", "ADJ", "ADV", "ADP", "DET", "PRON", "NUM");

  /** The words whose Penn tag needs no context. */
  private static final Map<String, String> FIXED = new HashMap<>();

  private static final Map<String, String> VERBS = new HashMap<>();

  static {
    list(FIXED, "TO", "to");
    list(FIXED, "PRP$", "my your his its our their");
    list(FIXED, "WP", "who whom what");
    list(FIXED, "WP$", "whose");
    list(FIXED, "WDT", "which");
    list(FIXED, "WRB", "when where why how");
    list(FIXED, "RB", "not n't");
    list(FIXED, "DT", "this these those");
    list(FIXED, "NN", "% something anything nothing everything someone anyone everyone");
    list(FIXED, "$", "$ € £");
    list(FIXED, "#", "#");
    list(FIXED, ",", ",");
    list(FIXED, ".", ". ! ?");
    list(FIXED, "(", "( [ {");
    list(FIXED, ")", ") ] }");
    list(FIXED, "''", "\" '' ``");
    list(VERBS, "MD", "can ca could may might must shall should will wo would 'll 'd");
    list(VERBS, "VBP", "am are 'm 're 've");
    list(VERBS, "VBD", "was were did had");
    list(VERBS, "VBN", "been");
    list(VERBS, "VB", "be");
  }

  private static final Set<String> BEFORE_PARTICIPLES =
      Set.of("be am is are was were been being has have had having 's 're 've 'm".split(" "));

  private final EnglishModels models = new EnglishModels();
  private final boolean universal;

  /** It gives the kind of tags that the patterns use. */
  public EnglishTagger(Set<String> wanted) {
    universal = wanted.stream().anyMatch(UNIVERSAL::contains);
  }

  private static void list(Map<String, String> table, String tag, String words) {
    List.of(words.split(" ", -1)).forEach(word -> table.put(word, tag));
  }

  public Tagged tag(List<String> words) {
    List<WordSpan> folded =
        words.stream().map(word -> new WordSpan(0, 0, Spelling.fold(word))).toList();
    List<String> coarse = new ArrayList<>();
    EnglishModels.windows(folded).forEach(window -> coarse.addAll(List.of(models.tags(window))));
    if (universal) {
      return new Tagged(words, coarse);
    }
    List<String> tags = new ArrayList<>();
    // The last word that was no adverb, and its tag, which decide the form of a verb.
    String head = "";
    String headTag = "";
    for (int i = 0; i < words.size(); i++) {
      String word = folded.get(i).folded();
      String next = i + 1 < words.size() ? coarse.get(i + 1) : "";
      boolean name = i > 0 && Character.isUpperCase(words.get(i).codePointAt(0));
      String tag =
          switch (coarse.get(i)) {
            case "VERB", "AUX" -> name ? "NNP" : verb(word, head, headTag);
            case "NOUN", "PROPN" -> noun(word, name || coarse.get(i).equals("PROPN"));
            case "PRON" -> pronoun(word, next);
            case "ADJ" -> "JJ";
            case "ADV" -> "RB";
            case "ADP", "SCONJ" -> "IN";
            case "DET" -> "DT";
            case "NUM" -> "CD";
            case "CCONJ" -> "CC";
            case "PART" -> headTag.equals("PRP") ? "VBZ" : "POS";
            case "INTJ" -> "UH";
            case "PUNCT" -> word.matches("\\p{L}.*") ? "NNP" : ":";
            case "SYM" -> "SYM";
            default -> "NN";
          };
      tags.add(FIXED.getOrDefault(word, tag));
      if (!tags.get(i).equals("RB")) {
        head = word;
        headTag = tags.get(i);
      }
    }
    return new Tagged(words, tags);
  }

  private static String noun(String word, boolean name) {
    return name ? "NNP" : endsInS(word) ? "NNS" : "NN";
  }

  private static String pronoun(String word, String next) {
    return switch (word) {
      case "there" -> "EX";
      case "that" -> "WDT";
      case "her" -> Set.of("NOUN", "ADJ", "PROPN").contains(next) ? "PRP$" : "PRP";
      default -> "PRP";
    };
  }

  private static String verb(String word, String head, String headTag) {
    if (VERBS.containsKey(word)) {
      return VERBS.get(word);
    }
    if (Set.of("MD", "TO").contains(headTag) || Set.of("do", "does", "did").contains(head)) {
      return "VB";
    }
    if (word.endsWith("ing")) {
      return "VBG";
    }
    if (BEFORE_PARTICIPLES.contains(head)) {
      return "VBN";
    }
    if (word.endsWith("ed")) {
      return Set.of("DT", "PRP$", "POS").contains(headTag) ? "VBN" : "VBD";
    }
    return endsInS(word) ? "VBZ" : head.isEmpty() ? "VB" : "VBP";
  }

  private static boolean endsInS(String word) {
    return word.endsWith("s") && !word.endsWith("ss") && !word.endsWith("us");
  }
}
