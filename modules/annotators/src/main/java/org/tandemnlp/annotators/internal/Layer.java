package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of the annotations of one type, searched by offset. It is cheaper than a UIMA select
 * for each word, and does not change while a stage adds to the index.
 */
public final class Layer<T extends Annotation> {
  private final List<T> annotations = new ArrayList<>();

  public Layer(JCas jcas, Class<T> type) {
    jcas.getAnnotationIndex(type).forEach(annotations::add);
  }

  /** Those of a type that may have no Java class; none if the CAS lacks the type. */
  Layer(JCas jcas, String typeName) {
    Type type = jcas.getTypeSystem().getType(typeName);
    if (type != null) {
      jcas.<T>getAnnotationIndex(type).forEach(annotations::add);
    }
  }

  /** An empty layer. */
  Layer() {}

  public List<T> all() {
    return annotations;
  }

  /** In the order of the text, the longer first. */
  public List<T> within(int begin, int end) {
    List<T> found = new ArrayList<>();
    for (int i = first(begin); i < annotations.size() && annotations.get(i).getBegin() < end; i++) {
      if (annotations.get(i).getEnd() <= end) {
        found.add(annotations.get(i));
      }
    }
    return found;
  }

  /** The first with exactly the offsets of the word. */
  public @Nullable T at(WordSpan word) {
    for (int i = first(word.begin());
        i < annotations.size() && annotations.get(i).getBegin() == word.begin();
        i++) {
      if (annotations.get(i).getEnd() == word.end()) {
        return annotations.get(i);
      }
    }
    return null;
  }

  /** For a layer whose annotations do not overlap each other. */
  public boolean overlaps(int begin, int end) {
    int before = first(end) - 1;
    return before >= 0 && annotations.get(before).getEnd() > begin;
  }

  private int first(int begin) {
    int low = 0;
    int high = annotations.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (annotations.get(middle).getBegin() < begin) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
