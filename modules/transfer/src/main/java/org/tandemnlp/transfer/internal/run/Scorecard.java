package org.tandemnlp.transfer.internal.run;

import java.util.List;
import java.util.Locale;
import org.tandemnlp.io.internal.Typography;

/** Compares first translations with references, whatever their case, spacing and angle brackets. */
public final class Scorecard {
  private final ChrF chrF = new ChrF();
  private int sentences;
  private int translated;
  private int exact;

  /** Whether the translation equals a reference. chrF is against the first. */
  public boolean add(Result result, List<String> references) {
    String first = comparable(result.first());
    boolean equal =
        !result.answers().isEmpty()
            && references.stream().map(Scorecard::comparable).anyMatch(first::equals);
    sentences++;
    translated += result.answers().isEmpty() ? 0 : 1;
    exact += equal ? 1 : 0;
    chrF.add(first, comparable(references.get(0)));
    return equal;
  }

  private static String comparable(String text) {
    return Typography.plain(text.replaceAll("[<>]", ""))
        .replaceAll(" +", " ")
        .toLowerCase(Locale.ROOT);
  }

  public int sentences() {
    return sentences;
  }

  public int translated() {
    return translated;
  }

  public int exact() {
    return exact;
  }

  public double chrF() {
    return chrF.score();
  }
}
