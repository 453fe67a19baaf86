package org.tandemnlp.annotators.internal.value;

import static java.math.MathContext.DECIMAL128;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.value.Rule.Expression;
import org.tandemnlp.annotators.internal.value.Value.Amount;
import org.tandemnlp.annotators.internal.value.Value.Length;
import org.tandemnlp.annotators.internal.value.Value.Moments;
import org.tandemnlp.annotators.internal.value.Value.Quantity;
import org.tandemnlp.annotators.internal.value.Value.Symbol;
import org.tandemnlp.annotators.internal.value.Value.Unit;
import org.tandemnlp.annotators.internal.value.Value.Yearly;

/** What the tables may call. Where a number is wanted, an absent one is zero. */
final class Functions {
  private static final int LARGEST_EXPONENT = 99;

  private final Value[] arguments;

  private Functions(Value[] arguments) {
    this.arguments = arguments;
  }

  static Expression call(String name, List<Expression> operands) {
    return (slots, dates) -> {
      Value[] arguments = new Value[operands.size()];
      for (int i = 0; i < arguments.length; i++) {
        Value argument = operands.get(i).of(slots, dates);
        if (argument == null) {
          return null;
        }
        arguments[i] = argument;
      }
      try {
        return new Functions(arguments).apply(name, dates);
      } catch (DateTimeException | ArithmeticException e) {
        // Such as the 30th of February, or 1/0: the words are no value.
        return null;
      }
    };
  }

  private @Nullable Value apply(String name, Dates dates) {
    return switch (name) {
      case "or" -> arguments[arguments[0].equals(Value.NONE) ? 1 : 0];
      case "add" -> new Quantity(number(0).add(number(1)));
      case "mul" -> new Quantity(number(0).multiply(number(1)));
      case "div" -> new Quantity(number(0).divide(number(1), DECIMAL128));
      case "power" -> power();
      case "scaled" -> isLess(0, number(1)) ? new Quantity(number(0).multiply(number(1))) : null;
      case "plus" -> plus();
      case "proper" -> isLess(0, BigDecimal.ONE) ? arguments[0] : null;
      case "decimals" -> decimals();
      case "money" -> new Amount(new Quantity(number(0)), symbol(1));
      case "cents" -> cents((Amount) arguments[0]);
      case "length" -> length(number(0), Unit.valueOf(symbol(1)));
      case "times" -> times(length(0), number(1), length(0).unit());
      case "more" -> sum(length(0), length(number(1), length(0).unit()));
      case "sum" -> isSmaller(length(1), length(0)) ? sum(length(0), length(1)) : null;
      case "days" -> length(0).unit().compareTo(Unit.DAY) >= 0 ? length(0) : null;
      case "hours" -> length(0).unit().compareTo(Unit.DAY) < 0 ? length(0) : null;
      default -> moments(name, dates);
    };
  }

  private @Nullable Value moments(String name, Dates dates) {
    return switch (name) {
      case "now" -> dates.now();
      case "today" -> dates.today(whole(0));
      case "thisyear" -> new Quantity(dates.now().usual().getYear() + (long) whole(0));
      case "date" -> dates.date(whole(0), whole(1), whole(2));
      case "compact" -> dates.date(whole(0) / 10_000, whole(0) / 100 % 100, whole(0) % 100);
      case "weekday" -> dates.weekday(whole(0), whole(1));
      case "ofweek" -> dates.ofWeek(whole(0), whole(1));
      case "ofmonth" -> dates.ofMonth(whole(0), whole(1));
      case "nearest" -> dates.nearest(whole(0), whole(1));
      case "next" -> dates.next(whole(0));
      case "yearly" -> new Yearly(whole(0), whole(1), whole(2));
      case "inyear" -> dates.inYear((Yearly) arguments[0], whole(1));
      case "pick" -> Dates.pick(moments(0), whole(1));
      case "on" -> Dates.on(moments(0), whole(1));
      case "onorafter" -> Dates.onOrAfter(moments(0), whole(1));
      case "sameweek" -> Dates.sameWeek(moments(0), whole(1));
      case "shift" -> Dates.shift(moments(0), length(1), whole(2));
      case "time" -> Times.ofTwelve(whole(0), whole(1), whole(2));
      case "time24" -> Times.exact(whole(0), whole(1), whole(2));
      case "military" -> Times.ofTwelve(whole(0) / 100, whole(0) % 100, 0);
      case "half" -> Times.within(moments(0), symbol(1));
      case "at" -> Times.on(moments(0), moments(1));
      case "night" -> Times.onNight(moments(0), moments(1));
      default -> throw new IllegalStateException("The tables have no function " + name);
    };
  }

  private @Nullable Value power() {
    return Math.abs(whole(1)) > LARGEST_EXPONENT
        ? null
        : new Quantity(number(0).pow(whole(1), DECIMAL128).round(Quantity.PRECISION));
  }

  /** Adds a number that fits in the zeros of a round one, as in "two hundred and five". */
  private @Nullable Value plus() {
    boolean fits =
        number(1).signum() > 0 && isLess(1, BigDecimal.ONE.movePointLeft(number(0).scale()));
    return fits ? new Quantity(number(0).add(number(1))) : null;
  }

  /** The digits of a whole number after a point, and then those of some further decimals. */
  private Value decimals() {
    int digits = number(0).toBigInteger().toString().length();
    return new Quantity(number(0).add(number(1)).movePointLeft(digits));
  }

  private Value cents(Amount amount) {
    BigDecimal total = amount.quantity().number().add(number(1).movePointLeft(2));
    return new Amount(new Quantity(total), amount.currency());
  }

  private static Length times(Length length, BigDecimal factor, Unit unit) {
    return new Length(length.months().multiply(factor), length.seconds().multiply(factor), unit);
  }

  private static boolean isSmaller(Length one, Length other) {
    return one.unit().compareTo(other.unit()) < 0;
  }

  private static Length sum(Length first, Length second) {
    return new Length(
        first.months().add(second.months()), first.seconds().add(second.seconds()), second.unit());
  }

  private static Length length(BigDecimal count, Unit unit) {
    Length one = new Length(new BigDecimal(unit.months), new BigDecimal(unit.seconds), unit);
    return times(one, count, unit);
  }

  private Length length(int i) {
    return (Length) arguments[i];
  }

  private boolean isLess(int i, BigDecimal bound) {
    return number(i).compareTo(bound) < 0;
  }

  private BigDecimal number(int i) {
    return i < arguments.length && arguments[i] instanceof Quantity quantity
        ? quantity.number()
        : BigDecimal.ZERO;
  }

  private int whole(int i) {
    return number(i).intValueExact();
  }

  private String symbol(int i) {
    return ((Symbol) arguments[i]).name();
  }

  private Moments moments(int i) {
    return (Moments) arguments[i];
  }
}
