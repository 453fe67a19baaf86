package org.tandemnlp.annotators.internal;

import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.type.Ignored;
import org.tandemnlp.type.Mention;
import org.tandemnlp.type.WordClass;

/**
 * Keeps apart the Mentions, WordClasses and Ignored words of the models that share a CAS.
 *
 * <p>A front stage does not know its model, so it leaves its marks open, and the next parser claims
 * them. A claimed mark is hidden from later stages. A host's mark has no model, and holds for all.
 */
public final class Marks {
  static final String OPEN = "";

  private Marks() {}

  /** Adds a Mention, a WordClass or an Ignored for the model whose parser comes next. */
  public static void add(Annotation mark) {
    setModel(mark, OPEN);
    mark.addToIndexes();
  }

  static boolean isSeenBy(Annotation mark, String model) {
    String owner = model(mark);
    return owner == null || owner.equals(model);
  }

  static void claim(Layer<? extends Annotation> marks, String model) {
    for (Annotation mark : marks.all()) {
      if (OPEN.equals(model(mark))) {
        setModel(mark, model);
      }
    }
  }

  static @Nullable String model(Annotation mark) {
    if (mark instanceof Mention mention) {
      return mention.getModel();
    }
    if (mark instanceof Ignored ignored) {
      return ignored.getModel();
    }
    return mark instanceof WordClass wordClass ? wordClass.getModel() : null;
  }

  private static void setModel(Annotation mark, String model) {
    if (mark instanceof Mention mention) {
      mention.setModel(model);
    } else if (mark instanceof Ignored ignored) {
      ignored.setModel(model);
    } else {
      ((WordClass) mark).setModel(model);
    }
  }
}
