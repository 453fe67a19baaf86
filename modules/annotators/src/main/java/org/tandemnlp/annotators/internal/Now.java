package org.tandemnlp.annotators.internal;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.Clock;

/** The time at which a sentence was said, by the speaker's own clock. */
public final class Now {
  /** The column of a table, and the field of a request, that gives it. */
  public static final String NAME = "now";

  private static final Pattern ISO =
      Pattern.compile(
          "([1-9]\\d{3})[-/](\\d\\d?)[-/](\\d\\d?)"
              + "(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?(?:Z|[-+]\\d\\d(?::?\\d\\d)?)?)?",
          Pattern.CASE_INSENSITIVE);

  private Now() {}

  /** Takes ISO 8601. An offset only says where the speaker is, so it changes nothing. */
  public static LocalDateTime parse(String text) {
    Matcher fields = ISO.matcher(Typography.plain(text));
    try {
      if (fields.matches()) {
        int[] n = new int[6];
        for (int i = 0; i < n.length; i++) {
          n[i] = fields.group(i + 1) == null ? 0 : Integer.parseInt(fields.group(i + 1));
        }
        return LocalDateTime.of(n[0], n[1], n[2], n[3], n[4], n[5]);
      }
    } catch (DateTimeException e) {
      throw new InputException(advice(text), e);
    }
    throw new InputException(advice(text));
  }

  /** That of a row, if it has one. */
  public static @Nullable LocalDateTime of(Row row) {
    String cell = row.get(NAME);
    try {
      return cell.isEmpty() ? null : parse(cell);
    } catch (InputException e) {
      throw row.problem(advice(cell));
    }
  }

  private static String advice(String text) {
    return "now is \"" + text + "\", which is no date and time. Write it as 2027-03-03T08:00:00.";
  }

  public static LocalDateTime present() {
    return LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
  }

  public static String spell(LocalDateTime now) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(now.truncatedTo(ChronoUnit.SECONDS));
  }

  /** Gives a stretch of a document its time. */
  public static void mark(JCas jcas, int begin, int end, LocalDateTime now) {
    Clock clock = new Clock(jcas, begin, end);
    clock.setNow(spell(now));
    clock.addToIndexes();
  }
}
