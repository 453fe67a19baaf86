package org.tandemnlp.annotators;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandemnlp.annotators.internal.SentenceSplitter;

class SentenceSplitterTest {
  /** Each text has its sentences between ‹ and ›. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "‹turn on the hall light›\n‹switch off the kitchen›\n‹dim the hall to 75 percent›\n‹call Emil›\n",
        "‹Jobs:›\n- ‹Fix the tap›\n* ‹Paint the door.›\n• ‹oil the gate›\n- [x] ‹Sweep›\n‹That is all.›",
        "1. ‹Fix the tap›\r\n2) ‹Paint it.› ‹Twice.›\r\n(c) ‹Rest›\r\niv. ‹Go home›",
        "# ‹Visit›\n‹we came at noon.›\n\n‹NOTES›\n-----\n‹Nothing else.›",
        "‹From: Ann Lee›\n‹Date of visit: 3 May›\n‹Plan: fix the tap›\n\n‹Dear Dr. Roy,›\n‹thank you.›",
        "‹Findings›\n‹The boiler in flat no. 4 was checked on Monday by our engineer\nPaul Roy, who left at 5 p.m.› ‹He will be back with Dr.\nLee to look at it.›",
        "‹We have replaced both of the broken window panes in room\n12.› ‹The door is next.›",
        "- ‹Replace the two cracked tiles behind the kitchen\n  Aga cooker›\n- ‹Bleed every radiator on the second floor of the old\nbuilding›\n- ‹Go›",
        "‹Replace the two cracked tiles behind the cooker in the kitchen›\n‹Bleed every radiator on the second floor of the old building›\n‹Lock up.›",
        "‹Use approx. 5 oz. of oil, e.g. Brand X, at 9 a.m. daily.› ‹I said no.› ‹See unit B.› ‹It leaks.›",
        "‹\"Why?\" he asked.› ‹J. R. Smith of Acme Inc. knows.›",
        "‹-5 is too cold›\n‹2.5 litres will do›\n\n‹42.›",
        "‹dim the hall\nto 75 percent›\n‹call Emil›",
        "‹light the\nhall.›"
      })
  void findsTheSentencesOfEachLayout(String marked) {
    String text = marked.replaceAll("[‹›]", "");
    StringBuilder found = new StringBuilder(text);
    SentenceSplitter.split(
        text,
        false,
        (begin, end) -> {
          int shift = found.length() - text.length();
          found.insert(shift + end, '›').insert(shift + begin, '‹');
        });
    assertThat(found.toString()).isEqualTo(marked);
  }
}
