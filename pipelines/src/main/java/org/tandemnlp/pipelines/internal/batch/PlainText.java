package org.tandemnlp.pipelines.internal.batch;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.SentenceSplitter;
import org.tandemnlp.io.internal.Lines;

/** Cuts a text of any length into pieces, between its sentences. */
public final class PlainText {
  /**
   * A sentence of this length has no hope of an answer, and is cut so that memory stays bounded.
   */
  private static final int LONGEST_SENTENCE = 1 << 16;

  private PlainText() {}

  /** Fills a CAS. Unless each line is a sentence, finding them is left to the pipeline. */
  public static Consumer<JCas> content(String text, boolean oneSentencePerLine) {
    return jcas -> {
      jcas.setDocumentText(text);
      if (oneSentencePerLine) {
        SentenceSplitter.split(
            text, true, (begin, end) -> new Sentence(jcas, begin, end).addToIndexes());
      }
    };
  }

  static void read(Lines lines, int length, boolean oneSentencePerLine, Consumer<Item> pieces) {
    StringBuilder text = new StringBuilder();
    long offset = 0;
    int part = 1;
    int next = length;
    for (String more = lines.nextStretch(); more != null; more = lines.nextStretch()) {
      if (text.append(more).length() < next) {
        continue;
      }
      int cut = cut(text.toString(), oneSentencePerLine);
      if (cut > 0) {
        pieces.accept(
            Item.Piece.of(
                lines.name(),
                offset,
                part++,
                false,
                content(text.substring(0, cut), oneSentencePerLine)));
        text.delete(0, cut);
        offset += cut;
      }
      next = text.length() + length;
    }
    pieces.accept(
        Item.Piece.of(
            lines.name(), offset, part, true, content(text.toString(), oneSentencePerLine)));
  }

  /** Where the last sentence begins, since it may go on; 0 to wait for more text. */
  private static int cut(String text, boolean oneSentencePerLine) {
    int[] last = {0, 0};
    SentenceSplitter.split(
        text,
        oneSentencePerLine,
        (begin, end) -> {
          last[0] = begin;
          last[1]++;
        });
    if (text.length() - last[0] > LONGEST_SENTENCE) {
      return text.length();
    }
    return last[1] > 1 ? last[0] : 0;
  }
}
