package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.value.Reading;
import org.tandemnlp.annotators.internal.value.ValueReader;
import org.tandemnlp.type.Clock;
import org.tandemnlp.type.Example;

/**
 * Marks ordinals, percentages, amounts of money, durations, dates and times as mentions of those
 * kinds, with every reading of each. Learning decides which of them a model uses, and in what form.
 */
@ResourceMetaData(name = "Tandem Value Filter")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"org.tandemnlp.type.Mention"})
public final class ValueFilter extends FrontStage {
  /**
   * The local time that "tomorrow" counts from, such as 2027-03-03T08:00:00, for the sentences that
   * no {@code Clock} annotation covers. By default, the present.
   */
  public static final String PARAM_NOW = "now";

  @ConfigurationParameter(name = PARAM_NOW, mandatory = false)
  private @Nullable String now;

  private static final Pattern DATE_OR_TIME = Pattern.compile("\\d{4}-?\\d\\d|\\d:\\d\\d");

  private @Nullable LocalDateTime given;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    given = now == null ? null : Now.parse(now);
  }

  @Override
  protected void annotate(Document document) {
    TreeMap<Integer, Clock> clocks = new TreeMap<>();
    List<Clock> all = document.layer(Clock.class).all();
    all.forEach(clock -> clocks.put(clock.getBegin(), clock));
    Layer<Example> examples = document.layer(Example.class);
    Mentions mentions = new Mentions(document, "");
    LocalDateTime present = null;
    boolean warned = false;
    for (Sentence sentence : sentences(document)) {
      var last = clocks.floorEntry(sentence.getBegin());
      LocalDateTime clock = last == null ? given : timeOf(sentence, last.getValue(), all.get(0));
      present = present == null && clock == null ? Now.present() : present;
      LocalDateTime at = Objects.requireNonNull(clock == null ? present : clock);
      List<Reading> readings = read(document, sentence, at);
      readings.forEach(mentions::add);
      Example example = examples.at(new WordSpan(sentence.getBegin(), sentence.getEnd(), ""));
      if (!warned
          && clock == null
          && example != null
          && DATE_OR_TIME.matcher(example.getMeaning()).find()
          && !stated(readings).equals(stated(read(document, sentence, at.plusMinutes(600_001))))) {
        warned = true;
        warn(example);
      }
    }
  }

  /** The first clock may be that of the whole document, which an empty one at its start is too. */
  private @Nullable LocalDateTime timeOf(Sentence sentence, Clock last, Clock first) {
    for (Clock clock : List.of(last, first)) {
      if (clock.getEnd() == 0 || clock.getEnd() >= sentence.getEnd()) {
        return Now.parse(String.valueOf(clock.getNow()));
      }
    }
    return given;
  }

  private static List<Reading> read(Document document, Sentence sentence, LocalDateTime at) {
    return ValueReader.values(
        document.language(), document.text(), sentence.getBegin(), sentence.getEnd(), at);
  }

  private static List<Reading> stated(List<Reading> readings) {
    return readings.stream().filter(reading -> !reading.isImplied()).toList();
  }

  private static void warn(Example example) {
    Monitor.current()
        .warnings()
        .accept(
            example.getSource()
                + ":"
                + example.getLine()
                + ": a relative date is read as of the present, since nothing says when it was"
                + " written. Give --now, or a column named now.");
  }
}
