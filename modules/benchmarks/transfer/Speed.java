import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.tandemnlp.Tandem;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.transfer.internal.run.Translating;

/** Times both aggregates in turns, in one JVM. The arguments: grammar, headlines, model, pairs. */
final class Speed {
  private static final int WARM_UP = 30;
  private static final int ROUNDS = 15;

  public static void main(String[] arguments) {
    Translating translating = new Translating(Path.of(arguments[0]), 1, 100);
    List<String> headlines = column(arguments[1], "portuguese");
    Tandem tandem = Tandem.load(Path.of(arguments[2]));
    List<String> advice = column(arguments[3], "sentence");
    double[] transfer = new double[WARM_UP + ROUNDS];
    double[] clang = new double[WARM_UP + ROUNDS];
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      transfer[round] = millisecondsEach(headlines, translating::translate);
      clang[round] = millisecondsEach(advice, tandem::parse);
    }
    System.out.printf(
        Locale.ROOT,
        "headline    %.2f ms%nclang       %.2f ms%nratio       %.2f%n",
        warmMedian(transfer),
        warmMedian(clang),
        warmMedian(transfer) / warmMedian(clang));
  }

  private static List<String> column(String file, String name) {
    return Table.read(TextFile.lines(file, null), name).stream().map(row -> row.get(name)).toList();
  }

  /** The thread's processor time, which other work on the machine disturbs least. */
  private static double millisecondsEach(List<String> sentences, Consumer<String> work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    sentences.forEach(work);
    long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return (end - start) / 1e6 / sentences.size();
  }

  private static double warmMedian(double[] rounds) {
    return Arrays.stream(rounds).skip(WARM_UP).sorted().toArray()[ROUNDS / 2];
  }
}
