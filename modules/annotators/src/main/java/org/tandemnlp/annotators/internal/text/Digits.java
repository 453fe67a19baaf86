package org.tandemnlp.annotators.internal.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a language writes numbers in digits. */
public final class Digits {
  /** Longer strings of digits are codes, not quantities. */
  private static final int MAX_LENGTH = 100;

  private static final Pattern PLAIN = Pattern.compile("[0-9]*(\\.[0-9]+)?");

  // The decimal mark, and whether spaces group thousands, after CLDR 39. The JDK's and ICU's copies
  // change between releases, and a model must not. What is not listed has a point and no spaces.
  private static final String COMMA =
      """
      ar-DZ ar-LY ar-MA ar-TN ast az bs ca da de dsb el en-AT en-BE en-DE en-DK en-NL en-SI es eu
      fo fr-LU fr-MA fur fy gl hr hsb ia id is it jgo jv kkj kl km ku lb ln lo lu mgh mk ms-BN ms-ID
      mua nl nnh pt qu-BO rn ro rw seh sg sl sr su sw-CD tr vi wae wo
      """;
  private static final String COMMA_AND_SPACE =
      """
      af agq bas be bg br cs de-AT dua dyo en-FI en-SE en-ZA eo es-CR et ewo ff fi fr hu hy ka kab
      kea kk ksf ksh ky lt lv nb nmg nn no os pl pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ
      pt-PT pt-ST pt-TL ru sah se shi sk smn sq sv tg tk tt tzm uk uz yav zgh
      """;
  private static final String POINT =
      """
      de-CH de-LI es-419 es-BR es-BZ es-CU es-DO es-GT es-HN es-MX es-NI es-PA es-PE es-PR es-SV
      es-US it-CH
      """;
  private static final String POINT_AND_SPACE = "dje khq mfe ses twq xh";

  private final char decimal;
  private final Pattern grouped;
  private final boolean groupsBySpace;

  public Digits(String language) {
    Locale locale = LanguageTags.locale(language);
    String regional = locale.getLanguage() + "-" + locale.getCountry();
    String key =
        Stream.of(COMMA, COMMA_AND_SPACE, POINT, POINT_AND_SPACE).anyMatch(l -> lists(l, regional))
            ? regional
            : locale.getLanguage();
    decimal = lists(COMMA, key) || lists(COMMA_AND_SPACE, key) ? ',' : '.';
    groupsBySpace = lists(COMMA_AND_SPACE, key) || lists(POINT_AND_SPACE, key);
    grouped =
        Pattern.compile(
            decimal == ','
                ? "[1-9][0-9]{0,2}(\\.[0-9]{3})+(,[0-9]+)?"
                : "[1-9][0-9]{0,2}(,[0-9]{3})+(\\.[0-9]+)?");
  }

  private static boolean lists(String languages, String language) {
    return List.of(languages.split("\\s")).contains(language);
  }

  /** Whether a thousand is written {@code 1 000}. */
  public boolean groupsBySpace() {
    return groupsBySpace;
  }

  /**
   * The value of a folded word in plain decimal notation, or null if it is no number. A point that
   * cannot be grouping thousands is a decimal point in every language.
   */
  public @Nullable String value(String word) {
    if (word.isEmpty()
        || word.length() > MAX_LENGTH
        || !Character.isDigit(word.codePointBefore(word.length()))) {
      return null;
    }
    boolean negative = word.charAt(0) == '-';
    String digits = ascii(negative || word.charAt(0) == '+' ? word.substring(1) : word);
    if (grouped.matcher(digits).matches()) {
      digits = digits.replace(decimal == ',' ? "." : ",", "");
    }
    Matcher parts = PLAIN.matcher(digits.replace(decimal, '.'));
    if (!parts.matches()) {
      return null;
    }
    String plain = new BigDecimal(parts.group()).stripTrailingZeros().toPlainString();
    return negative && !plain.equals("0") ? "-" + plain : plain;
  }

  private static String ascii(String word) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
      int c = word.codePointAt(i);
      ascii.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c);
    }
    return ascii.toString();
  }
}
