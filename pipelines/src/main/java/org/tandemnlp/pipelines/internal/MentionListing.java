package org.tandemnlp.pipelines.internal;

import static org.tandemnlp.learning.internal.corpus.Mention.PART;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.LexiconFilter;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.type.Mention;

/** Runs the default front stages with no model, to show what they read. It is for one thread. */
public final class MentionListing implements AutoCloseable {
  /** A Mention, by its UTF-16 offsets. The variant is empty for the usual reading. */
  public record Entry(
      String kind, int begin, int end, String value, String category, String variant) {}

  private static final Comparator<Entry> ORDER =
      Comparator.comparingInt(Entry::begin)
          .thenComparingInt(entry -> -entry.end)
          .thenComparing(Entry::variant)
          .thenComparing(Entry::kind)
          .thenComparing(Entry::value);

  private final String language;
  private final Engine engine;

  public MentionListing(String language, @Nullable String lexicon) {
    this.language = language;
    engine =
        new Engine(
            Engine.chain(
                Defaults.frontStages(
                    lexicon == null
                        ? List.of()
                        : List.of(
                            Stages.describe(
                                LexiconFilter.class,
                                LexiconFilter.PARAM_LEXICON_LOCATION,
                                lexicon)))));
  }

  /** In the order of the text, the longer first. What only repeats another is left out. */
  public List<Entry> of(String sentence, @Nullable LocalDateTime now) {
    JCas jcas =
        engine.run(
            empty -> {
              empty.setDocumentLanguage(language);
              empty.setDocumentText(sentence);
              new Sentence(empty, 0, sentence.length()).addToIndexes();
              if (now != null) {
                Now.mark(empty, 0, sentence.length(), now);
              }
            });
    List<Entry> all =
        new Layer<>(jcas, Mention.class)
            .all().stream().map(MentionListing::entry).sorted(ORDER).toList();
    List<Entry> listed = new ArrayList<>();
    int covered = -1;
    for (int i = 0; i < all.size(); i++) {
      Entry entry = all.get(i);
      // In this order, what covers an entry comes before it, or has its very span and comes next.
      boolean shared =
          i + 1 < all.size()
              && all.get(i + 1).begin == entry.begin
              && all.get(i + 1).end == entry.end;
      if (!repeats(entry, shared || entry.end <= covered)) {
        listed.add(entry);
      }
      covered = Math.max(covered, entry.end);
    }
    return listed;
  }

  private static boolean repeats(Entry entry, boolean covered) {
    return entry.variant.equals("bare")
        ? covered
        : entry.variant.equals(PART)
            || (entry.kind.equals("datetime") && entry.category.equals("time"));
  }

  private static Entry entry(Mention mention) {
    return new Entry(
        mention.getKind(),
        mention.getBegin(),
        mention.getEnd(),
        mention.getValue(),
        mention.getCategory(),
        Objects.requireNonNullElse(mention.getVariant(), ""));
  }

  @Override
  public void close() {
    engine.close();
  }
}
