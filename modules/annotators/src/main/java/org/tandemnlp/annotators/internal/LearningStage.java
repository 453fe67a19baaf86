package org.tandemnlp.annotators.internal;

import org.apache.uima.jcas.JCas;

/** A stage of learning, which needs all the examples at once. See {@link CasCollection}. */
public abstract class LearningStage extends Annotator {
  @Override
  public void process(JCas jcas) {
    if (CasCollection.enlist(jcas, this)) {
      learn(jcas);
    }
  }

  /** Does the stage's work on a CAS that holds a whole corpus. */
  protected abstract void learn(JCas corpus);

  /** Undoes what {@link #learn} did outside the CAS, which was not the whole corpus after all. */
  protected void retract() {}
}
