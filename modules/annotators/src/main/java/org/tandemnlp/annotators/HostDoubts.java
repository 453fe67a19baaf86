package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.tandemnlp.annotators.internal.HostLayers;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.type.Doubt;
import org.tandemnlp.type.Mention;

/** Says where a host's annotations are not those that a model was learned on. */
final class HostDoubts {
  private static final int MOST_WARNINGS = 100;

  private final LoadedModel model;
  private final String label;
  private final Set<String> warned = new HashSet<>();

  HostDoubts(LoadedModel model, String label) {
    this.model = model;
    this.label = label;
  }

  void add(JCas jcas, List<Sentence> sentences, HostLayers host) {
    for (String layer : host.missing()) {
      String message =
          "the model was learned on another annotator's "
              + layer
              + " annotations, and the document has none";
      sentences.forEach(sentence -> add(jcas, sentence, "missing-annotations", layer, message));
    }
    for (Mention mention : jcas.getAnnotationIndex(Mention.class)) {
      if (isPassedOver(mention, host)) {
        add(
            jcas,
            mention,
            "unknown-category",
            mention.getCategory(),
            "the model knows no such value of the category \"" + mention.getCategory() + "\"");
      }
    }
  }

  private boolean isPassedOver(Mention mention, HostLayers host) {
    if (mention.getModel() == null && "name".equals(mention.getKind())) {
      return isRejected(mention);
    }
    boolean ours = mention.getModel() == null || mention.getModel().isEmpty();
    // To a model that was learned on no entities, named entities are plain identifiers.
    return ours
        && !host.isKnown(mention)
        && (mention.getModel() == null || !model.host().categories().isEmpty());
  }

  private boolean isRejected(Mention name) {
    try {
      model
          .model()
          .language()
          .parse(
              name.getValue() == null ? name.getCoveredText() : name.getValue(),
              name.getCategory() == null ? name.getKind() : name.getCategory());
      return false;
    } catch (RejectedException e) {
      return true;
    }
  }

  private void add(JCas jcas, Annotation about, String code, String subject, String message) {
    Doubt doubt = new Doubt(jcas, about.getBegin(), about.getEnd());
    doubt.setCode(code);
    doubt.setSubject(subject);
    doubt.setMessage(message);
    doubt.setModel(label);
    doubt.addToIndexes();
    if (warned.size() < MOST_WARNINGS && warned.add(message)) {
      Monitor.current().warnings().accept(label + ": " + message);
    }
  }
}
