package org.tandemnlp.annotators;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.annotators.internal.Types;
import org.tandemnlp.annotators.internal.Words;

/** Runs front stages for the tests. */
final class Pipelines {
  private Pipelines() {}

  static AnalysisEngineDescription lexiconFilter(Lexicon lexicon) {
    return Stages.describe(
        LexiconFilter.class, LexiconFilter.PARAM_ENTRIES, lexicon.lines().toArray(String[]::new));
  }

  static JCas cas() throws UIMAException {
    return JCasFactory.createJCas(Types.description());
  }

  static JCas cas(String language, String text) throws UIMAException {
    JCas jcas = cas();
    jcas.setDocumentLanguage(language);
    jcas.setDocumentText(text);
    return jcas;
  }

  static JCas run(JCas jcas, AnalysisEngineDescription... stages) throws UIMAException {
    for (AnalysisEngineDescription stage : stages) {
      AnalysisEngine engine = AnalysisEngineFactory.createEngine(stage);
      engine.process(jcas);
    }
    return jcas;
  }

  static List<String> texts(JCas jcas, Class<? extends Annotation> type) {
    return jcas.select(type).map(Annotation::getCoveredText).toList();
  }

  static String stems(JCas jcas) {
    return Words.readAll(jcas).get(0).words().stream()
        .map(word -> word.wordClass() == null ? word.stem() : "<" + word.wordClass() + ">")
        .collect(joining(" "));
  }

  static String values(JCas jcas) {
    return Words.readAll(jcas).stream()
        .flatMap(words -> words.mentions().stream())
        // Parts and affixes count only in a model whose examples show them.
        .filter(range -> !String.valueOf(range.variant()).matches("part|-.*|.*-"))
        .map(Words.Range::value)
        .collect(joining(" "));
  }
}
