package org.tandemnlp.learning.internal.corpus;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Mention.Kind;

/**
 * One way in which a meaning may write a kind of value.
 *
 * @param name what models store, and the category of the mentions that it gives; it never changes
 * @param target whether it writes a number or a text
 * @param spelling gives null for a value that the form cannot hold
 */
record Form(
    String name,
    Kind source,
    Kind target,
    Share share,
    Function<Mention, @Nullable String> spelling) {

  /** What a form writes of a value that may fill several arguments. */
  enum Share {
    WHOLE,
    COUNT,
    UNIT,
    HOURS,
    MINUTES,
    SECONDS
  }

  private enum Unit {
    MILLISECOND("0.001", "ms", "ms", "milissegundo"),
    SECOND("1", "sec", "s", "segundo"),
    MINUTE("60", "min", "m", "minuto"),
    HOUR("3600", "hr", "h", "hora"),
    DAY("86400", "day", "d", "dia"),
    WEEK("604800", "wk", "w", "semana"),
    MONTH("2592000", "mo", "mo", "mês"),
    YEAR("31536000", "yr", "y", "ano");

    private final BigDecimal seconds;
    private final String abbreviation;
    private final String letter;
    private final String portuguese;

    Unit(String seconds, String abbreviation, String letter, String portuguese) {
      this.seconds = new BigDecimal(seconds);
      this.abbreviation = abbreviation;
      this.letter = letter;
      this.portuguese = portuguese;
    }

    String singular() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** A year is twelve months, though not twelve of thirty days. */
    BigDecimal count(Mention duration) {
      BigDecimal total = new BigDecimal(duration.value());
      if (this == MONTH && said(duration) == YEAR) {
        return divide(total.multiply(new BigDecimal(12)), YEAR.seconds);
      }
      if (this == MONTH && said(duration) == MONTH) {
        BigDecimal[] years = total.divideAndRemainder(YEAR.seconds);
        return years[0].multiply(new BigDecimal(12)).add(divide(years[1], seconds));
      }
      return divide(total, seconds);
    }

    static Unit said(Mention duration) {
      for (Unit unit : values()) {
        if (unit.singular().equals(duration.category())) {
          return unit;
        }
      }
      return SECOND;
    }

    /** The unit that was said, or the largest below it of which there is a whole number. */
    static Unit whole(Mention duration) {
      Unit whole = said(duration);
      for (Unit unit : EnumSet.range(SECOND, said(duration) == MILLISECOND ? SECOND : whole)) {
        whole = unit.count(duration).stripTrailingZeros().scale() <= 0 ? unit : whole;
      }
      return whole;
    }
  }

  private static final List<Share> FIELDS = List.of(Share.HOURS, Share.MINUTES, Share.SECONDS);

  /** Of forms that explain the examples equally well, the first is taken. */
  static final List<Form> ALL = all();

  private static List<Form> all() {
    List<Form> forms = new ArrayList<>();
    numbers(forms);
    durations(forms);
    moments(forms);
    // Some meanings quote their numbers.
    for (Form form : List.copyOf(forms)) {
      if (form.target == Kind.NUMBER) {
        forms.add(
            new Form(form.name + " as text", form.source, Kind.TEXT, form.share, form.spelling));
      }
    }
    forms.add(text("number as text", Kind.NUMBER, value -> value));
    return List.copyOf(forms);
  }

  private static void numbers(List<Form> forms) {
    forms.add(number("ordinal number", Kind.ORDINAL, Share.WHOLE, Mention::value));
    forms.add(number("percentage of 100", Kind.PERCENTAGE, Share.WHOLE, Mention::value));
    forms.add(number("percentage of 1", Kind.PERCENTAGE, Share.WHOLE, m -> shifted(m, -2)));
    forms.add(text("percentage with %", Kind.PERCENTAGE, value -> value + "%"));
    forms.add(number("amount of money", Kind.AMOUNT, Share.COUNT, Mention::value));
    forms.add(number("amount in cents", Kind.AMOUNT, Share.COUNT, m -> shifted(m, 2)));
    forms.add(unit("currency as USD", Kind.AMOUNT, Mention::category));
    forms.add(unit("currency as usd", Kind.AMOUNT, m -> m.category().toLowerCase(Locale.ROOT)));
  }

  private static void durations(List<Form> forms) {
    Kind kind = Kind.DURATION;
    for (Unit unit : Unit.values()) {
      String name = "duration in " + unit.singular() + "s";
      forms.add(number(name, kind, Share.WHOLE, m -> plain(unit.count(m))));
    }
    split(forms, "whole", Unit::whole);
    split(forms, "said", Unit::said);
    for (Share field : FIELDS) {
      String name = field.name().toLowerCase(Locale.ROOT) + " of a duration";
      forms.add(number(name, kind, field, m -> fields(m).get(field)));
    }
    forms.add(text("duration as PT1H30M", kind, Form::iso));
    forms.add(new Form("duration as PT90M", kind, Kind.TEXT, Share.WHOLE, Form::isoInOneUnit));
    forms.add(text("duration as PT5400S", kind, value -> "PT" + value + "S"));
    forms.add(text("duration as 01:30:00", kind, Form::stopwatch));
  }

  /**
   * The hours, minutes and seconds that are not zero, in that order. "90 minutes" stays as it is.
   */
  static Map<Share, String> fields(Mention duration) {
    Map<Share, String> fields = new EnumMap<>(Share.class);
    Unit said = Unit.said(duration);
    boolean asSaid = duration.length() <= 2 && Unit.whole(duration) == said;
    BigDecimal rest = new BigDecimal(duration.value());
    for (Share field : FIELDS) {
      Unit unit = List.of(Unit.HOUR, Unit.MINUTE, Unit.SECOND).get(FIELDS.indexOf(field));
      BigDecimal count = unit == Unit.SECOND ? rest : rest.divideToIntegralValue(unit.seconds);
      if (count.signum() != 0 && !(asSaid && unit.compareTo(said) > 0)) {
        fields.put(field, plain(count));
        rest = rest.subtract(count.multiply(unit.seconds));
      }
    }
    return fields;
  }

  private static void split(List<Form> forms, String which, Function<Mention, Unit> unit) {
    Kind kind = Kind.DURATION;
    forms.add(
        number(
            "count of " + which + " units", kind, Share.COUNT, m -> plain(unit.apply(m).count(m))));
    List<Function<Unit, String>> names =
        List.of(
            u -> u.singular() + "s",
            Unit::singular,
            u -> u.name() + "S",
            Unit::name,
            u -> u.abbreviation,
            u -> u == Unit.HOUR ? u.letter : u == Unit.SECOND ? u.letter : u.abbreviation,
            u -> u.letter,
            u -> u == Unit.MONTH ? "meses" : u.portuguese + "s",
            u -> u.portuguese);
    for (Function<Unit, String> name : names) {
      String sample = name.apply(Unit.HOUR) + ", " + name.apply(Unit.MINUTE);
      forms.add(unit(which + " unit as " + sample, kind, m -> name.apply(unit.apply(m))));
    }
  }

  private static void moments(List<Form> forms) {
    forms.add(text("date as 2027-03-04", Kind.DATE, value -> value));
    forms.add(text("date as 20270304", Kind.DATE, value -> value.replace("-", "")));
    forms.add(text("date as 2027-03-04T00:00:00", Kind.DATE, value -> value + "T00:00:00"));
    forms.add(text("time as 09:00", Kind.TIME, Form::withoutSeconds));
    forms.add(text("time as 09:00:00", Kind.TIME, value -> value));
    forms.add(text("time as 9:00", Kind.TIME, v -> withoutSeconds(v).replaceFirst("^0", "")));
    forms.add(text("time as T09:00", Kind.TIME, value -> "T" + withoutSeconds(value)));
    forms.add(number("time as its hour", Kind.TIME, Share.WHOLE, Form::fullHour));
    for (String joint : List.of("T", " ")) {
      String name = "moment as 2027-03-04" + joint + "09:00";
      forms.add(text(name, Kind.DATETIME, value -> withoutSeconds(value).replace("T", joint)));
      for (String end : List.of("", "Z", ".000Z", "+00:00")) {
        forms.add(
            text(name + ":00" + end, Kind.DATETIME, value -> value.replace("T", joint) + end));
      }
    }
  }

  private static Form number(
      String name, Kind source, Share share, Function<Mention, @Nullable String> spelling) {
    return new Form(name, source, Kind.NUMBER, share, spelling);
  }

  private static Form text(String name, Kind source, UnaryOperator<String> spelling) {
    return new Form(name, source, Kind.TEXT, Share.WHOLE, m -> spelling.apply(m.value()));
  }

  private static Form unit(String name, Kind source, Function<Mention, @Nullable String> spelling) {
    return new Form(name, source, Kind.TEXT, Share.UNIT, spelling);
  }

  private static String withoutSeconds(String time) {
    return time.substring(0, time.length() - 3);
  }

  private static @Nullable String fullHour(Mention time) {
    return time.value().endsWith(":00:00")
        ? plain(new BigDecimal(time.value().substring(0, 2)))
        : null;
  }

  private static String iso(String seconds) {
    BigDecimal[] days = new BigDecimal(seconds).divideAndRemainder(Unit.DAY.seconds);
    String time = Duration.ofMillis(days[1].movePointRight(3).longValue()).toString();
    return days[0].signum() == 0
        ? time
        : "P" + plain(days[0]) + "D" + (days[1].signum() == 0 ? "" : time.substring(1));
  }

  private static String isoInOneUnit(Mention duration) {
    Unit unit = Unit.whole(duration);
    return (unit.compareTo(Unit.DAY) < 0 ? "PT" : "P")
        + plain(unit.count(duration))
        + unit.name().charAt(0);
  }

  private static String stopwatch(String seconds) {
    BigDecimal[] hours = new BigDecimal(seconds).divideAndRemainder(Unit.HOUR.seconds);
    int rest = hours[1].intValue();
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", hours[0].toBigInteger(), rest / 60, rest % 60);
  }

  private static String shifted(Mention mention, int places) {
    return plain(new BigDecimal(mention.value()).movePointRight(places));
  }

  private static BigDecimal divide(BigDecimal seconds, BigDecimal unit) {
    return seconds.divide(unit, 6, RoundingMode.HALF_EVEN);
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
