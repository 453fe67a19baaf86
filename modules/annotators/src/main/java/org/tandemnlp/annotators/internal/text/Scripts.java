package org.tandemnlp.annotators.internal.text;

import java.lang.Character.UnicodeScript;

/** What a letter's script says of how its words are cut. */
public final class Scripts {
  private static final int FIRST_THAI = 0xE00;
  private static final int FIRST_CJK = 0x2E80;

  private Scripts() {}

  /** Whether it is a letter of a script that puts no space between words. */
  public static boolean isUnspaced(int c) {
    if (c < FIRST_THAI || !Character.isLetter(c)) {
      return false;
    }
    return switch (UnicodeScript.of(c)) {
      case THAI, LAO, KHMER, MYANMAR, HAN, HIRAGANA, KATAKANA -> true;
      default -> c == 'ー';
    };
  }

  /** Whether a letter is a syllable or more, as in Chinese, Japanese and Korean. */
  public static boolean isSyllabic(int c) {
    return c >= FIRST_CJK && (isUnspaced(c) || UnicodeScript.of(c) == UnicodeScript.HANGUL);
  }
}
