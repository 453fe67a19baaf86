package org.tandemnlp.annotators.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.List;

/** What a rule computes. */
sealed interface Value {
  /** Stands for an optional element that is absent. */
  Symbol NONE = new Symbol("_");

  /** A constant of the tables, such as a unit or a currency. */
  record Symbol(String name) implements Value {}

  /** A number. */
  record Quantity(BigDecimal number) implements Value {
    static final MathContext PRECISION = new MathContext(15);

    public Quantity {
      number = number.stripTrailingZeros();
    }

    Quantity(long number) {
      this(BigDecimal.valueOf(number));
    }

    boolean isWhole() {
      return number.scale() <= 0;
    }

    /** A quotient that never ends is cut to the digits of a double. */
    String text() {
      boolean endless = !isWhole() && number.precision() > 2 * PRECISION.getPrecision();
      return (endless ? number.round(PRECISION) : number).stripTrailingZeros().toPlainString();
    }
  }

  /** Money. */
  record Amount(Quantity quantity, String currency) implements Value {}

  /**
   * A duration. Months have no fixed length, so they are kept apart until a date is known.
   *
   * @param unit the smallest that was named
   */
  record Length(BigDecimal months, BigDecimal seconds, Unit unit) implements Value {}

  /**
   * A day that comes once a year: so many days from Easter if the month is 0, or else the first day
   * from that of the month on which falls on the weekday, if there is one.
   */
  record Yearly(int month, int day, int weekday) implements Value {}

  /** The readings of a date, a time or both, with the usual one first. */
  record Moments(List<Moment> readings) implements Value {
    static Moments of(LocalDateTime only) {
      return new Moments(List.of(new Moment(only, "")));
    }

    LocalDateTime usual() {
      return readings.get(0).at();
    }
  }

  /** One reading, and how it differs from the usual one, whose variant is empty. */
  record Moment(LocalDateTime at, String variant) {}

  /** The units of durations. */
  enum Unit {
    SECOND(0, 1),
    MINUTE(0, 60),
    HOUR(0, 3600),
    DAY(0, 86_400),
    WEEK(0, 604_800),
    MONTH(1, 0),
    YEAR(12, 0);

    final int months;
    final int seconds;

    Unit(int months, int seconds) {
      this.months = months;
      this.seconds = seconds;
    }
  }
}
