package org.tandemnlp.workbench.internal.view;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What spoke for a part of a meaning, or against it, in plain words. Like features add up. */
public record Reason(String text, double weight) {
  /** Features whose names match, and what to say if their weight is above zero, or below. */
  private record Wording(Pattern names, String favoring, String opposing) {
    Wording(String names, String favoring, String opposing) {
      this(Pattern.compile(names), favoring, opposing);
    }

    Wording(String names, String either) {
      this(names, either, either);
    }
  }

  private static final String WORD = "(?<word>.+)";

  /** The first that matches is taken. A %s stands for the word that the feature looks at. */
  private static final List<Wording> WORDINGS =
      List.of(
          new Wording("^after a denial", "it follows a denial"),
          new Wording("^a value is passed over", "it passes over a value"),
          new Wording(" & a word of like meaning$", "it takes a word like one in the examples"),
          new Wording(" & (?:word|form) " + WORD, "it takes %s"),
          new Wording(" & in a sentence with " + WORD, "the sentence has %s"),
          new Wording(" & (?:before|after|soon after)$", "its place at an end of the sentence"),
          new Wording(" & soon after " + WORD, "it comes soon after %s"),
          new Wording(" ends & before " + WORD, "it ends before %s"),
          new Wording(" ends & after " + WORD, "it ends with %s"),
          new Wording(" reads .* & before " + WORD, "one of its parts starts with %s"),
          new Wording(" reads .* & after " + WORD, "one of its parts follows %s"),
          new Wording("^<.* & before " + WORD, "it comes before %s"),
          new Wording(" & before " + WORD, "it starts with %s"),
          new Wording(" & after " + WORD, "it follows %s"),
          new Wording(
              "^a word goes with",
              "its words go with this meaning in the examples",
              "its words seldom go with this meaning"),
          new Wording("^a word looks like", "one of its words is like its name"),
          new Wording("^rule |spelled out", "its words are a phrase of the examples"),
          new Wording("^no example has", "no example has it in this form"),
          new Wording("^unsaid", "the examples leave it unsaid too", "no word says it"),
          new Wording("takes no word", "it needs no word of its own", "it has no word of its own"),
          new Wording("takes a word", "it takes in words around its parts"),
          new Wording(
              " reads |another order",
              "its parts come in a usual order",
              "its parts come in an unusual order"),
          new Wording(
              "tagger|^a text",
              "the words look like such a value",
              "the value may begin or end elsewhere"),
          new Wording(
              "classifier|expect",
              "the sentence as a whole suggests it",
              "the sentence as a whole leaves room for doubt"),
          new Wording("^<", "the words spell such a value", "the words are seldom such a value"),
          new Wording(
              "^how usual| & ",
              "it is usual in this place",
              "other things can stand in this place"),
          new Wording("", "it is common in the examples", "it is not common in the examples"));

  /** From the lines of a part's evidence, each a weight and a feature. The heaviest comes first. */
  public static List<Reason> of(List<String> evidence, String sentence) {
    WholeWords words = new WholeWords(List.of(sentence.split("[^\\p{L}\\p{N}\\p{M}]+", -1)));
    Map<String, Double> sums = new LinkedHashMap<>();
    for (String line : evidence) {
      String[] halves = line.split(" ", 2);
      double weight = Double.parseDouble(halves[0]);
      sums.merge(word(halves[1], weight, words), weight, Double::sum);
    }
    return sums.entrySet().stream()
        .map(sum -> new Reason(sum.getKey(), sum.getValue()))
        .sorted(Comparator.comparingDouble(reason -> -Math.abs(reason.weight)))
        .toList();
  }

  private static String word(String feature, double weight, WholeWords words) {
    for (Wording wording : WORDINGS) {
      Matcher found = wording.names.matcher(feature);
      if (found.find()) {
        String text = weight > 0 ? wording.favoring : wording.opposing;
        return text.contains("%s") ? text.formatted(name(found.group("word"), words)) : text;
      }
    }
    return feature;
  }

  private static String name(String word, WholeWords words) {
    if (word.startsWith("<")) {
      return word.equals("<number>") ? "a number" : "a name or a value";
    }
    return word.contains(" ") ? word : "“" + words.of(word) + "”";
  }
}
