package org.tandemnlp.annotators.internal.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.value.Value.Length;
import org.tandemnlp.annotators.internal.value.Value.Moment;
import org.tandemnlp.annotators.internal.value.Value.Moments;
import org.tandemnlp.annotators.internal.value.Value.Yearly;

/**
 * Finds the days that words mean, given the clock. A field that was not said is 0, weeks start on
 * Monday, which is 1, and a day that recurs is the next one, or else the last.
 */
final class Dates {
  private static final String PAST = "past";
  private static final int SECONDS_IN_MONTH = 30 * 86_400;

  /** Enough months for a weekday to fall on a 31st, and enough years for a 29th of February. */
  private static final int MOST_STEPS = 28;

  private final LocalDateTime now;
  private final LocalDate today;

  Dates(LocalDateTime now) {
    this.now = now;
    today = now.toLocalDate();
  }

  Moments now() {
    return Moments.of(now);
  }

  Moments today(int days) {
    return only(today.plusDays(days));
  }

  @Nullable Moments date(int year, int month, int day) {
    return month == 0 && year == 0
        ? weekday(0, day)
        : month == 0 || day == 0 ? null : inYear(new Yearly(month, day, 0), year);
  }

  /** A weekday, a day of the month, or a day that is both. */
  @Nullable Moments weekday(int weekday, int day) {
    if (day == 0) {
      LocalDate next = today.with(TemporalAdjusters.nextOrSame(DayOfWeek.of(weekday)));
      List<Moment> readings = new ArrayList<>();
      readings.add(moment(next, ""));
      readings.add(moment(next.minusWeeks(1), PAST));
      if (next.equals(today)) {
        readings.add(moment(next.plusWeeks(1), "later"));
      }
      return new Moments(readings);
    }
    return around(
        months -> dayOf(YearMonth.from(today).plusMonths(months), day),
        date -> weekday == 0 || date.getDayOfWeek().getValue() == weekday);
  }

  /** "This Friday", said on a Saturday, is seldom the one that has gone. */
  Moments ofWeek(int weekday, int weeks) {
    LocalDate day = today.plusWeeks(weeks).with(DayOfWeek.of(weekday));
    if (weeks == 0 && day.isBefore(today)) {
      return new Moments(List.of(moment(day.plusWeeks(1), ""), moment(day, PAST)));
    }
    return only(day);
  }

  /** "Next Friday" is that of next week, or the coming one. */
  Moments next(int weekday) {
    LocalDate coming = today.with(TemporalAdjusters.next(DayOfWeek.of(weekday)));
    LocalDate later = today.plusWeeks(1).with(DayOfWeek.of(weekday));
    return coming.equals(later)
        ? only(later)
        : new Moments(List.of(moment(later, ""), moment(coming, "sooner")));
  }

  /** The first such weekday after today, or before it if the direction is negative. */
  Moments nearest(int weekday, int direction) {
    DayOfWeek day = DayOfWeek.of(weekday);
    return only(
        today.with(direction < 0 ? TemporalAdjusters.previous(day) : TemporalAdjusters.next(day)));
  }

  Moments ofMonth(int day, int months) {
    YearMonth month = YearMonth.from(today).plusMonths(months);
    return only(day < 0 ? month.atEndOfMonth() : month.atDay(day));
  }

  @Nullable Moments inYear(Yearly yearly, int year) {
    if (year == 0) {
      return around(years -> dayOf(yearly, today.getYear() + years), date -> true);
    }
    LocalDate day = dayOf(yearly, year);
    return day == null ? null : only(day);
  }

  private @Nullable Moments around(
      IntFunction<@Nullable LocalDate> step, Predicate<LocalDate> fits) {
    LocalDate next = first(step, 1, fits.and(date -> !date.isBefore(today)));
    LocalDate last = first(step, -1, fits.and(date -> date.isBefore(today)));
    return next == null || last == null
        ? null
        : new Moments(List.of(moment(next, ""), moment(last, PAST)));
  }

  private static @Nullable LocalDate first(
      IntFunction<@Nullable LocalDate> step, int direction, Predicate<LocalDate> fits) {
    for (int i = 0; i <= MOST_STEPS; i++) {
      LocalDate date = step.apply(i * direction);
      if (date != null && fits.test(date)) {
        return date;
      }
    }
    return null;
  }

  private static @Nullable LocalDate dayOf(YearMonth month, int day) {
    return month.isValidDay(day) ? month.atDay(day) : null;
  }

  /** A negative day counts from the end of the month. */
  private static @Nullable LocalDate dayOf(Yearly yearly, int year) {
    if (yearly.month() == 0) {
      return easter(year).plusDays(yearly.day());
    }
    YearMonth month = YearMonth.of(year, yearly.month());
    LocalDate day = dayOf(month, yearly.day() + (yearly.day() < 0 ? month.lengthOfMonth() + 1 : 0));
    return day == null || yearly.weekday() == 0
        ? day
        : day.with(TemporalAdjusters.nextOrSame(DayOfWeek.of(yearly.weekday())));
  }

  /** The Sunday after the paschal full moon of the Gregorian calendar. */
  private static LocalDate easter(int year) {
    int golden = year % 19;
    int century = year / 100;
    int moon = (19 * golden + 15 + century - century / 4 - (8 * century + 13) / 25) % 30;
    int days = moon == 29 || (moon == 28 && golden > 10) ? moon - 1 : moon;
    return LocalDate.of(year, 3, 21).plusDays(days).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
  }

  /** The past reading if the direction is negative and there is one, or else the usual one. */
  static Moments pick(Moments dates, int direction) {
    return Moments.of(
        dates.readings().stream()
            .filter(reading -> direction < 0 && reading.variant().equals(PAST))
            .map(Moment::at)
            .findFirst()
            .orElse(dates.usual()));
  }

  /** A weekday beside a date chooses among its readings, and never overrules it. */
  static Moments on(Moments dates, int weekday) {
    return dates.readings().stream()
        .filter(reading -> reading.at().getDayOfWeek().getValue() == weekday)
        .findFirst()
        .map(reading -> Moments.of(reading.at()))
        .orElse(dates);
  }

  static Moments onOrAfter(Moments dates, int weekday) {
    return Moments.of(dates.usual().with(TemporalAdjusters.nextOrSame(DayOfWeek.of(weekday))));
  }

  static Moments sameWeek(Moments dates, int weekday) {
    return Moments.of(dates.usual().with(DayOfWeek.of(weekday)));
  }

  static @Nullable Moments shift(Moments from, Length length, int direction) {
    BigDecimal months = length.months().setScale(0, RoundingMode.DOWN);
    BigDecimal rest = length.months().subtract(months).multiply(new BigDecimal(SECONDS_IN_MONTH));
    long seconds = length.seconds().add(rest).setScale(0, RoundingMode.HALF_UP).longValueExact();
    List<Moment> readings = new ArrayList<>();
    for (Moment reading : from.readings()) {
      LocalDateTime at =
          reading
              .at()
              .plusMonths(direction * months.longValueExact())
              .plusSeconds(direction * seconds);
      if (at.getYear() < 1 || at.getYear() > 9999) {
        return null;
      }
      readings.add(new Moment(at, reading.variant()));
    }
    return new Moments(readings);
  }

  private static Moments only(LocalDate day) {
    return Moments.of(day.atStartOfDay());
  }

  private static Moment moment(LocalDate day, String variant) {
    return new Moment(day.atStartOfDay(), variant);
  }
}
