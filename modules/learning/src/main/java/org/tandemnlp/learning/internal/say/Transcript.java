package org.tandemnlp.learning.internal.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.mrl.internal.Term;

/**
 * An example as it was written: each word is its own stem, and the punctuation and the words that
 * the front stages passed over are back.
 */
final class Transcript {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}\\p{M}]+|[^\\s\\p{Z}]");
  private static final Pattern QUOTED = Pattern.compile("(?s)(['\"])(.+)\\1");

  private final String text;
  private final NumberedTree tree;
  private final List<Word> words = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** By the node that each supplies. */
  private final Map<Integer, Mention> mentions = new TreeMap<>();

  /**
   * Restores an example.
   *
   * @param proper the words that keep their capital when they do not begin a sentence
   */
  Transcript(AlignedExample example, Set<String> proper) {
    text = example.utterance().text();
    tree = example.tree();
    int[] places = restoreWords(example.utterance());
    if (!words.isEmpty() && !proper.contains(words.get(0).form())) {
      Word first = words.get(0);
      String lower = first.form().toLowerCase(Locale.ROOT);
      words.set(0, new Word(first.begin(), first.end(), lower, lower));
    }
    example.links().forEach(l -> links.add(new Link(places[l.word()], l.node(), l.probability())));
    for (int node = 0; node < tree.size(); node++) {
      Mention m = example.anchors().of(node);
      Span saying = m == null ? null : m.saying();
      if (m != null && saying != null) {
        int end = places[saying.end() - 1] + 1;
        mentions.put(
            node, new Mention(places[saying.start()], end, m.kind(), m.value(), m.category()));
      }
    }
    for (int node = 0; node < tree.size(); node++) {
      if (!example.anchors().covers(node) && tree.term(node) instanceof Term.Literal literal) {
        findCopy(node, literal);
      }
    }
    Enclosures.brackets(words.stream().map(Word::form).toList()).forEach(this::linkBrackets);
  }

  /** Both go to the lowest operator over all that they hold, so that no rule has only one. */
  private void linkBrackets(Span pair) {
    int[] held = Arrays.stream(owners(), pair.start(), pair.end()).filter(n -> n >= 0).toArray();
    for (int node = tree.size() - 1; node >= 0 && held.length > 0; node--) {
      int top = node;
      if (!mentions.containsKey(top)
          && Arrays.stream(held).allMatch(n -> top <= n && n < tree.end(top))) {
        links.add(new Link(pair.start(), top, 1));
        links.add(new Link(pair.end() - 1, top, 1));
        return;
      }
    }
  }

  /** Gives the new place of each of the utterance's words. */
  private int[] restoreWords(Utterance utterance) {
    int[] places = new int[utterance.length()];
    int done = 0;
    for (int i = 0; i < places.length; i++) {
      Word word = utterance.words().get(i);
      addTokens(done, Math.max(done, word.begin()));
      places[i] = words.size();
      add(word.begin(), word.end());
      done = word.end();
    }
    addTokens(done, text.length());
    return places;
  }

  private void addTokens(int begin, int end) {
    TOKEN.matcher(text).region(begin, end).results().forEach(t -> add(t.start(), t.end()));
  }

  private void add(int begin, int end) {
    String written = text.substring(begin, end);
    words.add(new Word(begin, end, written, written));
  }

  /** A quoted text that the sentence spells is a value too, and any other may take its place. */
  private void findCopy(int node, Term.Literal literal) {
    String value = unquoted(literal.text());
    for (int start = 0; !value.equals(literal.text()) && start < words.size(); start++) {
      int begin = words.get(start).begin();
      if (text.regionMatches(true, begin, value, 0, value.length())) {
        for (int last = start; last < words.size() && supplied(last) < 0; last++) {
          if (words.get(last).end() == begin + value.length()) {
            mentions.put(
                node, new Mention(start, last + 1, Mention.Kind.IDENTIFIER, value, "identifier"));
            return;
          }
        }
      }
    }
  }

  static String unquoted(String literal) {
    Matcher quoted = QUOTED.matcher(literal);
    return quoted.matches() ? quoted.group(2) : literal;
  }

  /** The node that a word supplies as part of a mention, or -1. */
  private int supplied(int word) {
    for (Map.Entry<Integer, Mention> entry : mentions.entrySet()) {
      if (entry.getValue().start() <= word && word < entry.getValue().end()) {
        return entry.getKey();
      }
    }
    return -1;
  }

  Example example() {
    List<Mention> all = List.copyOf(mentions.values());
    return new Example(new Utterance(text, words, all), tree.term(0));
  }

  List<Link> links() {
    return links;
  }

  /** The words, with the type of each value in the place of its mention. */
  List<String> masked() {
    List<String> masked = new ArrayList<>();
    for (int word = 0; word < words.size(); word++) {
      int node = supplied(word);
      if (node < 0) {
        masked.add(words.get(word).form());
      } else if (word == 0 || supplied(word - 1) != node) {
        masked.add(Ngrams.mask(tree.term(node)));
      }
    }
    return masked;
  }

  /** For each node that no mention supplies, its own words among its children's places. */
  List<Rule> fallbacks() {
    int[] owners = owners();
    List<Rule> rules = new ArrayList<>();
    for (int node = 0; node < tree.size(); ) {
      if (mentions.containsKey(node)) {
        node = tree.end(node);
        continue;
      }
      if (tree.term(node) instanceof Term.Node term) {
        List<Term> holes = new ArrayList<>();
        term.children().forEach(child -> holes.add(new Term.Hole(holes.size(), child.type())));
        rules.add(new Rule(phrase(node, owners), new Term.Node(term.production(), holes)));
      }
      node++;
    }
    return rules;
  }

  private int[] owners() {
    int[] owners = new int[words.size()];
    Arrays.fill(owners, -1);
    links.stream()
        .sorted(Comparator.comparingDouble(Link::probability))
        .forEach(link -> owners[link.word()] = link.node());
    mentions.forEach((node, m) -> Arrays.fill(owners, m.start(), m.end(), node));
    return owners;
  }

  /** A child stands at its first word, or last if it has none. */
  private List<Symbol> phrase(int node, int[] owners) {
    int children = tree.term(node).children().size();
    List<Symbol> phrase = new ArrayList<>();
    for (int word = 0; word <= owners.length; word++) {
      boolean past = word == owners.length;
      if (!past && owners[word] == node) {
        phrase.add(Symbol.Stem.of(words.get(word).form()));
      }
      for (int i = 0; i < children; i++) {
        int child = tree.child(node, i);
        boolean here = past || (child <= owners[word] && owners[word] < tree.end(child));
        if (here && !phrase.contains(new Symbol.Argument(i))) {
          phrase.add(new Symbol.Argument(i));
        }
      }
    }
    return phrase;
  }
}
