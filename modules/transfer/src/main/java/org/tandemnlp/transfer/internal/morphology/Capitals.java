package org.tandemnlp.transfer.internal.morphology;

import java.util.List;
import org.tandemnlp.transfer.internal.morphology.Vocabulary.Origin;
import org.tandemnlp.words.internal.PartOfSpeech;
import org.tandemnlp.words.internal.Portuguese;

/**
 * Weighs capitalized words as names. A capital in mid-sentence marks one, unless the grammar lists
 * the word itself. At the start it says nothing, so a common word stays common there.
 */
final class Capitals {
  /** The weight of a name that could also be read as written words. */
  static final double DOUBTFUL_NAME = 0.001;

  /** The weight of whichever is less likely, the name or the imported word. */
  private static final double UNLIKELY = 0.01;

  /** That of a name that starts with a common word at the start, as "Vale Verde" does. */
  private static final double COMMON_START = 0.6;

  /** The most tokens in a name, unless it is the whole run of capitals. */
  private static final int MAX_PART = 6;

  private final Analyzer analyzer;
  private final List<Token> tokens;
  private final Origin[] origins;

  /** Where every word has a capital, capitals say nothing of the known ones. */
  private final boolean telling;

  /** The origins are those of each token's best reading that is not a name. */
  Capitals(Analyzer analyzer, List<Token> tokens, Origin[] origins) {
    this.analyzer = analyzer;
    this.tokens = tokens;
    this.origins = origins;
    telling = tokens.stream().anyMatch(t -> Character.isLowerCase(t.text().charAt(0)));
  }

  private boolean isCapital(int token) {
    return token >= 0
        && token < tokens.size()
        && tokens.get(token).isCapitalized()
        && tokens.get(token).unit() == 0;
  }

  private boolean isFirst(int token) {
    return token == 0 || tokens.get(token - 1).isBreak();
  }

  /** Whether the token is more likely a name than a word. */
  private boolean isName(int token) {
    Token word = tokens.get(token);
    if (origins[token] == Origin.NONE) {
      return !isFirst(token) || isCapital(token + 1) || !isCommonNoun(word);
    }
    if (telling && word.isAcronym()) {
      return true;
    }
    if (origins[token] == Origin.WRITTEN) {
      // An inflected form, such as "Soares" or "São", is like a written word only by chance.
      return telling && !isFirst(token) && !analyzer.lists(word.text());
    }
    // The second word of "Circuito Europeu" has its capital from the first.
    boolean unmarked = !telling || isFirst(token) || (isCapital(token - 1) && !isName(token - 1));
    return !unmarked
        || (Portuguese.isName(word.text())
            && (origins[token] == Origin.IMPORTED || !isFirst(token)));
  }

  /** Whether the word is a noun with no translation, which should not pass for a name. */
  private boolean isCommonNoun(Token word) {
    return !word.isAcronym()
        && analyzer.isInDictionary(Token.lower(word.text()))
        && !Portuguese.isName(word.text())
        && Portuguese.analyses(Token.lower(word.text())).stream()
            .anyMatch(analysis -> analysis.partOfSpeech() == PartOfSpeech.NOUN);
  }

  /** What the imported readings of a token are multiplied by. */
  double asWord(int token) {
    return isCapital(token) && isName(token) ? UNLIKELY : 1;
  }

  private boolean isParticle(int token) {
    return isCapital(token - 1)
        && isCapital(token + 1)
        && analyzer.morphology.particles().contains(tokens.get(token).text())
        && !isListedName(token + 1);
  }

  private boolean isListedName(int token) {
    return analyzer.startingWith(tokens.get(token).text()).stream()
        .anyMatch(listed -> listed.category().equals(Reading.NAME));
  }

  /** The weight of some tokens as one name; 0 if they cannot be one. */
  double asName(int first, int end) {
    if (!isCapital(first)
        || !isCapital(end - 1)
        || (end - first > MAX_PART && (isCapital(first - 1) || isCapital(end)))) {
      return 0;
    }
    boolean named = false;
    double doubt = 1;
    for (int token = first; token < end; token++) {
      if (!isCapital(token)) {
        if (!isParticle(token) || !isName(first)) {
          return 0;
        }
      } else if (isName(token)) {
        named = true;
      } else {
        doubt *= origins[token] == Origin.WRITTEN ? DOUBTFUL_NAME : UNLIKELY;
      }
    }
    if (!named) {
      boolean marked = telling && (end - first > 1 || !isFirst(first));
      return marked || (end - first == 1 && isImported(first)) ? doubt : 0;
    }
    if (isName(first)) {
      return telling ? 1 : doubt;
    }
    return isImported(first) && telling ? COMMON_START : doubt;
  }

  private boolean isImported(int token) {
    return origins[token] == Origin.USUAL || origins[token] == Origin.IMPORTED;
  }
}
