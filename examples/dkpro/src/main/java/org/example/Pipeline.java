package org.example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.dkpro.core.opennlp.OpenNlpLemmatizer;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.dkpro.core.opennlp.OpenNlpSegmenter;
import org.tandemnlp.Tandem;
import org.tandemnlp.type.Meaning;

/** Parses the text files of a folder, prints the meanings, and writes XMI: MODEL IN OUT. */
public final class Pipeline {
  private static final String OPENNLP = "classpath:/opennlp-en-ud-ewt-%s-1.3-2.5.4.bin";

  public static void main(String[] arguments) throws Exception {
    String model = arguments[0];
    var reader = createReaderDescription(TextReader.class,
        "sourceLocation", arguments[1], "patterns", "*.txt", "language", "en");
    var segmenter = createEngineDescription(OpenNlpSegmenter.class,
        "segmentationModelLocation", OPENNLP.formatted("sentence"),
        "tokenizationModelLocation", OPENNLP.formatted("tokens"));
    var tagger = createEngineDescription(OpenNlpPosTagger.class,
        "modelLocation", OPENNLP.formatted("pos"),
        "POSMappingLocation", "classpath:/org/dkpro/core/api/lexmorph/tagset/en-ud-pos.map");
    var lemmatizer = createEngineDescription(OpenNlpLemmatizer.class,
        "modelLocation", OPENNLP.formatted("lemmas"));
    var writer = createEngineDescription(XmiWriter.class,
        "targetLocation", arguments[2], "sanitizeIllegalCharacters", true);

    var parser = Tandem.annotator(model);
    for (JCas jcas : SimplePipeline.iteratePipeline(reader, segmenter, tagger, lemmatizer, parser, writer)) {
      for (Meaning meaning : jcas.select(Meaning.class)) {
        System.out.println(meaning.getValue());
      }
    }
  }
}
