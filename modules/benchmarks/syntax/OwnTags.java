import java.util.List;
import java.util.Locale;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.syntax.internal.raw.EnglishTagger;
import org.tandemnlp.syntax.internal.sequence.Chunked;
import org.tandemnlp.syntax.internal.sequence.Conll2000;
import org.tandemnlp.syntax.internal.sequence.TagPatterns;
import org.tandemnlp.syntax.internal.tree.MatchCounts;

/** Scores patterns on a file of chunks, with the tags that --raw gives in place of the file's. */
public class OwnTags {
  public static void main(String[] arguments) {
    TagPatterns patterns = TagPatterns.read(TextFile.lines(arguments[0], null));
    EnglishTagger tagger = new EnglishTagger(patterns.tags());
    MatchCounts total = MatchCounts.NONE;
    for (Chunked gold : Conll2000.read(TextFile.lines(arguments[1], null))) {
      List<String> words = gold.sentence().words();
      total = total.plus(MatchCounts.of(gold.chunks(), patterns.chunk(tagger.tag(words)).chunks()));
    }
    System.out.printf(Locale.ROOT, "patterns, own tags: F1 %.1f%n", 100 * total.f1());
  }
}
