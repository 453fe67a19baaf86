package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.tandemnlp.type.internal.Stage;

/**
 * A front stage as a CAS or a model records it. A setting is name=value; a list repeats its name.
 */
public record StageSettings(String name, List<String> settings) {
  /** Stands for the entries of a lexicon, which are recorded only where a model may be learned. */
  public static final String CHECKSUM = "checksum";

  static final String ENTRIES = "entries";
  static final String LANGUAGE = "language";

  public StageSettings {
    settings = List.copyOf(settings);
  }

  /** The stages that have run on the CAS, in order. */
  public static List<StageSettings> in(JCas jcas) {
    List<Stage> stages = new ArrayList<>(jcas.getIndexedFSs(Stage.class));
    stages.sort(Comparator.comparingInt(Stage::_id));
    return stages.stream()
        .map(stage -> new StageSettings(stage.getName(), List.of(stage.getSettings().toArray())))
        .toList();
  }

  /** That of the last stage to run, or else of the document, or else English. */
  public static String language(JCas jcas) {
    Stage last = null;
    for (Stage stage : jcas.getIndexedFSs(Stage.class)) {
      if ((last == null || stage._id() > last._id()) && startsWithLanguage(stage)) {
        last = stage;
      }
    }
    return last == null
        ? Languages.tag(jcas.getDocumentLanguage())
        : last.getSettings(0).substring(LANGUAGE.length() + 1);
  }

  private static boolean startsWithLanguage(Stage stage) {
    return stage.getSettings().size() > 0 && stage.getSettings(0).startsWith(LANGUAGE + "=");
  }

  public List<String> values(String setting) {
    String prefix = setting + "=";
    return settings.stream()
        .filter(s -> s.startsWith(prefix))
        .map(s -> s.substring(prefix.length()))
        .toList();
  }

  /** The form in which the stages of learning and of parsing can be compared. */
  public StageSettings withoutEntries() {
    return new StageSettings(
        name, settings.stream().filter(s -> !s.startsWith(ENTRIES + "=")).toList());
  }

  public void addTo(JCas jcas) {
    Stage stage = new Stage(jcas);
    stage.setName(name);
    stage.setSettings(StringArray.create(jcas, settings.toArray(String[]::new)));
    stage.addToIndexes();
  }
}
