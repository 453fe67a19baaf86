package org.tandemnlp.benchmarks.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.Tokenizer;

/** The least that a uimaFIT program does: it tokenizes its argument. Start-up is set against it. */
public final class BarePipeline {
  private BarePipeline() {}

  public static void main(String[] arguments) throws UIMAException {
    JCas jcas = JCasFactory.createText(arguments[0], "en");
    SimplePipeline.runPipeline(
        jcas, AnalysisEngineFactory.createEngineDescription(Tokenizer.class));
    System.out.println(JCasUtil.toText(JCasUtil.select(jcas, Token.class)));
  }
}
