package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.Ignored;
import org.tandemnlp.type.Mention;
import org.tandemnlp.type.WordClass;

/**
 * What other annotators have left on a CAS. Learning takes all of it and records what there was;
 * parsing takes just that, and can tell when it is gone.
 */
public final class HostLayers {
  /** The kind of a Mention that stands for another annotator's value. */
  public static final String ENTITY = "entity";

  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";
  private static final String TAGS = "host tags";
  private static final String MARKS = "host marks";
  private static final String CATEGORY = "host category";

  /**
   * What a model recorded.
   *
   * @param tags the layers that gave the words more features
   * @param marks the layers that gave values or changed the words, which it cannot do without
   */
  public record Learned(List<String> tags, List<String> marks, Set<String> categories) {
    static Learned in(List<String> origin) {
      StageSettings facts = new StageSettings("origin", origin);
      return new Learned(
          facts.values(TAGS), facts.values(MARKS), Set.copyOf(facts.values(CATEGORY)));
    }
  }

  /** Models store the titles. */
  private enum Tag {
    LEMMA("Lemma", "segmentation.type.Lemma", "value"),
    POS("POS", "lexmorph.type.pos.POS", "PosValue"),
    NAMED_ENTITY("NamedEntity", "ner.type.NamedEntity", "value"),
    CHUNK("Chunk", "syntax.type.chunk.Chunk", "chunkValue");

    private final String title;
    private final String type;
    private final String feature;

    Tag(String title, String type, String feature) {
      this.title = title;
      this.type = DKPRO + type;
      this.feature = feature;
    }

    String of(Annotation found, WordSpan word) {
      String value =
          Objects.requireNonNullElse(
              found.getFeatureValueAsString(found.getType().getFeatureByBaseName(feature)),
              found.getType().getShortName());
      return title + (found.getBegin() < word.begin() ? "+" : "=") + Spelling.fold(value);
    }
  }

  private final Document document;
  private final @Nullable Learned learned;
  private final Map<Tag, Layer<Annotation>> layers = new EnumMap<>(Tag.class);

  HostLayers(
      Document document, History history, boolean lemmasAreStems, @Nullable Learned learned) {
    this.document = document;
    this.learned = learned;
    for (Tag tag : Tag.values()) {
      boolean spent =
          tag == Tag.LEMMA
              ? lemmasAreStems || history.includes("Lemmatizer")
              : tag == Tag.POS && history.includes("PosFilter");
      if (learned == null ? !spent : learned.tags.contains(tag.title)) {
        Layer<Annotation> layer = new Layer<>(document.jcas(), tag.type);
        if (!layer.all().isEmpty()) {
          layers.put(tag, layer);
        }
      }
    }
  }

  /** The tags of each word of a sentence. The words must come in order. */
  Function<WordSpan, List<String>> tagsIn(Annotation sentence) {
    if (layers.isEmpty()) {
      return word -> List.of();
    }
    Map<Tag, Cover<Annotation>> covers = new EnumMap<>(Tag.class);
    layers.forEach((tag, layer) -> covers.put(tag, new Cover<>(layer, sentence)));
    return word -> {
      List<String> tags = new ArrayList<>();
      covers.forEach(
          (tag, cover) -> {
            Annotation found = cover.of(word);
            if (found != null) {
              tags.add(tag.of(found, word));
            }
          });
      return tags;
    };
  }

  /** False for an entity of a category that the model has no weights for. */
  public boolean isKnown(Mention mention) {
    return learned == null
        || !ENTITY.equals(mention.getKind())
        || learned.categories.contains(category(mention));
  }

  private static String category(Mention mention) {
    return Objects.requireNonNullElse(mention.getCategory(), ENTITY);
  }

  /** For a model's origin. */
  Set<String> facts() {
    Set<String> facts = new TreeSet<>();
    layers.keySet().forEach(tag -> facts.add(TAGS + "=" + tag.title));
    marks().forEach(mark -> facts.add(MARKS + "=" + mark));
    for (Mention mention : document.marks(Mention.class).all()) {
      if (ENTITY.equals(mention.getKind())) {
        facts.add(CATEGORY + "=" + category(mention));
      }
    }
    return facts;
  }

  private Set<String> marks() {
    Set<String> marks = new TreeSet<>();
    for (Class<? extends Annotation> type :
        List.of(Mention.class, WordClass.class, Ignored.class)) {
      for (Annotation mark : document.marks(type).all()) {
        if (Marks.model(mark) == null) {
          marks.add(type.getSimpleName());
        } else if (mark instanceof Mention mention
            && ENTITY.equals(mention.getKind())
            // What can be copied from the text needs no annotator.
            && (learned != null
                || !Typography.plain(mention.getCoveredText()).equals(mention.getValue()))) {
          marks.add(ENTITY);
        }
      }
    }
    return marks;
  }

  /** The layers that the model was learned on, and of which this CAS has nothing. */
  public List<String> missing() {
    List<String> missing = new ArrayList<>();
    if (learned != null) {
      missing.addAll(learned.tags);
      layers.keySet().forEach(tag -> missing.remove(tag.title));
      if (!learned.marks.isEmpty()) {
        missing.addAll(learned.marks);
        missing.removeAll(marks());
      }
    }
    return missing;
  }
}
