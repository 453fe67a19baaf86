package org.tandemnlp.syntax.internal.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.WordScanner;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.Scripts;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.syntax.internal.sequence.WordShape;
import org.tandemnlp.syntax.internal.tree.KnownWords;

/**
 * Cuts a sentence as people write it into the words of a grammar or a treebank. Tandem's tokenizer
 * cuts more finely than any of them, so its pieces are joined again where the vocabulary has the
 * whole, or where treebanks agree, as in "10:30" and "Dr.".
 */
public final class RawText {
  private static final int MOST_PIECES = 9;
  private static final Set<String> WITHIN_WORDS = Set.of("-", ".", ":", "/", "@", "&");
  private static final Pattern GLUED =
      Pattern.compile(".*[\\p{L}\\p{N}][,;:!?)\"”]++\\.?|[(\"“¿¡]++[\\p{L}\\p{N}].*");
  private static final Pattern STOPPED = Pattern.compile("[^.]*[\\p{L}\\p{N}]\\.");

  private final WordScanner scanner;
  private final KnownWords vocabulary;

  public RawText(String language, KnownWords vocabulary) {
    scanner = WordScanner.of(language);
    this.vocabulary = vocabulary;
  }

  /** The first of some words, cut at spaces only, that plainly has punctuation glued to it. */
  public static Optional<String> glued(List<String> words, KnownWords vocabulary) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      // Within a sentence, a stop may well end an abbreviation.
      if (!vocabulary.knows(word)
          && (GLUED.matcher(word).matches()
              || (i == words.size() - 1 && STOPPED.matcher(word).matches()))) {
        return Optional.of(word);
      }
    }
    return Optional.empty();
  }

  public List<String> words(String sentence) {
    String text = Typography.plain(sentence);
    List<WordSpan> pieces = scanner.scan(text);
    List<String> words = new ArrayList<>();
    for (int from = 0; from < pieces.size(); ) {
      int to = Math.max(knownEnd(text, pieces, from), usualEnd(text, pieces, from));
      String word = spelt(text.substring(pieces.get(from).begin(), pieces.get(to - 1).end()));
      // A small grammar often has no punctuation at all.
      if (!vocabulary.isClosed()
          || vocabulary.knows(word)
          || !Spelling.isPunctuation(Spelling.fold(word))) {
        words.add(word);
      }
      from = to;
    }
    return words;
  }

  /** The end of the longest run of pieces that is a known word. The last stop is the sentence's. */
  private int knownEnd(String text, List<WordSpan> pieces, int from) {
    int end = from + 1;
    for (int last = from + 1; last < from + MOST_PIECES && touches(pieces, last); last++) {
      String run = text.substring(pieces.get(from).begin(), pieces.get(last).end());
      boolean stop = last == pieces.size() - 1 && last == from + 1 && run.endsWith(".");
      end = !stop && vocabulary.knows(spelt(run)) ? last + 1 : end;
    }
    return end;
  }

  private int usualEnd(String text, List<WordSpan> pieces, int from) {
    int end = from + 1;
    if (vocabulary.isClosed() || !isWord(pieces.get(from))) {
      return end;
    }
    while (touches(pieces, end)) {
      String next = pieces.get(end).folded();
      if (isWord(pieces.get(end)) && Character.isDigit(text.charAt(pieces.get(end).begin() - 1))) {
        end++;
      } else if (text.startsWith("://", pieces.get(end).begin()) && touches(pieces, end + 3)) {
        end += 4;
      } else if (WITHIN_WORDS.contains(next)
          && !(next.equals("-") && vocabulary.knows("-"))
          && touches(pieces, end + 1)
          && isWord(pieces.get(end + 1))) {
        end += 2;
      } else {
        break;
      }
    }
    // The sentence goes on after this stop, so it ends an abbreviation.
    boolean abbreviation =
        touches(pieces, end)
            && pieces.get(end).folded().equals(".")
            && end + 1 < pieces.size()
            && (isWord(pieces.get(end + 1)) || pieces.get(end + 1).folded().equals(","));
    return abbreviation ? end + 1 : end;
  }

  private static boolean touches(List<WordSpan> pieces, int index) {
    return index < pieces.size() && pieces.get(index - 1).end() == pieces.get(index).begin();
  }

  private static boolean isWord(WordSpan piece) {
    int first = piece.folded().codePoints().findFirst().orElse(' ');
    return Character.isLetterOrDigit(first) && !Scripts.isUnspaced(first);
  }

  /** As the vocabulary has it, if it differs only in its quotes or, for a grammar, its case. */
  private String spelt(String word) {
    if (vocabulary.knows(word)) {
      return word;
    }
    StringBuilder straight = new StringBuilder();
    word.chars().forEach(c -> straight.append(Typography.straight((char) c)));
    String lower = WordShape.lower(straight.toString());
    return vocabulary.knows(straight.toString())
        ? straight.toString()
        : vocabulary.isClosed() && vocabulary.knows(lower) ? lower : word;
  }
}
