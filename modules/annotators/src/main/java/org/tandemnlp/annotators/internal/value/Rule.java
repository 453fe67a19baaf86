package org.tandemnlp.annotators.internal.value;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes an item of a category from a pattern.
 *
 * @param after the words of which one must come just before; empty if any may
 * @param notAfter the words that must not come just before
 * @param unless what must not follow
 */
record Rule(
    String category,
    Set<String> after,
    Set<String> notAfter,
    List<Element> pattern,
    @Nullable Element unless,
    Expression value) {

  /**
   * One of some phrases, or an item of one of some categories.
   *
   * @param slot where the item's value is kept for the expression
   * @param range the whole numbers that the value must be among, if any
   */
  record Element(
      List<List<String>> phrases,
      List<String> categories,
      int slot,
      @Nullable Range range,
      boolean optional,
      boolean glued) {
    Element required() {
      return new Element(phrases, categories, slot, range, false, glued);
    }

    boolean admits(Value value) {
      return range == null
          || (value instanceof Value.Quantity quantity
              && quantity.isWhole()
              && quantity.number().compareTo(range.least) >= 0
              && quantity.number().compareTo(range.most) <= 0);
    }
  }

  /** Both ends are included. */
  record Range(BigDecimal least, BigDecimal most) {}

  /** Gives null where the rule does not apply after all, as for the 30th of February. */
  interface Expression {
    @Nullable Value of(Value[] slots, Dates dates);
  }
}
