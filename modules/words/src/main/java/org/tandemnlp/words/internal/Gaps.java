package org.tandemnlp.words.internal;

/** How both translators show, in their output, a word that they could not translate. */
public final class Gaps {
  private Gaps() {}

  public static String mark(String word) {
    return "⟦" + word + "⟧";
  }

  public static boolean areIn(String text) {
    return text.contains("⟦");
  }
}
