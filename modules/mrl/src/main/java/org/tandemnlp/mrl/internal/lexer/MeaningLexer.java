package org.tandemnlp.mrl.internal.lexer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.RejectedException;

/** The tokens of a language. It serves many threads. */
public sealed interface MeaningLexer permits PlainLexer, TextLexer, AntlrLexer {
  /**
   * Cuts a text into tokens.
   *
   * @param holes whether to read holes as tokens
   * @throws RejectedException if some part of the text is no token
   */
  List<Lexeme> scan(String text, boolean holes);

  /** The token that a text is from end to end, if it is one. */
  default @Nullable Lexeme whole(String text) {
    try {
      List<Lexeme> tokens = scan(text, false);
      return tokens.size() == 1 && tokens.get(0).text().equals(text) ? tokens.get(0) : null;
    } catch (RejectedException e) {
      return null;
    }
  }

  /** Whether a text is just one token of a class. */
  default boolean admits(String tokenClass, String text) {
    Lexeme token = whole(text);
    return token != null && token.classes().contains(tokenClass);
  }

  /** Whether a text can stand between tokens, and be none itself. */
  default boolean skips(String text) {
    return cuts(text, List.of());
  }

  /** Whether a text, which may hold holes, falls into just these tokens. */
  default boolean cuts(String text, List<String> tokens) {
    try {
      return scan(text, true).stream().map(Lexeme::text).toList().equals(tokens);
    } catch (RejectedException e) {
      return false;
    }
  }
}
