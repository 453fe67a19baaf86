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

/** Cuts a sentence into the longest forms that the dictionary has, with all their readings. */
final class Segmenter {
  /** The most words in a sentence. */
  static final int MAX_WORDS = 500;

  private static final Pattern WORD =
      Pattern.compile(
          "\\p{N}+(?:[.,]\\p{N}+)++|[\\p{L}\\p{M}\\p{N}]+(?:-[\\p{L}\\p{M}\\p{N}]+)*+|.",
          Pattern.DOTALL);

  private final Dictionary dictionary;
  private final Map<String, List<Form>> forms = new HashMap<>();
  private final List<Entry> patterns = new ArrayList<>();
  private final boolean keepsBlanks;
  private int longest;

  Segmenter(Dictionary dictionary, boolean keepsBlanks) {
    this.dictionary = dictionary;
    this.keepsBlanks = keepsBlanks;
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
  List<List<Node>> segment(String sentence) {
    String text =
        Typography.plain(sentence)
            .replaceAll(" +", " ")
            .replace('’', '\'')
            .replaceAll("[“”]", "\"");
    List<List<Node>> words = new ArrayList<>();
    int count = 0;
    for (int at = 0; at < text.length(); ) {
      List<Form> found = readings(text, at);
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
        words.add(
            found.isEmpty()
                ? List.of(unknown(written))
                : found.stream().map(form -> node(form, written)).toList());
      }
      at = end;
    }
    return words;
  }

  private List<Form> readings(String text, int at) {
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
            ? Feature.bare("TEMP")
            : written.equals(" ") ? new Feature("PUT", "BLK") : Feature.bare("PUT"));
    return node;
  }
}
