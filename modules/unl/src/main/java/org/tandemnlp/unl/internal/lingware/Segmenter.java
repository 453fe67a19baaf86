package org.tandemnlp.unl.internal.lingware;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.unl.internal.engine.Dictionary;
import org.tandemnlp.unl.internal.engine.Dictionary.Entry;
import org.tandemnlp.unl.internal.engine.Dictionary.Form;
import org.tandemnlp.unl.internal.engine.Feature;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.unl.internal.graph.Syntax;
import org.tandemnlp.words.internal.Concept;
import org.tandemnlp.words.internal.Gaps;
import org.tandemnlp.words.internal.Portuguese;

/** Cuts a sentence into the longest forms that the dictionary has, with all their readings. */
final class Segmenter {
  /** The most words in a sentence. */
  static final int MAX_WORDS = 500;

  /** The feature of a word that the dictionary lacks, and that is said as it is. */
  static final String TEMP = "TEMP";

  /** That of one which is marked as a gap. */
  static final String UNKNOWN = "UNKNOWN";

  /** A way to take a word, and how frequent that is. */
  record Reading(Node node, int frequency) {}

  /** One more word of those that an imported entry may cover. */
  private static final Pattern NEXT_WORD = Pattern.compile("\\G[ -]?[\\p{L}\\p{M}]{1,40}+");

  private static final int MAX_IMPORTED = 3;

  private static final Pattern WORD =
      Pattern.compile(
          "\\p{N}+(?:[.,]\\p{N}+)++|[\\p{L}\\p{M}\\p{N}]+(?:-[\\p{L}\\p{M}\\p{N}]+)*+|.",
          Pattern.DOTALL);

  private final Dictionary dictionary;
  private final Imports imports;
  private final Map<String, List<Form>> forms = new HashMap<>();
  private final List<Entry> patterns = new ArrayList<>();
  private final boolean keepsBlanks;
  private int longest;

  Segmenter(Lingware lingware) {
    dictionary = lingware.dictionary();
    imports = lingware.imports();
    keepsBlanks = lingware.grammar().handlesBlanks();
    for (Entry entry : dictionary.entries()) {
      if (entry.textPattern() != null) {
        patterns.add(entry);
        continue;
      }
      for (Form form : dictionary.forms(entry)) {
        forms
            .computeIfAbsent(form.text().toLowerCase(Locale.ROOT), text -> new ArrayList<>())
            .add(form);
        longest = Math.max(longest, form.text().length());
      }
    }
  }

  /** The readings of each word, the most frequent first. */
  List<List<Reading>> segment(String sentence) {
    String text =
        Typography.plain(sentence)
            .replaceAll(" +", " ")
            .replace('’', '\'')
            .replaceAll("[“”]", "\"");
    List<List<Reading>> words = new ArrayList<>();
    int count = 0;
    for (int at = 0; at < text.length(); ) {
      List<Form> found = forms(text, at);
      Matcher word = WORD.matcher(text).region(at, text.length());
      int end =
          !found.isEmpty()
              ? at + found.get(0).text().length()
              : word.lookingAt() ? word.end() : at + 1;
      String written = text.substring(at, end);
      if (!written.equals(" ") && ++count > MAX_WORDS) {
        throw new InputException("the sentence has more than " + MAX_WORDS + " words. Split it.");
      }
      if (keepsBlanks || !written.equals(" ")) {
        words.add(readings(found, written, isFirst(text, at)));
      }
      at = end;
    }
    return words;
  }

  private static boolean isFirst(String text, int at) {
    return text.substring(0, at).codePoints().noneMatch(Character::isLetterOrDigit);
  }

  /**
   * Where words are imported, nearly any name is also some rare word, so a capitalized word may be
   * a name too. It is that first, unless it is a frequent word.
   */
  private List<Reading> readings(List<Form> found, String written, boolean first) {
    List<Reading> readings = new ArrayList<>();
    found.forEach(form -> readings.add(new Reading(node(form, written), form.entry().frequency())));
    boolean capital = Character.isUpperCase(written.codePointAt(0));
    if (found.isEmpty() && Character.isLetter(written.codePointAt(0)) && !capital) {
      for (Node template : imports.unknown()) {
        Node gap = new Node(written, Syntax.quote(Gaps.mark(written)));
        gap.add(Feature.bare(UNKNOWN));
        template.features().forEach(gap::add);
        readings.add(new Reading(gap, 0));
      }
    }
    if (readings.isEmpty()) {
      readings.add(new Reading(unknown(written), 0));
    } else if (capital
        && !imports.isEmpty()
        && found.stream().noneMatch(f -> isFunctionWord(f) || f.text().equals(written))) {
      boolean rare = found.get(0).entry().frequency() < Imports.USUAL;
      boolean name = rare && (!first || Portuguese.isName(written));
      readings.add(
          name ? 0 : readings.size(), new Reading(unknown(written), name ? Imports.USUAL : 0));
    }
    return readings;
  }

  private static boolean isFunctionWord(Form form) {
    return Concept.parse(form.entry().word().uw()).isEmpty();
  }

  /** The forms of imported entries. Only a frequent one may be spelt as a function word is. */
  private List<Form> imported(String text, int at, List<Form> own) {
    List<Form> found = new ArrayList<>();
    Matcher next = NEXT_WORD.matcher(text).region(at, text.length());
    boolean first = isFirst(text, at);
    for (int words = 0;
        words < MAX_IMPORTED && Character.isLetter(text.charAt(at)) && next.find();
        words++) {
      String written = text.substring(at, next.end());
      String lowered = written.toLowerCase(Locale.ROOT);
      List<Form> rivals = own.stream().filter(f -> f.text().length() == written.length()).toList();
      boolean closed = rivals.stream().anyMatch(Segmenter::isFunctionWord);
      for (Entry entry :
          isBoundary(text, next.end()) ? imports.spelt(written, lowered) : List.<Entry>of()) {
        if ((!closed || entry.frequency() >= Imports.USUAL)
            && rivals.stream().noneMatch(rival -> Imports.isSameWord(rival.entry(), entry))) {
          dictionary.forms(entry).stream()
              .filter(
                  f ->
                      f.text().equals(written)
                          || (f.text().equals(lowered) && (first || isShouted(text))))
              .forEach(found::add);
        }
      }
    }
    return found;
  }

  private static boolean isShouted(String text) {
    return text.codePoints().noneMatch(Character::isLowerCase);
  }

  private List<Form> forms(String text, int at) {
    List<Form> found = new ArrayList<>();
    for (int end = Math.min(text.length(), at + longest); end > at && found.isEmpty(); end--) {
      if (isBoundary(text, end)) {
        String written = text.substring(at, end);
        forms.getOrDefault(written.toLowerCase(Locale.ROOT), List.of()).stream()
            .filter(form -> form.text().length() == written.length())
            .forEach(found::add);
      }
    }
    for (Entry entry : patterns) {
      Matcher match =
          Objects.requireNonNull(entry.textPattern()).matcher(text).region(at, text.length());
      if (match.lookingAt() && match.end() > at && isBoundary(text, match.end())) {
        found.add(new Form(entry, match.group(), List.of()));
      }
    }
    if (!imports.isEmpty()) {
      found.addAll(imported(text, at, found));
    }
    int length = found.stream().mapToInt(form -> form.text().length()).max().orElse(0);
    found.removeIf(form -> form.text().length() < length);
    found.sort(
        Comparator.<Form, Boolean>comparing(form -> !text.startsWith(form.text(), at))
            .thenComparingInt(form -> -form.entry().frequency()));
    return found;
  }

  private static boolean isBoundary(String text, int at) {
    return at == text.length()
        || !Character.isLetterOrDigit(text.codePointBefore(at))
        || !(Character.isLetterOrDigit(text.codePointAt(at))
            || (at + 1 < text.length()
                && ".,".indexOf(text.charAt(at)) >= 0
                && Character.isDigit(text.charAt(at - 1))
                && Character.isDigit(text.charAt(at + 1))));
  }

  private Node node(Form form, String written) {
    Node node = dictionary.node(form.entry());
    if (form.entry().textPattern() != null) {
      node.setHeadword(written);
      if (node.uw().isEmpty() || form.entry().uwPattern() != null) {
        node.setUw(Syntax.quote(Syntax.unquote(written)));
      }
    } else if (!form.text().equals(node.text())) {
      node.setText(form.text());
    }
    // The entry describes its headword, so NUM=SNG must give way to the form's PLR.
    if (form.tags().contains("PLR") && node.values("NUM").contains("SNG")) {
      node.add(new Feature("NUM", "PLR"));
    }
    form.tags().forEach(tag -> node.add(Feature.bare(tag)));
    return node;
  }

  private static Node unknown(String written) {
    boolean word = Character.isLetterOrDigit(written.codePointAt(0));
    Node node = new Node(written, word ? Syntax.quote(written) : "");
    node.add(
        word
            ? Feature.bare(TEMP)
            : written.equals(" ") ? new Feature("PUT", "BLK") : Feature.bare("PUT"));
    return node;
  }
}
