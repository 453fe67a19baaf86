package org.tandemnlp.transfer.internal.morphology;

import java.util.regex.Pattern;

/** How a language writes numbers. */
public record Numbers(char decimal, char grouping) {
  public static final Numbers PLAIN = new Numbers('.', ',');

  private static final Pattern WELL_FORMED =
      Pattern.compile("[-+]?([0-9]++|[0-9]{1,3}(,[0-9]{3})++)(\\.[0-9]++)?%?");

  /** The number as the other writes it. One that is not written in this way stays as it is. */
  public String convert(String number, Numbers other) {
    return WELL_FORMED.matcher(swap(number, PLAIN)).matches() ? swap(number, other) : number;
  }

  private String swap(String number, Numbers other) {
    char[] chars = number.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == decimal) {
        chars[i] = other.decimal;
      } else if (chars[i] == grouping) {
        chars[i] = other.grouping;
      }
    }
    return new String(chars);
  }
}
