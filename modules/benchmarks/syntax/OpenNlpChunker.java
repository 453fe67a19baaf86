import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import opennlp.tools.chunker.ChunkSampleStream;
import opennlp.tools.chunker.ChunkerEvaluator;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.PlainTextByLineStream;
import opennlp.tools.util.TrainingParameters;

/** Trains OpenNLP's chunker, with its defaults, on the first file and scores it on the second. */
final class OpenNlpChunker {
  public static void main(String[] files) throws IOException {
    var parameters = TrainingParameters.defaultParams();
    var model = ChunkerME.train("en", samples(files[0]), parameters, new ChunkerFactory());
    var evaluator = new ChunkerEvaluator(new ChunkerME(model));
    evaluator.evaluate(samples(files[1]));
    System.out.printf("OpenNLP, F1 %.2f%%%n", 100 * evaluator.getFMeasure().getFMeasure());
  }

  private static ChunkSampleStream samples(String file) throws IOException {
    var bytes = new MarkableFileInputStreamFactory(new File(file));
    return new ChunkSampleStream(new PlainTextByLineStream(bytes, StandardCharsets.UTF_8));
  }
}
