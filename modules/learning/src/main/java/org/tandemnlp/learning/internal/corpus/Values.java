package org.tandemnlp.learning.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;

/** Says which terms of a language a mention can stand for. It serves many threads. */
public final class Values {
  /** The ways in which a language may quote a text that it takes from the sentence. */
  public static final List<String> QUOTES = List.of("", "\"", "'");

  /** Keeps an endless stream of new numbers from filling the heap. */
  private static final int MOST_REMEMBERED = 20_000;

  static final Pattern NUMERAL = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

  private record Key(Mention.Kind kind, String value, String category) {}

  private final Language language;
  private final List<Production> literals;
  private final List<Production> numerals;
  private final Map<Key, List<Term>> known = new ConcurrentHashMap<>();

  public Values(Language language) {
    this.language = language;
    literals = language.productions().stream().filter(Production::isLiteral).toList();
    numerals = language.productions().stream().filter(Values::isNumeral).toList();
  }

  private static boolean isNumeral(Production production) {
    return production.elements().size() == 1
        && production.elements().get(0) instanceof Element.Keyword keyword
        && NUMERAL.matcher(keyword.text()).matches();
  }

  public Language language() {
    return language;
  }

  public List<Term> readings(Mention mention) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    Key key = new Key(mention.kind(), mention.value(), mention.category());
    return known.computeIfAbsent(key, this::read);
  }

  private List<Term> read(Key key) {
    if (key.kind == Mention.Kind.NAME) {
      try {
        return List.of(language.parse(key.value, key.category));
      } catch (RejectedException e) {
        // A named entity from another annotator need not be anything in this language.
        return List.of();
      }
    }
    if (key.kind == Mention.Kind.TEXT) {
      return texts(key.value);
    }
    List<Term> terms = new ArrayList<>();
    for (Production literal : literals) {
      spellings(key).stream()
          .filter(text -> language.admits(literal, text))
          .findFirst()
          .ifPresent(text -> terms.add(new Term.Literal(literal, text)));
    }
    for (Production numeral : numerals) {
      if (numeral.operators().contains(key.value)) {
        terms.add(new Term.Node(numeral, List.of()));
      }
    }
    return List.copyOf(terms);
  }

  private List<Term> texts(String content) {
    List<Term> terms = new ArrayList<>();
    for (Production production : language.productions()) {
      if (production.isLiteral()) {
        language
            .literalOf(production, content)
            // Bare digits are a number, and no text.
            .filter(term -> !term.text().matches("-?[0-9.]+"))
            .ifPresent(terms::add);
      } else if (content.equals(constant(production))) {
        terms.add(new Term.Node(production, List.of()));
      }
    }
    return List.copyOf(terms);
  }

  /** The text of a production that is one keyword, without any quotes; null for any other. */
  static @Nullable String constant(Production production) {
    if (production.elements().size() > 1
        || !(production.elements().get(0) instanceof Element.Keyword keyword)) {
      return null;
    }
    String text = keyword.text();
    boolean quoted = text.length() > 2 && QUOTES.contains(text.substring(0, 1));
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private static List<String> spellings(Key key) {
    return key.kind == Mention.Kind.NUMBER
        ? List.of(key.value, key.value + ".0")
        : QUOTES.stream().map(quote -> quote + key.value + quote).toList();
  }
}
