package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.tandemnlp.type.internal.Stage;

/**
 * A front stage as a CAS or a model records it. A setting is name=value; a list repeats its name.
 */
public record StageSettings(String name, List<String> settings) {
  /** Stands for the entries of a lexicon, which are recorded only where a model may be learned. */
  public static final String CHECKSUM = "checksum";

  static final String ENTRIES = "entries";
  static final String LANGUAGE = "language";

  /** A stage that does not record it is of version 1. */
  static final String VERSION = "version";

  static final String TOKENIZER = "Tokenizer";
  static final String LEXICON_FILTER = "LexiconFilter";
  static final String VALUE_FILTER = "ValueFilter";
  private static final List<String> LAYER = List.of("layer");

  public StageSettings {
    settings = List.copyOf(settings);
  }

  /** The stages that have run on the CAS for the latest model, in order. */
  public static List<StageSettings> in(JCas jcas) {
    return History.latest(jcas).settings();
  }

  /** The language of the sentences that some stages ran on. */
  public static String language(List<StageSettings> stages) {
    return stages.stream()
        .filter(stage -> !stage.isForeign())
        .flatMap(stage -> stage.values(LANGUAGE).stream())
        .findFirst()
        .orElse("en");
  }

  /** Whether it stands for somebody else's annotator, which Tandem can name but cannot replay. */
  public boolean isForeign() {
    return isForeign(name);
  }

  public boolean isLexicon() {
    return name.equals(LEXICON_FILTER);
  }

  /** Whether it can only run after somebody else's annotator. */
  public boolean readsForeignType() {
    return name.equals("AnnotationFilter");
  }

  /** Such a stage goes by the full name of its class, or of the type that it supplied. */
  static boolean isForeign(String name) {
    return name.indexOf('.') >= 0;
  }

  /** Whether it says only that somebody else's annotations of one type were read. */
  public boolean isLayer() {
    return settings.equals(LAYER);
  }

  static StageSettings layer(Class<? extends Annotation> type) {
    return new StageSettings(type.getName(), LAYER);
  }

  public List<String> values(String setting) {
    String prefix = setting + "=";
    return settings.stream()
        .filter(s -> s.startsWith(prefix))
        .map(s -> s.substring(prefix.length()))
        .toList();
  }

  public StageSettings with(String setting) {
    List<String> more = new ArrayList<>(settings);
    more.add(setting);
    return new StageSettings(name, more);
  }

  /** The names of the parameters that it sets. */
  List<String> parameters() {
    return settings.stream()
        .map(StageSettings::nameOf)
        .distinct()
        .filter(name -> !name.equals(CHECKSUM))
        .toList();
  }

  private static String nameOf(String setting) {
    return setting.substring(0, Math.max(0, setting.indexOf('=')));
  }

  /**
   * This stage as an earlier version of it would be recorded: with only the settings that the other
   * has. So a pipeline that was put together by hand still runs an old model.
   */
  StageSettings asIn(StageSettings earlier) {
    if (!name.equals(earlier.name) || version() <= earlier.version()) {
      return this;
    }
    List<String> known = earlier.settings.stream().map(StageSettings::nameOf).toList();
    return new StageSettings(
        name,
        settings.stream()
            .filter(setting -> known.contains(nameOf(setting)))
            .map(
                setting ->
                    nameOf(setting).equals(VERSION) ? VERSION + "=" + earlier.version() : setting)
            .toList());
  }

  private int version() {
    return values(VERSION).stream().mapToInt(Integer::parseInt).findFirst().orElse(1);
  }

  /** The form in which the stages of learning and of parsing can be compared. */
  public StageSettings withoutEntries() {
    List<String> kept = new ArrayList<>(settings);
    return kept.removeIf(s -> s.startsWith(ENTRIES + "=")) ? new StageSettings(name, kept) : this;
  }

  public void addTo(JCas jcas) {
    Stage stage = new Stage(jcas);
    stage.setName(name);
    stage.setIndex(History.next(jcas));
    stage.setSettings(StringArray.create(jcas, settings.toArray(String[]::new)));
    stage.addToIndexes();
  }
}
