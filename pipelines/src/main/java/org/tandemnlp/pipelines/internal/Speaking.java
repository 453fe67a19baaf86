package org.tandemnlp.pipelines.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.Saying;
import org.tandemnlp.annotators.SentenceGenerator;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.Paraphrase;

/** Runs the SentenceGenerator on single meanings, for any number of threads. */
public final class Speaking {
  private final LoadedModel model;
  private final Queue<Engine> idle = new ConcurrentLinkedQueue<>();

  /** Costs nothing until the first meaning. */
  public Speaking(LoadedModel model) {
    this.model = model;
  }

  private Engine newEngine() {
    return new Engine(
        Stages.describe(
            SentenceGenerator.class,
            SentenceGenerator.PARAM_MODEL_LOCATION,
            model.pinnedLocation()));
  }

  public Saying say(String meaning) {
    Engine engine = Objects.requireNonNullElseGet(idle.poll(), this::newEngine);
    JCas jcas =
        engine.run(
            empty -> {
              empty.setDocumentText(meaning);
              Meaning given = new Meaning(empty, 0, meaning.length());
              given.setValue(meaning);
              given.addToIndexes();
            });
    Paraphrase said = new Layer<>(jcas, Paraphrase.class).all().get(0);
    Saying saying =
        new Saying(
            meaning,
            Optional.ofNullable(said.getValue()),
            said.getConfirmed(),
            Objects.requireNonNullElse(said.getReason(), ""));
    idle.add(engine);
    return saying;
  }
}
