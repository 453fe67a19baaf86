package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.type.internal.Stage;

/** The front stages that have run on a CAS for one model, in order. */
final class History {
  private final List<Stage> stages;
  private final String owner;

  private History(List<Stage> stages, String owner) {
    this.stages = stages;
    this.owner = owner;
  }

  /** Those that have run since the last parser. */
  static History open(JCas jcas) {
    return of(all(jcas), Marks.OPEN);
  }

  /** The same; but a parser that follows another directly shares its front stages. */
  static History latest(JCas jcas) {
    List<Stage> all = all(jcas);
    return of(all, all.isEmpty() ? Marks.OPEN : ownerOf(all.get(all.size() - 1)));
  }

  /** The index of the next stage to run. */
  static int next(JCas jcas) {
    int last = 0;
    for (Stage stage : jcas.getIndexedFSs(Stage.class)) {
      last = Math.max(last, stage.getIndex());
    }
    return last + 1;
  }

  /** Those that have run for any model. */
  static History whole(JCas jcas) {
    return new History(all(jcas), Marks.OPEN);
  }

  private static List<Stage> all(JCas jcas) {
    List<Stage> all = new ArrayList<>();
    jcas.getIndexedFSs(Stage.class).forEach(all::add);
    all.sort(Comparator.comparingInt(Stage::getIndex).thenComparingInt(Stage::_id));
    return all;
  }

  private static History of(List<Stage> all, String owner) {
    int first = all.size();
    while (first > 0 && ownerOf(all.get(first - 1)).equals(owner)) {
      first--;
    }
    return new History(all.subList(first, all.size()), owner);
  }

  private static String ownerOf(Stage stage) {
    return Objects.requireNonNullElse(stage.getModel(), Marks.OPEN);
  }

  String owner() {
    return owner;
  }

  boolean includes(String name) {
    for (Stage stage : stages) {
      if (name.equals(stage.getName())) {
        return true;
      }
    }
    return false;
  }

  /** That of the last stage to run, or else of the document, or else English. */
  String language(JCas jcas) {
    String prefix = StageSettings.LANGUAGE + "=";
    for (int i = stages.size() - 1; i >= 0; i--) {
      Stage stage = stages.get(i);
      if (stage.getSettings().size() > 0
          && stage.getSettings(0).startsWith(prefix)
          && !StageSettings.isForeign(stage.getName())) {
        return stage.getSettings(0).substring(prefix.length());
      }
    }
    return LanguageTags.tag(jcas.getDocumentLanguage());
  }

  List<StageSettings> settings() {
    List<StageSettings> settings = new ArrayList<>(stages.size());
    for (Stage stage : stages) {
      settings.add(new StageSettings(stage.getName(), List.of(stage.getSettings().toArray())));
    }
    return settings;
  }

  void claim(String model) {
    if (owner.equals(Marks.OPEN)) {
      stages.forEach(stage -> stage.setModel(model));
    }
  }
}
