import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.tandemnlp.Tandem;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.Passage;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.annotators.internal.Words;

/**
 * Measures what the parse aggregate adds to the decoder, in processor time of one thread.
 *
 * <pre>java -cp 'target/launcher/lib/*' modules/benchmarks/Overhead.java MODEL CORPUS [ROUNDS]</pre>
 */
public final class Overhead {
  public static void main(String[] arguments) {
    LoadedModel model = LoadedModel.at(arguments[0]);
    Tandem tandem = Tandem.load(arguments[0]);
    List<Pair> pairs = Corpus.read(arguments[1], Corpus.Options.DEFAULT).pairs();
    List<Passage> passages = new ArrayList<>();
    try (Engine front = new Engine(Engine.chain(Stages.replayAll(model.stages())))) {
      for (Pair pair : pairs) {
        var jcas = front.run(empty -> new Corpus(List.of(pair)).fill(empty, model.language()));
        Words.Reader reader = Words.reader(jcas, model);
        passages.add(Passage.of(reader.sentences("Overhead").get(0), reader));
      }
    }
    int rounds = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 100;
    double[] decoder = new double[rounds];
    double[] whole = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      decoder[round] = micros(pairs.size(), i -> model.decoder().decode(passages.get(i).utterance(), 1, false));
      whole[round] = micros(pairs.size(), i -> tandem.parse(pairs.get(i).sentence()));
    }
    System.out.printf(
        Locale.ROOT,
        "microseconds a sentence: decoder %.0f, aggregate %.0f, added %.0f, ratio %.2f%n",
        warm(decoder), warm(whole), warm(whole) - warm(decoder), warm(whole) / warm(decoder));
  }

  private static double micros(int count, IntConsumer work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int i = 0; i < count; i++) {
      work.accept(i);
    }
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e3 / count;
  }

  /** The median of the last third of the rounds. */
  private static double warm(double[] rounds) {
    double[] last = Arrays.copyOfRange(rounds, 2 * rounds.length / 3, rounds.length);
    Arrays.sort(last);
    return last[last.length / 2];
  }
}
