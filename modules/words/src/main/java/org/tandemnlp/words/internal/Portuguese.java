package org.tandemnlp.words.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import morfologik.fsa.FSA;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;
import org.jspecify.annotations.Nullable;

/** Portuguese lemmas, gender and inflection, from LanguageTool's dictionary. Thread-safe. */
public final class Portuguese {
  /** A reading of a word. Tags are EAGLES's, such as NCFS000 for a feminine singular noun. */
  public record Analysis(String lemma, String tag) {
    /** Null for a name or a function word. */
    public @Nullable PartOfSpeech partOfSpeech() {
      return switch (tag.substring(0, Math.min(2, tag.length()))) {
        case "NC" -> PartOfSpeech.NOUN;
        case "VM" -> PartOfSpeech.VERB;
        case "AQ", "AO" -> PartOfSpeech.ADJECTIVE;
        case "RG", "RM" -> PartOfSpeech.ADVERB;
        default -> null;
      };
    }
  }

  private static final Dictionary WORDS = load("portuguese.dict");
  private static final DictionaryLookup ANALYSER = new DictionaryLookup(WORDS);
  private static final DictionaryLookup SYNTHESIZER =
      new DictionaryLookup(load("portuguese_synth.dict"));
  private static final int MAX_LENGTH = 40;

  /** What a letter may stand for where accents are left out, or are those from before 1990. */
  private static final Map<Character, String> ACCENTS =
      Map.of(
          'a', "áâã", 'e', "éê", 'i', "í", 'o', "óôõ", 'u', "ú", 'c', "ç", 'é', "eê", 'ó', "oô",
          'ô', "oó", 'ü', "u");

  private Portuguese() {}

  private static Dictionary load(String name) {
    try {
      return Dictionary.read(
          Objects.requireNonNull(
              Portuguese.class.getResource("/org/languagetool/resource/pt/" + name),
              "portuguese-pos-dict is not on the class path"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized List<Analysis> lookUp(DictionaryLookup words, String key) {
    List<Analysis> found = new ArrayList<>();
    if (key.length() <= MAX_LENGTH && key.chars().allMatch(c -> c < 0x250 && c != '_')) {
      for (WordData data : words.lookup(key)) {
        found.add(new Analysis(String.valueOf(data.getStem()), String.valueOf(data.getTag())));
      }
    }
    return found;
  }

  /**
   * The readings of a word. A feminine noun comes under its own singular first, and then under the
   * masculine, since "corretora" need not mean what "corretor" does. An unknown word with a hyphen
   * inflects as its last part does.
   */
  public static List<Analysis> analyses(String word) {
    Set<Analysis> all = new LinkedHashSet<>();
    for (String spelling : spellings(word)) {
      for (Analysis analysis : lookUp(ANALYSER, spelling)) {
        if (analysis.tag.startsWith("NCF")) {
          synthesize(analysis.lemma, "NCFS000")
              .ifPresent(singular -> all.add(new Analysis(singular, analysis.tag)));
        }
        if (!analysis.tag.contains(":")) {
          all.add(analysis);
        }
      }
    }
    int last = word.lastIndexOf('-') + 1;
    if (all.isEmpty() && last > 0) {
      analyses(word.substring(last))
          .forEach(part -> all.add(new Analysis(word.substring(0, last) + part.lemma, part.tag)));
    }
    return List.copyOf(all);
  }

  /** The word if it is known; otherwise its other spellings. */
  static List<String> spellings(String word) {
    return isWord(word) ? List.of(word) : otherSpellings(word);
  }

  /** The words that this one is if its accents are left out, or are those from before 1990. */
  public static List<String> otherSpellings(String word) {
    List<String> found = new ArrayList<>();
    if (word.length() <= MAX_LENGTH) {
      respell(word, "", WORDS.fsa.getRootNode(), found);
    }
    found.remove(word);
    return found;
  }

  /** Whether the dictionary has the word just as it is spelt. */
  public static boolean isWord(String word) {
    return !lookUp(ANALYSER, word).isEmpty();
  }

  private static void respell(String rest, String done, int node, List<String> found) {
    if (rest.isEmpty()) {
      if (isWord(done)) {
        found.add(done);
      }
      return;
    }
    char letter = rest.charAt(0);
    for (char option : (letter + ACCENTS.getOrDefault(letter, "")).toCharArray()) {
      int next = follow(node, option);
      if (next != 0) {
        respell(rest.substring(1), done + option, next, found);
      }
    }
    // The mute consonant of "acção" and "óptimo".
    if (found.isEmpty() && rest.matches("[cp][cçt].*")) {
      respell(rest.substring(1), done, node, found);
    }
  }

  private static int follow(int from, char letter) {
    FSA automaton = WORDS.fsa;
    int node = from;
    for (byte label : String.valueOf(letter).getBytes(StandardCharsets.UTF_8)) {
      int arc = automaton.getArc(node, label);
      if (arc == 0 || automaton.isArcTerminal(arc)) {
        return 0;
      }
      node = automaton.getEndNode(arc);
    }
    return node;
  }

  /** The ways to part a verb from its pronoun: "vendê-lo" is "vender" and "o". */
  public static List<List<String>> withoutHyphen(String word) {
    String[] pieces = word.split("-", -1);
    Set<List<String>> ways = new LinkedHashSet<>();
    for (Analysis analysis : pieces.length < 2 ? List.<Analysis>of() : lookUp(ANALYSER, word)) {
      int colon = analysis.tag.indexOf(':');
      if (colon > 0) {
        String pronoun = pieces[1].replaceFirst("^l(?=[oa]s?$)|^n(?=(o|as?)$)", "");
        synthesize(analysis.lemma, analysis.tag.substring(0, colon))
            .ifPresent(verb -> ways.add(List.of(verb, pronoun)));
      }
    }
    return List.copyOf(ways);
  }

  /** Of several, the shortest: "pago" is more usual than "pagado". */
  private static Optional<String> synthesize(String lemma, String tag) {
    return lookUp(SYNTHESIZER, lemma + "|" + tag).stream()
        .map(Analysis::lemma)
        .reduce(
            (one, other) -> tag.startsWith("VMP") && other.length() < one.length() ? other : one);
  }

  /** The lemma's form with a tag. In an expression the first word inflects, with its adjective. */
  static String form(String lemma, String tag) {
    String[] words = lemma.split(" ", 3);
    String head = formOfWord(words[0], tag).orElse(null);
    if (head == null) {
      boolean plural = tag.matches("(NC.|AQ..)P.*") && lemma.matches("\\p{Ll}*[aeiouáéêó]");
      return plural ? lemma + "s" : lemma;
    }
    words[0] = head;
    if (words.length == 2 && tag.startsWith("NC")) {
      words[1] = formOfWord(words[1], "AQ0" + tag.substring(2, 4) + "0").orElse(words[1]);
    }
    return String.join(" ", words);
  }

  /** A noun or adjective may have one form for both genders (C), or both numbers (N). */
  private static Optional<String> formOfWord(String word, String tag) {
    if (tag.startsWith("V")) {
      return synthesize(word, tag);
    }
    int at = tag.startsWith("N") ? 2 : 3;
    Set<String> lemmas = new LinkedHashSet<>(List.of(word));
    lookUp(ANALYSER, word).stream()
        .filter(analysis -> analysis.tag.charAt(0) == tag.charAt(0))
        .forEach(analysis -> lemmas.add(analysis.lemma));
    char gender = tag.charAt(at);
    char number = tag.charAt(at + 1);
    for (String lemma : lemmas) {
      for (String slot : List.of("" + gender + number, "C" + number, gender + "N", "CN")) {
        Optional<String> form =
            synthesize(lemma, tag.substring(0, at) + slot + tag.substring(at + 2));
        if (form.isPresent()) {
          return form;
        }
      }
    }
    // Some feminines, such as "médica", are lemmas of their own.
    String feminine = word.replaceFirst("o$|(?<=r)$", "a") + (number == 'P' ? "s" : "");
    return Optional.of(feminine)
        .filter(form -> lookUp(ANALYSER, form).stream().anyMatch(a -> a.tag.equals(tag)));
  }

  /** Whether the dictionary has the word as a proper name. */
  public static boolean isName(String word) {
    return lookUp(ANALYSER, word).stream().anyMatch(analysis -> analysis.tag.startsWith("NP"));
  }

  /**
   * Whether a noun or a name is feminine only. The ending decides for one that is not listed, and
   * for one that has both genders though it stands for no person, as "bolsa" has.
   */
  public static boolean isFeminine(String noun, boolean person) {
    String head = noun.split(" ", -1)[0];
    Set<Character> genders = new HashSet<>();
    lookUp(ANALYSER, head).stream()
        .filter(analysis -> analysis.tag.startsWith("N"))
        .forEach(analysis -> genders.add(analysis.tag.charAt(2)));
    boolean looksFeminine = head.matches(".*(as?|ção|dade|gem)");
    if (genders.contains('F')) {
      return looksFeminine || !genders.contains('M');
    }
    return looksFeminine && (genders.isEmpty() || (!person && genders.contains('C')));
  }

  /** Whether a noun has only a plural, as "férias" has. */
  public static boolean isPlural(String noun) {
    List<Analysis> nouns =
        lookUp(ANALYSER, noun.split(" ", -1)[0]).stream()
            .filter(a -> a.tag.startsWith("NC"))
            .toList();
    return !nouns.isEmpty() && nouns.stream().allMatch(a -> a.tag.charAt(3) == 'P');
  }
}
