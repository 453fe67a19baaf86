package org.tandemnlp.annotators.internal.value;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueReaderTest {
  /** A Wednesday. */
  private static final LocalDateTime NOW = LocalDateTime.of(2027, 3, 3, 8, 0);

  private static List<Reading> read(String language, String text, LocalDateTime now) {
    List<Reading> all =
        new ArrayList<>(ValueReader.numbers(language, text, 0, text.length(), any -> true));
    all.addAll(ValueReader.values(language, text, 0, text.length(), now));
    all.removeIf(reading -> reading.isImplied() || reading.variant().matches("part|bare"));
    return all;
  }

  private static String values(String language, String kind, String text) {
    return read(language, text, NOW).stream()
        .filter(reading -> reading.kind().equals(kind))
        .map(Reading::value)
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          en    | number     | minus two point oh five, negative 3        | -2.05 -3
          en    | number     | 1/2, 1½, a quarter, 2 3/4, two and a half  | 0.5 1.5 0.25 2.75 2.5
          en    | number     | twelve hundred; 5 hundred; half a million  | 1200 500 500000
          en    | number     | fourty; ninty-two; a thirsty, weighty half | 40 92
          en    | number     | 1'000; 1,00,000; 1 000 000; $.50; 1/0      | 1000 100000 1000000 0.5 1 0
          pt    | number     | menos tres vírgula vinte e cinco; dusentos | -3.25 200
          pt    | number     | pelo menos dois; um quadro; ,5             | 2 1 0.5
          de    | number     | hundertfünf; zwoelfhundert; minus drei Komma fünf | 105 1200 -3.5
          es    | number     | el cuarto; dieciseis                       | 16
          ro    | number     | șapte; şapte; sapte                        | 7 7 7
          zh    | number     | 二十五度，三千五百万                        | 25 35000000
          en    | ordinal    | the twenty-second and the 103rd            | 22 103
          pt    | ordinal    | o 3º e a vigésima primeira                 | 3 21
          en    | percentage | 40% or twelve and a half per cent          | 40 12.5
          en    | amount     | $1,200.50, 3 euros and 20 cents, -£2       | 1200.5 3.2 -2
          pt    | amount     | R$ 1.200,50 ou dois milhões de reais       | 1200.5 2000000
          en    | duration   | half an hour; an hour and a half; 1h30     | 1800 5400 5400
          en    | duration   | a 5-minute break; 2 days, 3 hours          | 300 183600
          pt    | duration   | meia hora; uma hora e meia; 2 semanas      | 1800 5400 1209600
          en    | date       | the day after tomorrow; in a month         | 2027-03-05 2027-04-03
          en    | date       | on Friday                                  | 2027-03-05 2027-02-26
          en    | date       | next Friday                                | 2027-03-12 2027-03-05
          en    | date       | Easter 2038; Thanksgiving 2027             | 2038-04-25 2027-11-25
          en    | date       | the second Monday of next month            | 2027-04-12
          en    | date       | 4/5/2027, 13/5/2027 but not 2/30/2027      | 2027-04-05 2027-05-13
          en-GB | date       | 4/5/2027                                   | 2027-05-04
          de    | date       | am 4.5.2027                                | 2027-05-04
          ja    | date       | 2027年5月4日                                | 2027-05-04
          pt    | date       | depois de amanhã; 1º de maio de 2028       | 2027-03-05 2028-05-01
          en    | time       | 12 am; quarter to one pm; 21:05            | 00:00:00 12:45:00 21:05:00
          en    | time       | at 7, not at 7 percent                     | 07:00:00 19:00:00
          pt    | time       | 9h30; meio-dia e meia; dez para as oito da noite | 09:30:00 12:30:00 19:50:00
          en    | datetime   | tomorrow at 9 am; in 90 minutes            | 2027-03-04T09:00:00 2027-03-03T09:30:00
          en    | datetime   | midnight tonight                           | 2027-03-04T00:00:00 2027-03-03T00:00:00
          en    | datetime   | tonight at 8                               | 2027-03-03T20:00:00
          pt    | datetime   | amanhã de tarde às 3; daqui a meia hora    | 2027-03-04T15:00:00 2027-03-03T08:30:00
          """)
  void reads(String language, String kind, String text, String expected) {
    assertThat(values(language, kind, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "pt", "de", "fr", "es", "ru", "zh"})
  void readsBackWhatIcuSpells(String language) {
    var format = new RuleBasedNumberFormat(new ULocale(language), RuleBasedNumberFormat.SPELLOUT);
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      long number = random.nextInt((int) Math.pow(10, 1 + i % 8));
      assertThat(values(language, "number", format.format(number)))
          .as(format.format(number))
          .isEqualTo(Long.toString(number));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "pt", "de"})
  void anyRunOfTheTablesWordsIsReadWithinItsText(String language) {
    String base = language.equals("de") ? "en" : language;
    List<String> words =
        new ArrayList<>(
            new RuleTable(List.of("values", base + "-numbers", base + "-values")).words());
    words.sort(null);
    List<String> digits = List.of("0", "1", "07", "12", "31", "2027", "1.5", "½", "9".repeat(25));
    Random random = new Random(2);
    for (int i = 0; i < 1000; i++) {
      StringBuilder text = new StringBuilder();
      for (int n = 0; n < 8; n++) {
        List<String> from = random.nextBoolean() ? words : digits;
        text.append(from.get(random.nextInt(from.size()))).append(random.nextInt(4) > 0 ? " " : "");
      }
      assertThat(read(language, text.toString(), NOW))
          .allMatch(reading -> reading.begin() < reading.end() && reading.end() <= text.length());
    }
  }

  @Test
  void anEndlessRunOfNumbersIsRead() {
    assertThat(read("en", "one two 3 ".repeat(2000), NOW)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "pt"})
  void readsMostOfThePublicCases(String language) throws IOException {
    Path file = Path.of(System.getProperty("tandem.corpora"), "values", language + ".tsv");
    assumeTrue(Files.exists(file), "the public corpora are not at " + file);
    List<String> lines = Files.readAllLines(file);
    long right =
        lines.stream().skip(1).filter(line -> isRead(language, line.split("\t", -1))).count();
    assertThat(right / (lines.size() - 1.0)).isGreaterThan(0.8);
  }

  private static boolean isRead(String language, String[] cells) {
    List<String> wanted = List.of(cells[4].split(" \\| "));
    return read(language, cells[0], cells[1].isEmpty() ? NOW : LocalDateTime.parse(cells[1]))
        .stream()
        .anyMatch(reading -> reading.kind().equals(cells[3]) && wanted.contains(reading.value()));
  }
}
