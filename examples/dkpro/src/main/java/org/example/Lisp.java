package org.example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.nio.file.Path;
import java.util.Arrays;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.tandemnlp.Tandem;
import org.tandemnlp.type.Meaning;

/** Learns a model, and parses a text with a generator of its own: CORPUS MODEL TEXT. */
public final class Lisp {
  public static void main(String[] arguments) throws Exception {
    Tandem.learn(Path.of(arguments[0]), Path.of(arguments[1]));

    // The last stage of the flow is MrlGenerator.
    var parser = Tandem.annotator(arguments[1]);
    var flow = (FixedFlow) parser.getAnalysisEngineMetaData().getFlowConstraints();
    flow.setFixedFlow(Arrays.copyOf(flow.getFixedFlow(), flow.getFixedFlow().length - 1));

    var engine = createEngine(createEngineDescription(parser, createEngineDescription(LispGenerator.class)));
    var jcas = engine.newJCas();
    jcas.setDocumentText(arguments[2]);
    engine.process(jcas);
    jcas.select(Meaning.class).forEach(meaning -> System.out.println(meaning.getValue()));
  }
}
