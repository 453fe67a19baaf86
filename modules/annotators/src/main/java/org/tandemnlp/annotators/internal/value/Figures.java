package org.tandemnlp.annotators.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.Digits;
import org.tandemnlp.annotators.internal.text.Scripts;
import org.tandemnlp.annotators.internal.value.Value.Quantity;

/**
 * The items that digits give: {@code d} for a run of them, {@code d2} for a run of just two, and so
 * on; {@code figure} for a number with its grouping and decimal marks; {@code vulgar} for ½; and
 * {@code sign} for a plus or a hyphen that joins nothing.
 */
final class Figures {
  private static final int LONGEST = 30;
  private static final Pattern VULGAR = Pattern.compile("[0-9]⁄[1-9][0-9]?");
  private static final Pattern INDIAN =
      Pattern.compile("[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}(\\.\\d+)?");
  private static final Pattern SPACED =
      Pattern.compile("[1-9][0-9]{0,2}(['_ ][0-9]{3})+([.,][0-9]+)?");
  private static final Pattern POINTED = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+,\\d+");
  private static final Pattern COMMAED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+\\.\\d+");

  private final String text;
  private final List<Token> tokens;
  private final Digits digits;

  Figures(String text, List<Token> tokens, Digits digits) {
    this.text = text;
    this.tokens = tokens;
    this.digits = digits;
  }

  void startingAt(int i, Consumer<Item> items) {
    Token token = tokens.get(i);
    String word = token.text();
    if (token.isDigits() && word.length() <= LONGEST) {
      Quantity run = new Quantity(new BigDecimal(word));
      items.accept(new Item("d", i, i + 1, run));
      items.accept(new Item("d" + word.length(), i, i + 1, run));
      figure(i, items);
    } else if ((word.equals(".") || word.equals(",")) && isFree(i) && digitsAt(i + 1)) {
      add(i, i + 2, digits.value("0" + word + tokens.get(i + 1).text()), items);
    } else if ((word.equals("-") || word.equals("+")) && isFree(i)) {
      items.accept(new Item("sign", i, i + 1, new Quantity(word.equals("-") ? -1 : 1)));
    } else if (word.indexOf('⁄') > 0 && VULGAR.matcher(word).matches()) {
      BigDecimal below = new BigDecimal(word.substring(2));
      BigDecimal part = new BigDecimal(word.substring(0, 1)).divide(below, MathContext.DECIMAL128);
      items.accept(new Item("vulgar", i, i + 1, new Quantity(part)));
    }
  }

  private void figure(int i, Consumer<Item> items) {
    if (i >= 2 && isMark(i - 1, ".") && tokens.get(i - 2).isDigits()) {
      return;
    }
    StringBuilder chain = new StringBuilder(tokens.get(i).text());
    for (int end = i + 1; chain.length() <= LONGEST; ) {
      if (!isMark(end, ".")) {
        add(i, end, value(chain.toString()), items);
      }
      if (isMark(end, ".,'_٫٬")) {
        chain.append(tokens.get(end).text().replace('٫', '.').replace('٬', '\''));
        chain.append(tokens.get(end + 1).text());
        end += 2;
      } else if (isGroupAfterSpace(i, end)) {
        chain.append(' ').append(tokens.get(end++).text());
      } else {
        return;
      }
    }
  }

  /** "12 500" may be two numbers, but not with a narrow space, a leading zero or a third group. */
  private boolean isGroupAfterSpace(int first, int i) {
    return isGroup(i)
        && (i > first + 1
            || isGroup(i + 1)
            || tokens.get(i).text().startsWith("0")
            || "\u00a0\u2009\u202f".indexOf(text.charAt(tokens.get(i).begin() - 1)) >= 0);
  }

  private boolean isGroup(int i) {
    return i < tokens.size()
        && tokens.get(i).isDigits()
        && tokens.get(i).text().length() == 3
        && tokens.get(i - 1).end() + 1 == tokens.get(i).begin();
  }

  /** The language's own way comes first; then the ways that can mean only one thing. */
  private @Nullable String value(String chain) {
    String own = digits.value(chain);
    if (own != null) {
      return own;
    }
    if (SPACED.matcher(chain).matches() || POINTED.matcher(chain).matches()) {
      return chain.replaceAll(chain.contains(",") ? "['_ .]" : "['_ ]", "").replace(',', '.');
    }
    boolean commas = INDIAN.matcher(chain).matches() || COMMAED.matcher(chain).matches();
    return commas ? chain.replace(",", "") : null;
  }

  private static void add(int from, int to, @Nullable String value, Consumer<Item> items) {
    if (value != null) {
      items.accept(new Item("figure", from, to, new Quantity(new BigDecimal(value))));
    }
  }

  private boolean isMark(int i, String marks) {
    return digitsAt(i + 1) && tokens.get(i).glued() && marks.contains(tokens.get(i).text());
  }

  private boolean digitsAt(int i) {
    return i < tokens.size() && tokens.get(i).glued() && tokens.get(i).isDigits();
  }

  /** After a word or a number, a hyphen joins and a point ends. */
  private boolean isFree(int i) {
    return !tokens.get(i).glued()
        || Scripts.isUnspaced(tokens.get(i - 1).text().codePointAt(0))
        || "([{;:=<>\"'$€£-+^".contains(tokens.get(i - 1).text())
        || (tokens.get(i - 1).text().equals(",") && !tokens.get(i).text().equals(","));
  }
}
