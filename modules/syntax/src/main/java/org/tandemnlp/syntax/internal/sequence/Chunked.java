package org.tandemnlp.syntax.internal.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tandemnlp.syntax.internal.tree.Bracket;

/** A tagged sentence with its chunks, which are in order and do not overlap. */
public record Chunked(Tagged sentence, List<Bracket> chunks) {
  static final String OUTSIDE = "O";

  /** An I that does not continue a chunk of its type starts one, as in CoNLL's scorer. */
  static Chunked fromIob(Tagged sentence, List<String> labels) {
    List<Bracket> chunks = new ArrayList<>();
    for (int end = 0; end < labels.size(); ) {
      int start = end++;
      if (!labels.get(start).equals(OUTSIDE)) {
        String type = labels.get(start).substring(2);
        while (end < labels.size() && labels.get(end).equals("I-" + type)) {
          end++;
        }
        chunks.add(new Bracket(type, start, end));
      }
    }
    return new Chunked(sentence, chunks);
  }

  public List<String> iob() {
    List<String> labels = new ArrayList<>(Collections.nCopies(sentence.words().size(), OUTSIDE));
    for (Bracket chunk : chunks) {
      for (int i = chunk.start(); i < chunk.end(); i++) {
        labels.set(i, (i == chunk.start() ? "B-" : "I-") + chunk.label());
      }
    }
    return labels;
  }

  /** As in "[NP the flight] of [NP Ana]". */
  public String bracketed() {
    List<String> words = new ArrayList<>(sentence.words());
    for (Bracket chunk : chunks) {
      words.set(chunk.start(), "[" + chunk.label() + " " + words.get(chunk.start()));
      words.set(chunk.end() - 1, words.get(chunk.end() - 1) + "]");
    }
    return String.join(" ", words);
  }
}
