package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.AnnotationBase;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.jcas.tcas.DocumentAnnotation;
import org.apache.uima.util.CasCopier;
import org.apache.uima.util.CasCreationUtils;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.type.Example;
import org.tandemnlp.type.internal.FormalLanguage;

/**
 * Gathers the CASes that reach the first stage of learning. A host need not say that its collection
 * is complete, so the first CAS is learned at once. If more follow, the stages wait, and then run
 * on one CAS that joins them all.
 */
public final class CasCollection {
  /** How the later stages, which share nothing else with the first, find its collection. */
  private static final Map<CAS, CasCollection> BY_CAS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Set<LearningStage> stages = new LinkedHashSet<>();
  private final StringBuilder text = new StringBuilder();
  private List<StageSettings> frontStages = List.of();
  private @Nullable JCas joined;
  private boolean learned;
  private boolean waiting;

  /** Takes a copy of a CAS, and says whether to learn from it now. */
  public synchronized boolean add(JCas jcas, LearningStage first) {
    BY_CAS.put(jcas.getCas(), this);
    stages.add(first);
    List<Example> examples = jcas.select(Example.class).asList();
    boolean alone = joined == null && !waiting;
    if (!examples.isEmpty()) {
      copy(jcas);
    }
    // A file of a collection may lack examples, where a corpus may not.
    boolean isFile =
        jcas.getDocumentAnnotationFs() instanceof DocumentMetaData about
            && about.getDocumentUri() != null;
    if (alone
        && !(isFile && examples.stream().allMatch(one -> Pair.meansNothing(one.getMeaning())))) {
      learned = !examples.isEmpty();
      return true;
    }
    waiting = true;
    if (learned) {
      learned = false;
      stages.forEach(LearningStage::retract);
    }
    return false;
  }

  /** Notes a later stage, and says whether it is to learn from this CAS now. */
  static boolean enlist(JCas jcas, LearningStage stage) {
    CasCollection collection = BY_CAS.get(jcas.getCas());
    if (collection == null) {
      return true;
    }
    synchronized (collection) {
      collection.stages.add(stage);
      return !collection.waiting || !jcas.getIndexedFSs(FormalLanguage.class).isEmpty();
    }
  }

  private void copy(JCas jcas) {
    boolean first = joined == null;
    JCas all = joined == null ? emptyLike(jcas) : joined;
    joined = all;
    if (first) {
      frontStages = StageSettings.in(jcas);
      all.setDocumentLanguage(jcas.getDocumentLanguage());
    } else if (!frontStages.equals(StageSettings.in(jcas))) {
      throw new InputException(
          "The documents to learn from differ in their language or their front stages. Give them all the same.");
    }
    CasCopier copier = new CasCopier(jcas.getCas(), all.getCas(), /* lenient= */ true);
    List<AnnotationBase> indexed = new ArrayList<>(jcas.getIndexedFSs(AnnotationBase.class));
    indexed.sort(Comparator.comparingInt(AnnotationBase::_id));
    for (AnnotationBase original : indexed) {
      if (original instanceof Annotation ? !(original instanceof DocumentAnnotation) : first) {
        AnnotationBase copy = copier.copyFs(original);
        if (copy instanceof Annotation span) {
          span.setBegin(span.getBegin() + text.length());
          span.setEnd(span.getEnd() + text.length());
        }
        all.addFsToIndexes(copy);
      }
    }
    text.append(jcas.getDocumentText()).append('\n');
  }

  private static JCas emptyLike(JCas jcas) {
    try {
      return CasCreationUtils.createCas(jcas.getTypeSystem(), null, null, null).getJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("Cannot make a CAS for the whole corpus", e);
    }
  }

  /** Runs the stages that have waited, and starts afresh. */
  public synchronized void complete() {
    try {
      if (waiting) {
        JCas all = joined;
        if (all == null) {
          throw new InputException(
              "MrlParser found no Example annotations in any document. Add some.");
        }
        all.setDocumentText(text.toString());
        stages.forEach(stage -> stage.learn(all));
      }
    } finally {
      clear();
    }
  }

  /** For a pipeline that ends, perhaps without having learned. */
  public synchronized void abandon() {
    if (waiting) {
      Monitor.current()
          .warnings()
          .accept("No model was written. After several CASes, call collectionProcessComplete.");
    }
    clear();
  }

  private void clear() {
    stages.clear();
    text.setLength(0);
    joined = null;
    learned = false;
    waiting = false;
  }
}
