package org.tandemnlp.annotators.internal;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.PhraseTrie.Match;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.annotators.internal.text.Spelling;

/**
 * Reads whole numbers written in words, as version 1 of the NumberFilter does for its models.
 *
 * <p>ICU's own parser takes milliseconds a call. So ICU spells out the numbers below a thousand
 * once, in every gender, and larger ones are put together from those and the words for the scales.
 */
public final class NumberWords {
  private static final Map<String, NumberWords> BY_LANGUAGE = new ConcurrentHashMap<>();
  private static final long[] SCALES = {1_000, 1_000_000, 1_000_000_000};

  private final PhraseTrie<Long> numbers;
  private final PhraseTrie<Long> scales;

  /** The "and" of "one thousand and one". */
  private final Set<String> connectors = new HashSet<>();

  private NumberWords(String language) {
    var small = new PhraseTrie.Builder<Long>(language);
    var large = new PhraseTrie.Builder<Long>(language);
    String base = LanguageTags.base(language);
    learn(ULocale.forLanguageTag(language), small, large);
    if (base.equals("pt")) {
      // Writers seldom say which Portuguese they use, and the two spell the teens differently.
      learn(new ULocale(language.endsWith("PT") ? "pt" : "pt_PT"), small, large);
      small.put("quatorze", 14L);
    } else if (base.equals("en")) {
      small.put("hundred", 100L);
    }
    numbers = small.build();
    scales = large.build();
  }

  public static NumberWords of(String language) {
    return BY_LANGUAGE.computeIfAbsent(language, NumberWords::new);
  }

  /** The longest number that starts at the word. */
  public @Nullable Match<Long> at(List<WordSpan> words, int from) {
    long total = 0;
    long previousScale = Long.MAX_VALUE;
    int end = from;
    for (int next = from; ; ) {
      Match<Long> group = numbers.longestAt(words, next);
      Match<Long> scale = scales.longestAt(words, group == null ? next : group.to());
      if (scale == null || scale.value() >= previousScale) {
        if (group != null && group.value() < previousScale && (scale == null || end == from)) {
          return new Match<>(from, group.to(), total + group.value());
        }
        return end == from ? null : new Match<>(from, end, total);
      }
      total += (group == null ? 1 : group.value()) * scale.value();
      previousScale = scale.value();
      end = scale.to();
      next = end < words.size() && connectors.contains(words.get(end).folded()) ? end + 1 : end;
    }
  }

  /** The word for a thousand, a million or a billion that starts at the word. */
  public @Nullable Match<Long> scaleAt(List<WordSpan> words, int from) {
    return scales.longestAt(words, from);
  }

  private void learn(
      ULocale locale, PhraseTrie.Builder<Long> small, PhraseTrie.Builder<Long> large) {
    RuleBasedNumberFormat format =
        new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.SPELLOUT);
    // For a language that it lacks, ICU falls back on that of the machine.
    if (!format.getLocale(ULocale.VALID_LOCALE).getLanguage().equals(locale.getLanguage())) {
      return;
    }
    for (String rules : format.getRuleSetNames()) {
      if (rules.startsWith("%spellout-cardinal") || rules.equals("%spellout-numbering")) {
        format.setDefaultRuleSet(rules);
        learn(format, small, large);
      }
    }
  }

  private void learn(
      RuleBasedNumberFormat format,
      PhraseTrie.Builder<Long> small,
      PhraseTrie.Builder<Long> large) {
    for (long n = 0; n < 1000; n++) {
      small.put(format.format(n), n);
    }
    for (long scale : SCALES) {
      for (long times : new long[] {1, 2, 5}) {
        String spelt = format.format(times * scale);
        List<String> words = List.of(spelt.split(" ", -1));
        if (words.size() == 2 || (times == 1 && words.size() == 1)) {
          large.put(words.get(words.size() - 1), scale);
        }
      }
    }
    // Some languages write these as one word.
    for (long n = 2000; n <= 100_000 && !format.format(n).contains(" "); n += 1000) {
      small.put(format.format(n), n);
    }
    List<String> words = List.of(format.format(2001L).split(" ", -1));
    if (words.size() == 4) {
      connectors.add(Spelling.fold(words.get(2)));
    }
  }
}
