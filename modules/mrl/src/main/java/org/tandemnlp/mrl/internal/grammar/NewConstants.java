package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/** Grows an inferred language by constants. Its productions keep their ids, and so their rules. */
public final class NewConstants {
  private final ContextFreeLanguage language;
  private final Set<String> keywords;

  /** By type, one constant of it. */
  private final Map<String, String> samples = new LinkedHashMap<>();

  /** By type and text. */
  private final Map<List<String>, Production> added = new LinkedHashMap<>();

  private NewConstants(ContextFreeLanguage language) {
    this.language = language;
    keywords = language.grammar().keywords();
    for (Production production : language.productions()) {
      if (production.elements().size() == 1
          && production.elements().get(0) instanceof Element.Keyword keyword) {
        samples.putIfAbsent(production.type(), keyword.text());
      }
    }
  }

  /** The language with the constants that some meanings, each given with its type, need. */
  public static ContextFreeLanguage add(
      ContextFreeLanguage language, List<Map.Entry<String, String>> meaningsAndTypes) {
    if (!(language.lexer() instanceof PlainLexer)) {
      return language;
    }
    NewConstants constants = new NewConstants(language);
    meaningsAndTypes.forEach(entry -> constants.add(entry.getKey(), entry.getValue()));
    List<Production> productions = new ArrayList<>(language.productions());
    productions.addAll(constants.added.values());
    Grammar grown = language.grammar().with(productions);
    return language.with(grown, new PlainLexer(grown.keywords()));
  }

  /** A new token has the type of a constant that could stand in its place. */
  private void add(String meaning, String type) {
    if (language.contains(meaning, type)) {
      return;
    }
    for (Lexeme token : tokens(meaning)) {
      boolean whole = token.text().equals(meaning);
      String own = language.grammar().resolve(type);
      if (whole && own != null && samples.containsKey(own)) {
        put(own, meaning);
        return;
      }
      for (Map.Entry<String, String> sample : samples.entrySet()) {
        String like =
            meaning.substring(0, token.end() - token.text().length())
                + sample.getValue()
                + meaning.substring(token.end());
        if ((whole || !keywords.contains(token.text())) && language.contains(like, type)) {
          put(sample.getKey(), token.text());
          return;
        }
      }
    }
  }

  private List<Lexeme> tokens(String meaning) {
    try {
      return language.lexer().scan(meaning, false).stream()
          .filter(token -> !PlainLexer.isDelimiter(token.text()))
          .toList();
    } catch (RejectedException e) {
      // The language will reject it, and say why.
      return List.of();
    }
  }

  private void put(String type, String text) {
    int id = language.productions().size() + added.size();
    added.putIfAbsent(
        List.of(type, text), new Production(id, type, List.of(new Element.Keyword(text)), false));
  }
}
