package org.tandemnlp.annotators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.annotators.internal.SentenceSplitter;

/**
 * Sets GUM's sentences in several layouts, and prints the F1 of the sentence ends that Tandem and
 * OpenNLP find. The property {@code gum} chooses the part: dev or test.
 */
class SentenceAccuracyTest {
  private static final Pattern LEAF = Pattern.compile("\\(([^ ()]+) ([^ ()]+)\\)");

  enum Layout {
    PARAGRAPHS,
    WRAPPED,
    BULLETS,
    BARE_LINES
  }

  @ParameterizedTest
  @CsvSource({"PARAGRAPHS,0.9", "WRAPPED,0.9", "BULLETS,0.9", "BARE_LINES,0.85"})
  void findsTheSentencesOfGum(Layout layout, double floor) throws IOException {
    Path file =
        Path.of(
            System.getProperty("tandem.corpora", "../../../shared/corpora"),
            "gum",
            System.getProperty("gum", "dev") + ".ptb");
    assumeTrue(Files.exists(file), "there is no " + file);
    StringBuilder set = new StringBuilder();
    Set<Integer> gold = new HashSet<>();
    for (String tree : Files.readAllLines(file)) {
      String sentence = words(tree);
      boolean stopped = sentence.matches(".*[.!?][\"”’')\\]]*");
      boolean prose = layout == Layout.PARAGRAPHS || layout == Layout.WRAPPED;
      set.append(layout == Layout.BULLETS ? "- " : "")
          .append(prose ? sentence : sentence.replaceFirst("\\.$", ""));
      gold.add(set.length());
      set.append(!prose || !stopped ? "\n" : gold.size() % 5 == 0 ? "\n\n" : " ");
    }
    String text =
        layout == Layout.WRAPPED
            ? set.toString().replaceAll("(?=[^\n]{73})(.{1,72}) |(.{1,72})(?:\n|$)", "$1$2\n")
            : set.toString();

    Set<Integer> ours = new HashSet<>();
    SentenceSplitter.split(text, false, (begin, end) -> ours.add(end));
    Set<Integer> theirs = new HashSet<>();
    try (InputStream model =
        getClass().getResourceAsStream("/opennlp-en-ud-ewt-sentence-1.3-2.5.4.bin")) {
      Stream.of(new SentenceDetectorME(new SentenceModel(model)).sentPosDetect(text))
          .forEach(span -> theirs.add(span.getEnd()));
    }
    System.out.printf(
        Locale.ROOT,
        "%s: Tandem %.1f, OpenNLP %.1f%n",
        layout,
        100 * f1(ours, gold),
        100 * f1(theirs, gold));
    assertThat(f1(ours, gold)).isGreaterThan(floor);
  }

  /** The trees have no spacing, so it is put back by the tags. */
  private static String words(String tree) {
    StringBuilder text = new StringBuilder();
    boolean joins = true;
    for (MatchResult leaf : LEAF.matcher(tree).results().toList()) {
      boolean attached =
          leaf.group(1).matches("[.,:]|''|-RRB-|POS|HYPH")
              || leaf.group(2).matches("n['’]t|['’]\\w{1,2}|%");
      text.append(joins || attached ? "" : " ")
          .append(leaf.group(2).replace("-LRB-", "(").replace("-RRB-", ")"));
      joins = leaf.group(1).matches("``|-LRB-|HYPH|\\$");
    }
    return text.toString();
  }

  private static double f1(Set<Integer> found, Set<Integer> gold) {
    return 2.0
        * (double) found.stream().filter(gold::contains).count()
        / (found.size() + gold.size());
  }
}
