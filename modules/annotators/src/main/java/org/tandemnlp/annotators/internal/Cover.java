package org.tandemnlp.annotators.internal;

import java.util.List;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** Finds the first annotation that covers each word. The words must come in order. */
final class Cover<T extends Annotation> {
  private final List<T> annotations;
  private int next;

  Cover(Layer<T> layer, Annotation sentence) {
    annotations = layer.within(sentence.getBegin(), sentence.getEnd());
  }

  @Nullable T of(WordSpan word) {
    while (next < annotations.size() && annotations.get(next).getEnd() < word.end()) {
      next++;
    }
    boolean covered = next < annotations.size() && annotations.get(next).getBegin() <= word.begin();
    return covered ? annotations.get(next) : null;
  }
}
