package org.tandemnlp.learning.internal.grammar;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/**
 * A place of the meaning whose values are mostly stretches of the sentence, and how they are
 * written there.
 *
 * @param label see {@link #label}
 * @param productions the ids of the literal productions that the examples have there
 * @param forms by {@link ValueSpelling#unaccented unaccented} stretch, the values that no spelling
 *     is trusted with
 * @param seen by folded stretch, in how many examples it gave the value
 */
public record TextPlace(
    String label,
    List<Integer> productions,
    EdgeMarks marks,
    ValueSpelling spelling,
    Map<String, String> forms,
    Map<String, Integer> seen) {
  /** The content of the value that some words give. */
  public String content(Utterance utterance, Span span) {
    String known = forms.isEmpty() ? null : forms.get(key(utterance, span));
    return known != null ? known : spelling.apply(marks.written(utterance, span));
  }

  public static String key(Utterance utterance, Span span) {
    return ValueSpelling.unaccented(utterance.written(span.start(), span.end()));
  }

  /** The category of its values. */
  public String category() {
    return category(label);
  }

  public static String category(String label) {
    return "text of " + label;
  }

  /**
   * What the tagger calls the place of a fragment's child: the last operator or quoted constant
   * before it, as {@code artist} or {@code 'name'}. So the places of one key are one, whatever is
   * around them.
   *
   * @param isText tells the labels of text places, whose constants name nothing
   */
  public static String label(Term.Node fragment, int child, Predicate<String> isText) {
    Production production = fragment.production();
    int wanted = production.slotOf(child, fragment.children().size());
    String key =
        production.operators().isEmpty() ? production.shape() : production.operators().get(0);
    int since = 0;
    int slot = 0;
    for (Element element : production.elements()) {
      if (element instanceof Element.Keyword keyword
          && isWordy(keyword.text())
          && production.operators().contains(keyword.text())) {
        key = keyword.text();
        since = 0;
      } else if (element instanceof Element.Slot) {
        String label = since == 0 ? key : key + " #" + (since + 1);
        if (slot == wanted) {
          return label;
        }
        Term sibling = fragment.children().get(slot++);
        boolean names =
            production.listSlot() < 0 && Fragments.isQuoted(sibling) && !isText.test(label);
        key = names ? Fragments.shape(sibling) : key;
        since = names ? 0 : since + 1;
      }
    }
    throw new IllegalArgumentException("no child " + child + " in " + production);
  }

  private static boolean isWordy(String keyword) {
    return keyword.codePoints().anyMatch(Character::isLetterOrDigit);
  }
}
