package org.tandemnlp.annotators.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.Digits;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.annotators.internal.value.Value.Amount;
import org.tandemnlp.annotators.internal.value.Value.Length;
import org.tandemnlp.annotators.internal.value.Value.Moment;
import org.tandemnlp.annotators.internal.value.Value.Moments;
import org.tandemnlp.annotators.internal.value.Value.Quantity;
import org.tandemnlp.learning.internal.corpus.Mention;

/** Reads the values of one language. It serves many threads. */
public final class ValueReader {
  private static final Map<List<Object>, ValueReader> READERS = new ConcurrentHashMap<>();
  private static final List<String> KINDS =
      List.of("ordinal", "percentage", "amount", "duration", "date", "time", "datetime");
  private static final Set<String> MONTH_FIRST = Set.of("zh", "ja", "ko", "hu", "lt", "mn", "fil");
  private static final Set<String> AMERICAN = Set.of("", "US", "CA", "PH");
  private static final Dates NO_CLOCK = new Dates(LocalDateTime.of(2000, 1, 1, 0, 0));
  private static final BigDecimal DAY = new BigDecimal(86_400);
  private static final BigDecimal YEAR = new BigDecimal(365);
  private static final BigDecimal TWELVE = new BigDecimal(12);

  private final RuleTable table;
  private final Digits digits;
  private final @Nullable SpeltNumbers spelt;
  private final Slips slips;

  private ValueReader(String language, boolean all) {
    String base = LanguageTags.base(language);
    boolean tabled = RuleTable.exists(base + "-numbers");
    List<String> tables = new ArrayList<>(List.of("numbers"));
    if (tabled) {
      tables.add(base + "-numbers");
    }
    if (all) {
      // A language's own rules come first, so that they win.
      tables.addAll(tabled ? List.of(base + "-values") : List.of());
      tables.addAll(List.of("values", isMonthFirst(language) ? "month-first" : "day-first"));
    }
    table = new RuleTable(tables);
    digits = new Digits(language);
    spelt = tabled ? null : (all ? of(language, false).spelt : new SpeltNumbers(language));
    slips = spelt == null ? new Slips(table.numberWords(), table.words()) : spelt.slips();
  }

  private static ValueReader of(String language, boolean all) {
    List<Object> key = List.of(language, all);
    ValueReader reader = READERS.get(key);
    if (reader == null) {
      reader = new ValueReader(language, all);
      READERS.put(key, reader);
    }
    return reader;
  }

  private static boolean isMonthFirst(String language) {
    Locale locale = LanguageTags.locale(language);
    return locale.getLanguage().equals("en")
        ? AMERICAN.contains(locale.getCountry())
        : MONTH_FIRST.contains(locale.getLanguage());
  }

  /**
   * The longest numbers in a stretch of text, and as parts the whole numbers in them.
   *
   * @param wanted which may count at all, so that an unwanted one hides none within it
   */
  public static List<Reading> numbers(
      String language, String text, int begin, int end, Predicate<Reading> wanted) {
    Pass pass = of(language, false).new Pass(text, begin, end, NO_CLOCK);
    if (pass.chart.isEmpty()) {
      return List.of();
    }
    List<Reading> numbers = longest(pass.all("number").stream().filter(wanted).toList());
    List<Reading> found = new ArrayList<>(numbers);
    Set<Reading> pieces =
        new LinkedHashSet<>(longest(pass.all("plain").stream().filter(wanted).toList()));
    pass.all("figure").stream().filter(wanted).forEach(pieces::add);
    Predicate<Reading> inNumber = Reading.within(numbers);
    for (Reading plain : pieces) {
      if (inNumber.test(plain)) {
        found.add(plain.as(Mention.PART));
      }
    }
    // By itself, "half" is more often a noun than a number.
    for (Reading share : pass.all("share")) {
      if (wanted.test(share) && !inNumber.test(share)) {
        found.add(share.as("bare"));
      }
    }
    return found;
  }

  /** The longest values of each kind but plain numbers, with every reading of each. */
  public static List<Reading> values(
      String language, String text, int begin, int end, LocalDateTime now) {
    Pass pass = of(language, true).new Pass(text, begin, end, new Dates(now));
    List<Reading> found = new ArrayList<>();
    KINDS.forEach(kind -> found.addAll(longest(pass.all(kind))));
    found.addAll(implied(found, now));
    return found;
  }

  /** A time by itself is of the sentence's only date, or else the next such time. */
  private static List<Reading> implied(List<Reading> found, LocalDateTime now) {
    List<String> days =
        found.stream()
            .filter(reading -> reading.kind().equals("date") && reading.variant().isEmpty())
            .map(Reading::value)
            .toList();
    Predicate<Reading> inMoment =
        Reading.within(found.stream().filter(r -> r.kind().equals("datetime")).toList());
    List<Reading> implied = new ArrayList<>();
    for (Reading time : found) {
      if (time.kind().equals("time") && !inMoment.test(time)) {
        boolean gone = time.value().compareTo(spell("time", now)) < 0;
        String day = days.size() == 1 ? days.get(0) : spell("date", now.plusDays(gone ? 1 : 0));
        implied.add(
            new Reading(
                time.begin(),
                time.end(),
                "datetime",
                day + "T" + time.value(),
                "time",
                time.variant()));
      }
    }
    return implied;
  }

  /**
   * Drops the readings that lie within others. A number that stops in the middle of the next is
   * none, as "two thousand and three" is in "two thousand and three thousand".
   */
  private static List<Reading> longest(List<Reading> readings) {
    List<Reading> longest = new ArrayList<>();
    int furthest = -1;
    int reach = -1;
    int reachedFrom = -1;
    List<Reading> sorted = new ArrayList<>(readings);
    sorted.sort((a, b) -> a.begin() != b.begin() ? a.begin() - b.begin() : b.end() - a.end());
    for (int i = 0; i < sorted.size(); i++) {
      Reading reading = sorted.get(i);
      furthest = Math.max(furthest, reading.end());
      if (reading.end() > reach || (reading.end() == reach && reading.begin() == reachedFrom)) {
        if (!reading.kind().equals("number") || !isCrossed(sorted, i, furthest)) {
          longest.add(reading);
          reach = reading.end();
          reachedFrom = reading.begin();
        }
      }
    }
    return longest;
  }

  private static boolean isCrossed(List<Reading> sorted, int index, int furthest) {
    int end = sorted.get(index).end();
    for (int i = index + 1; i < sorted.size() && sorted.get(i).begin() < end; i++) {
      if (sorted.get(i).end() > furthest) {
        return true;
      }
    }
    return false;
  }

  private static String spell(String kind, LocalDateTime at) {
    return switch (kind) {
      case "date" -> DateTimeFormatter.ISO_LOCAL_DATE.format(at);
      case "time" -> DateTimeFormatter.ISO_LOCAL_TIME.format(at);
      default -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(at);
    };
  }

  /** A year counts as 365 days, and a month that is left over as 30. */
  private static String seconds(Length length) {
    BigDecimal[] years = length.months().divideAndRemainder(TWELVE);
    BigDecimal days =
        length.unit() == Value.Unit.YEAR
            ? length.months().multiply(YEAR).divide(TWELVE, MathContext.DECIMAL128)
            : years[0].multiply(YEAR).add(years[1].multiply(new BigDecimal(30)));
    BigDecimal seconds = days.multiply(DAY).add(length.seconds());
    return new Quantity(seconds.setScale(9, RoundingMode.HALF_EVEN)).text();
  }

  /** The chart of one stretch of text. */
  private final class Pass {
    private final List<Token> tokens;
    private final Chart chart;

    Pass(String text, int begin, int end, Dates dates) {
      List<Token> cut = Lexer.tokens(text, begin, end, slips::correct);
      Figures figures = new Figures(text, cut, digits);
      tokens = cut;
      chart =
          new Chart(
              table,
              cut,
              dates,
              (at, items) -> {
                figures.startingAt(at, items);
                if (spelt != null) {
                  spelt.startingAt(cut, at, items);
                }
              });
    }

    /** Where rules read the same words in two ways, the first to apply wins. */
    List<Reading> all(String category) {
      List<Reading> found = new ArrayList<>();
      Set<List<Integer>> read = new HashSet<>();
      for (Item item : chart.items(category)) {
        if (read.add(List.of(item.from(), item.to()))) {
          found.addAll(readings(item, KINDS.contains(category) ? category : "number"));
        }
      }
      return found;
    }

    private List<Reading> readings(Item item, String kind) {
      if (item.value() instanceof Moments moments) {
        List<Reading> readings = new ArrayList<>();
        for (Moment moment : moments.readings()) {
          readings.add(reading(item, kind, spell(kind, moment.at()), kind, moment.variant()));
        }
        return readings;
      }
      if (item.value() instanceof Length length) {
        String unit = length.unit().name().toLowerCase(Locale.ROOT);
        return List.of(reading(item, kind, seconds(length), unit, ""));
      }
      if (item.value() instanceof Amount amount) {
        return List.of(reading(item, kind, amount.quantity().text(), amount.currency(), ""));
      }
      return List.of(reading(item, kind, ((Quantity) item.value()).text(), kind, ""));
    }

    private Reading reading(Item item, String kind, String value, String category, String variant) {
      List<Token> own = tokens.subList(item.from(), item.to());
      boolean near = variant.isEmpty() && own.stream().anyMatch(Token::corrected);
      int end = own.get(own.size() - 1).end();
      return new Reading(
          own.get(0).begin(), end, kind, value, category, near ? Mention.NEAR : variant);
    }
  }
}
