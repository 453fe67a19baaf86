package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** A user's aggregate may map the parser to any view, so results are sought in all. */
public final class Views {
  private Views() {}

  /** The views that have annotations of a type, in the order in which they were made. */
  public static List<JCas> with(Class<? extends Annotation> type, JCas jcas) {
    List<CAS> all = new ArrayList<>();
    jcas.getCas().getViewIterator().forEachRemaining(all::add);
    all.sort(
        Comparator.comparingInt(view -> view.getSofa() == null ? 0 : view.getSofa().getSofaNum()));
    List<JCas> views = new ArrayList<>();
    try {
      for (CAS view : all) {
        if (!view.getJCas().getAnnotationIndex(type).isEmpty()) {
          views.add(view.getJCas());
        }
      }
    } catch (CASException e) {
      throw new IllegalStateException("A view of a JCas has a JCas", e);
    }
    return views;
  }
}
