package org.tandemnlp.annotators.internal.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.annotators.internal.value.Value.Moment;
import org.tandemnlp.annotators.internal.value.Value.Moments;

/** Times of day. They are moments of a day that does not count. */
final class Times {
  /** A bare hour before this is usually of the afternoon, and one of the night is past midnight. */
  private static final int DAWN = 6;

  private Times() {}

  static Moments exact(int hour, int minute, int second) {
    return Moments.of(LocalDate.EPOCH.atTime(hour == 24 ? 0 : hour, minute, second));
  }

  /** An hour from 1 to 12 may be of either half of the day. */
  static Moments ofTwelve(int hour, int minute, int second) {
    if (hour == 0 || hour > 12) {
      return exact(hour, minute, second);
    }
    LocalDateTime am = exact(hour % 12, minute, second).usual();
    LocalDateTime pm = am.plusHours(12);
    return new Moments(
        hour % 12 < DAWN
            ? List.of(new Moment(pm, ""), new Moment(am, "am"))
            : List.of(new Moment(am, ""), new Moment(pm, "pm")));
  }

  /** The reading that lies in a part of the day: AM, PM or NIGHT. */
  static Moments within(Moments times, String part) {
    for (Moment reading : times.readings()) {
      int hour = reading.at().getHour();
      boolean fits =
          switch (part) {
            case "AM" -> hour < 12;
            case "PM" -> hour >= 12;
            case "NIGHT" -> hour < DAWN - 1 || hour >= 11 + DAWN;
            default -> false;
          };
      if (fits) {
        return Moments.of(reading.at());
      }
    }
    return times;
  }

  static Moments on(Moments dates, Moments times) {
    List<Moment> readings = new ArrayList<>();
    for (Moment date : dates.readings()) {
      for (Moment time : times.readings()) {
        readings.add(
            new Moment(
                date.at().with(time.at().toLocalTime()),
                (date.variant() + " " + time.variant()).strip()));
      }
    }
    return new Moments(readings);
  }

  /** The small hours of a day's night belong to the next day. */
  static Moments onNight(Moments dates, Moments times) {
    Moments same = on(dates, within(times, "NIGHT"));
    return same.usual().getHour() >= DAWN
        ? same
        : new Moments(
            List.of(new Moment(same.usual().plusDays(1), ""), new Moment(same.usual(), "past")));
  }
}
