package org.tandemnlp.learning.internal.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.tandemnlp.learning.internal.align.AlignmentSettings.Model;
import org.tandemnlp.learning.internal.corpus.Anchors;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Values;

/** Learns by EM which node of its meaning each word of a corpus stands for. */
public final class Alignments {
  private final Translations translations = new Translations();
  private final List<Grid> grids = new ArrayList<>();

  private Alignments() {}

  /** For each example, its links in the order of its words. A word has at most one. */
  public static List<List<Link>> align(
      List<Example> examples, Values values, AlignmentSettings settings) {
    return align(examples, values, settings, logLikelihood -> {});
  }

  /** Aligns as if some nodes were not there. Each example has a set of them. */
  public static List<List<Link>> align(
      List<Example> examples,
      Values values,
      AlignmentSettings settings,
      List<Set<Integer>> ignored) {
    return align(examples, values, settings, ignored::get, logLikelihood -> {});
  }

  /** Also reports the corpus's log likelihood before each iteration, and after the last. */
  static List<List<Link>> align(
      List<Example> examples, Values values, AlignmentSettings settings, DoubleConsumer trace) {
    return align(examples, values, settings, example -> Set.of(), trace);
  }

  private static List<List<Link>> align(
      List<Example> examples,
      Values values,
      AlignmentSettings settings,
      IntFunction<Set<Integer>> ignored,
      DoubleConsumer trace) {
    Alignments corpus = new Alignments();
    for (Example example : examples) {
      Anchors anchors = new Anchors(example, values);
      Set<Integer> left = ignored.apply(corpus.grids.size());
      corpus.grids.add(new Grid(example, anchors, settings.target(), left, corpus.translations));
    }
    corpus.train(settings, trace);
    return corpus.grids.stream().map(Grid::links).toList();
  }

  private void train(AlignmentSettings settings, DoubleConsumer trace) {
    // Model 1 has no local maxima, so it gives the others their start.
    translations.startUniform();
    for (int i = 0; i < settings.iterations(); i++) {
      trace.accept(expect(new Ibm(), new Distortion()));
      translations.maximize();
    }
    Expectation model = settings.model() == Model.HMM ? new Hmm() : new Ibm();
    Distortion distortion = new Distortion();
    for (int i = 0; settings.model() != Model.IBM1 && i < settings.iterations(); i++) {
      trace.accept(expect(model, distortion));
      translations.maximize();
      distortion.maximize();
    }
    trace.accept(expect(model, distortion));
  }

  private double expect(Expectation model, Distortion distortion) {
    double logLikelihood = 0;
    for (Grid grid : grids) {
      logLikelihood += model.expect(grid, translations, distortion);
      for (int i = 0; i < grid.cells.length; i++) {
        translations.count(grid.cells[i], grid.posteriors[i]);
      }
    }
    return logLikelihood;
  }
}
