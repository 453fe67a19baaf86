package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.Tandem;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.type.Meaning;

/** Values and names, from a user's files to the answers. The corpora are model-written. */
class ValuesTest {
  private static final String NOW = "2027-03-03T08:00:00";
  private static final String ALARMS =
      """
      wake me tomorrow at 9 am|alarm("2027-03-04","09:00")
      wake me on Friday at 7:30|alarm("2027-03-05","07:30")
      wake me at 6 pm today|alarm("2027-03-03","18:00")
      set an alarm for March 10 at noon|alarm("2027-03-10","12:00")
      set an alarm for Monday at 8 am|alarm("2027-03-08","08:00")
      start a timer for an hour|timer(60)
      start a timer for 5 minutes|timer(5)
      count down ten minutes|timer(10)
      count down 2 hours|timer(120)
      dim to 40%|dim(0.4)
      dim to ten percent|dim(0.1)
      dim the lamp to 75%|dim(0.75)
      """;
  private static final String ROOMS =
      """
      turn on the kitchen|on(kitchen)
      turn on the garage|on(garage)
      turn off the kitchen|off(kitchen)
      turn off the garage|off(garage)
      turn on the garbage disposal|grind(now)
      """;

  @TempDir Path folder;

  private void write(String name, String rows) throws IOException {
    Files.writeString(folder.resolve(name), rows.replace('|', '\t'));
  }

  private Run run(String input, String call) {
    return Run.in(folder, input, call);
  }

  private String learn(String pairs, String options) throws IOException {
    write("c.tsv", "sentence|meaning\n" + pairs);
    Run run = run("", ("learn --corpus ~/c.tsv --out ~/m " + options).strip());
    assertThat(run.status()).as(run.err()).isZero();
    return run.err();
  }

  /** Each line is a sentence and the meaning that it must get. */
  private void assertParses(String options, String pairs) {
    List<String> sentences = pairs.lines().map(line -> line.replaceFirst("\\|.*", "")).toList();
    List<String> answers =
        run(String.join("\n", sentences), ("parse --model ~/m " + options).strip())
            .out()
            .lines()
            .toList();
    List<String> got = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      got.add(sentences.get(i) + "|" + answers.get(i));
    }
    assertThat(got).isEqualTo(pairs.lines().toList());
  }

  @Test
  void aDozenPairsDecideTheForms() throws IOException {
    assertThat(learn(ALARMS, "--now " + NOW)).doesNotContain("relative");
    assertParses(
        "--now 2030-12-31T20:00",
        """
        wake me tomorrow at quarter past six|alarm("2031-01-01","06:15")
        wake me in 5 hours|alarm("2031-01-01","01:00")
        set an alarm for 11 tonight|alarm("2030-12-31","23:00")
        start a timer for half an hour|timer(30)
        count down 3 hours and 5 minutes|timer(185)
        dim to twelve and a half percent|dim(0.125)
        """);
    String sentence = "wake me tomorrow at 7 am";
    assertThat(
            Tandem.load(folder.resolve("m"))
                .parse(sentence, LocalDateTime.of(2028, 2, 28, 1, 0))
                .meaning())
        .contains("alarm(\"2028-02-29\",\"07:00\")");
    try (Engine engine = new Engine(Tandem.annotator(folder + "/m", "now", "2040-01-01"))) {
      assertThat(
              engine
                  .run(jcas -> jcas.setDocumentText(sentence))
                  .select(Meaning.class)
                  .get()
                  .getValue())
          .contains("2040-01-02");
    }
    write("in.tsv", "sentence|now\n%s|2031-05-05 10:00\n%s|\n%s|soon\n".replace("%s", sentence));
    run("", "batch --model ~/m --in ~/in.tsv --out ~/out --now 2032-06-06");
    assertThat(folder.resolve("out/results.jsonl")).content().contains("2031-05-06", "2032-06-07");
    assertThat(folder.resolve("out/failures.jsonl"))
        .content()
        .contains("in.tsv:4", "no date and time");
  }

  @Test
  void oneValueMayFillTwoArgumentsOrJoinTwoPhrases() throws IOException {
    learn(
        """
        wait 5 minutes|wait(5,"minutes")
        wait 20 minutes|wait(20,"minutes")
        please wait ten minutes|wait(10,"minutes")
        wait an hour|wait(1,"hours")
        pay $5|pay(500,"USD")
        pay 12 euros|pay(1200,"EUR")
        please pay €3.50|pay(350,"EUR")
        call tomorrow at 9 am|call("2027-03-04T09:00:00")
        call in ten minutes|call("2027-03-03T08:10:00")
        please call on Friday at noon|call("2027-03-05T12:00:00")
        """,
        "--now " + NOW);
    assertParses(
        "--now " + NOW,
        """
        wait 3 days|wait(3,"days")
        wait an hour and a half|wait(90,"minutes")
        pay £7.25|pay(725,"GBP")
        call at 7 am|call("2027-03-04T07:00:00")
        """);
  }

  @Test
  void aDurationMayBeSplitIntoHoursAndMinutes() throws IOException {
    learn(
        """
        timer for 5 minutes|{"minutes": 5}
        timer for 90 minutes|{"minutes": 90}
        timer for 2 hours|{"hours": 2}
        a timer of one hour|{"hours": 1}
        timer for 1 hour and 20 minutes|{"hours": 1, "minutes": 20}
        a timer of 3 hours 10 minutes|{"hours": 3, "minutes": 10}
        """,
        "");
    assertParses(
        "",
        """
        timer for half an hour|{"minutes": 30}
        timer for an hour and a half|{"hours": 1, "minutes": 30}
        """);
  }

  @Test
  void aNumberWithinAnotherCountsOnlyWhereTheExamplesTakeIt() throws IOException {
    learn(
        """
        what is 9 minus 4|sub(9,4)
        what is ten minus two|sub(10,2)
        what is 3 plus 8|add(3,8)
        what is 7 plus minus 1|add(7,-1)
        """,
        "");
    assertParses("", "what is 20 minus six|sub(20,6)\n");
  }

  @Test
  void learningSaysWhenItLacksAClockOrHasTheWrongLanguage() throws IOException {
    assertThat(learn(ALARMS, ""))
        .contains("c.tsv:2: a relative date", "--now")
        .doesNotContain("--language");
    String portuguese =
        """
        ajuste a luz da sala para 2,5|luz(2.5)
        ponha o som em 3|som(3)
        mude a luz do quarto para 1,5|luz(1.5)
        """;
    assertThat(learn(portuguese, "")).contains("--language pt");
    assertThat(learn(portuguese, "--language pt")).doesNotContain("--language");
    assertThat(run("", "learn --corpus ~/c.tsv --out ~/m --now tomorrow").err()).contains(NOW);
  }

  @Test
  void namesMatchHoweverTheyAreTypedAndCanBeAddedLater() throws IOException {
    write(
        "l.tsv",
        """
        phrase|meaning|type
        kitchen|kitchen|Room
        garage|garage|Room
        Zoë's room|zoe|Room
        living room|lounge|Room
        """);
    write("new.tsv", "phrase|meaning|type\nattic|attic|Room\n");
    write("bad.tsv", "phrase|meaning|type\nattic|attic|Room\nfan|fan|Device\n");
    learn(ROOMS, "--lexicon ~/l.tsv");
    assertParses(
        "--lexicon ~/new.tsv",
        """
        turn on zoes room|on(zoe)
        turn off the LIVINGROOM|off(lounge)
        turn on the ｋｉｔｃｈｅｎ|on(kitchen)
        turn off the livnig room|off(lounge)
        turn on the attic|on(attic)
        """);
    Tandem tandem = Tandem.load(folder.resolve("m"));
    assertThat(tandem.parse("turn on the livnig room").confidence())
        .isLessThan(tandem.parse("turn on the living room").confidence());
    assertThat(tandem.withLexicon(folder.resolve("new.tsv")).parse("turn off the attic").meaning())
        .contains("off(attic)");
    try (Engine engine =
        new Engine(Tandem.annotator(folder + "/m", "addedLexiconLocation", folder + "/new.tsv"))) {
      assertThat(
              engine
                  .run(jcas -> jcas.setDocumentText("turn on the attic"))
                  .select(Meaning.class)
                  .get()
                  .getValue())
          .isEqualTo("on(attic)");
    }
    assertThat(run("", "parse --model ~/m --lexicon ~/bad.tsv x").err())
        .contains("bad.tsv:3:", "Device");
  }

  @Test
  void aCliticThatTheCorpusShowsOnOneNameGoesOnOthers() throws IOException {
    write("l.tsv", "phrase|meaning|type\n거실|lounge|Room\n부엌|kitchen|Room\n차고|garage|Room\n");
    learn(
        """
        거실에서 불 켜|on(lounge)
        부엌에서 불 켜|on(kitchen)
        거실에서 불 꺼|off(lounge)
        부엌에서 불 꺼|off(kitchen)
        """,
        "--language ko --lexicon ~/l.tsv");
    assertParses("", "차고에서 불 꺼|off(garage)\n");
  }

  @Test
  void anEmojiIsTheSameInAnySkinTone() throws IOException {
    learn(
        "👍|say(yes)\nok 👍|say(yes)\nsure|say(yes)\n👎|say(no)\nno 👎|say(no)\nnever|say(no)\n",
        "");
    assertParses("", "👍🏽|say(yes)\n👎🏿|say(no)\n");
    assertThat(run("👎🏿", "parse --model ~/m").err()).doesNotContain("unknown-word");
  }

  @Test
  void mentionsShowsWhatWasRead() {
    assertThat(
            run("👍 amanhã, R$ 2,50\nnada\n", "mentions --language pt --now " + NOW).out().lines())
        .containsExactly(
            """
            [{"kind":"date","begin":3,"end":9,"value":"2027-03-04"},\
            {"kind":"amount","begin":11,"end":18,"value":"2.5","category":"BRL"},\
            {"kind":"number","begin":14,"end":18,"value":"2.5"}]""",
            "[]");
  }
}
