package org.tandemnlp.annotators.internal.text;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Language codes as people write them: {@code pt}, {@code pt-BR}, {@code PT_br}. */
public final class LanguageTags {
  private static final Map<String, String> BASES = new ConcurrentHashMap<>();

  private LanguageTags() {}

  /** The code as a language tag; English if there is none. */
  public static String tag(@Nullable String code) {
    if (code == null || code.isBlank() || code.equals("x-unspecified")) {
      return "en";
    }
    return code.strip().replace('_', '-');
  }

  public static Locale locale(String code) {
    return Locale.forLanguageTag(tag(code));
  }

  /** The language without its region, in lower case. */
  public static String base(String code) {
    return BASES.computeIfAbsent(code, given -> locale(given).getLanguage());
  }
}
