package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.lang.ref.WeakReference;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.learning.internal.corpus.Forms;
import org.tandemnlp.learning.internal.decode.Decoder;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.model.ModelFile;
import org.tandemnlp.learning.internal.model.PackedSection;
import org.tandemnlp.learning.internal.say.Phrasebook;

/** A model in memory. All the engines and threads that name one file share it while any uses it. */
public final class LoadedModel {
  /** The setting of its origin that holds the facts of its {@link Forms}. */
  static final String FORM = "form";

  private static final String PINNED = "loaded:";

  /** By the digest of the file, so that a file which has been replaced is read afresh. */
  private static final Map<String, WeakReference<LoadedModel>> LOADED = new HashMap<>();

  private final String digest;
  private final String location;
  private final Model model;
  private final List<StageSettings> stages;
  private final List<StageSettings> comparable;
  private final String language;
  private final List<String> origin;
  private final Forms forms;
  private final HostLayers.Learned host;
  private final PackedSection packedPhrasebook;
  private final PackedSection nameIndex;
  private volatile @Nullable Decoder decoder;
  private @Nullable Phrasebook phrasebook;

  private LoadedModel(String digest, String location, ModelFile file) {
    this.location = location;
    this.digest = digest;
    model = file.model();
    stages = file.stages().stream().map(s -> new StageSettings(s.name(), s.settings())).toList();
    comparable = comparable(stages);
    language = StageSettings.language(stages);
    origin = file.origin();
    forms = new Forms(origin(FORM));
    host = HostLayers.Learned.in(origin);
    packedPhrasebook = file.phrasebook();
    nameIndex = file.nameIndex();
  }

  /** Loads from a path, a {@code classpath:} location or a {@link #pinnedLocation}. */
  public static synchronized LoadedModel at(String location) {
    LoadedModel pinned =
        location.startsWith(PINNED) ? find(location.substring(PINNED.length())) : null;
    if (pinned != null) {
      return pinned;
    }
    return of(ModelFile.bytesAt(location), location);
  }

  /** Loads the content of a model file. The location is for messages. */
  public static synchronized LoadedModel of(byte[] bytes, String location) {
    String digest = digest(bytes);
    LoadedModel model = find(digest);
    if (model == null) {
      model = new LoadedModel(digest, location, ModelFile.decode(bytes, location));
      LOADED.values().removeIf(reference -> reference.refersTo(null));
      LOADED.put(digest, new WeakReference<>(model));
    }
    return model;
  }

  /** The same model with the names of a lexicon too; itself if the location is null. */
  public LoadedModel withNames(@Nullable String location) {
    if (location == null) {
      return this;
    }
    ModelFile file = new ModelFile(model, List.of(), packedPhrasebook, PackedSection.NONE, origin);
    return of(AddedNames.to(this, file, location), location);
  }

  private static @Nullable LoadedModel find(String digest) {
    WeakReference<LoadedModel> reference = LOADED.get(digest);
    return reference == null ? null : reference.get();
  }

  private static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  /** What a model is called unless it is given a name: its file's name, less the extension. */
  public static String nameOf(String location) {
    return location.replaceFirst(".*[/\\\\:]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Names this very model for as long as it is held, whatever happens to its file. */
  public String pinnedLocation() {
    return PINNED + digest;
  }

  public String digest() {
    return digest;
  }

  public Model model() {
    return model;
  }

  /** It is compiled on first use, which takes about as long as starting the stages. */
  public Decoder decoder() {
    Decoder known = decoder;
    return known != null ? known : compile();
  }

  private synchronized Decoder compile() {
    try {
      Decoder compiled = Objects.requireNonNullElseGet(decoder, () -> new Decoder(model));
      decoder = compiled;
      return compiled;
    } catch (RuntimeException e) {
      // Only now is it seen whether the rules of a file fit its language.
      throw Envelope.damaged(location, "its rules make no sense", e);
    }
  }

  /** The confidence below which it abstains, unless its user says otherwise. */
  public double minConfidence() {
    return model.settings().get(Setting.MIN_CONFIDENCE);
  }

  /** It is unpacked on first use. */
  public synchronized Phrasebook phrasebook() {
    if (phrasebook == null) {
      phrasebook = Phrasebook.decode(packedPhrasebook.bytes(), model.language());
    }
    return phrasebook;
  }

  /** Its lexicon, laid out for lookup; empty if its file has no such index. */
  public PackedSection nameIndex() {
    return nameIndex;
  }

  /** The values of one of the settings that its formal language was made from. */
  public List<String> origin(String setting) {
    return new StageSettings("origin", origin).values(setting);
  }

  /** What other annotators had left on its examples. */
  public HostLayers.Learned host() {
    return host;
  }

  public Forms forms() {
    return forms;
  }

  public List<StageSettings> stages() {
    return stages;
  }

  /** The language of the sentences that it was learned on. */
  public String language() {
    return language;
  }

  /**
   * How the stages that ran differ from those that the model was learned with.
   *
   * @param hasWords false for a document in which no stage could have left anything
   */
  public List<String> differences(Words.Reader reader, boolean hasWords) {
    List<String> differences = new ArrayList<>();
    for (StageSettings stage : stages) {
      if (hasWords && stage.isLayer() && !reader.borrowed().contains(stage)) {
        differences.add(
            "it reads the "
                + stage.name().substring(stage.name().lastIndexOf('.') + 1)
                + " annotations of an annotator from elsewhere, which did not run in place of Tandem's");
      }
    }
    if (hasTokenizer(stages) && reader.borrowed().contains(StageSettings.layer(Token.class))) {
      differences.add("Tokenizer did not run (it may follow another, whose tokens it keeps)");
    }
    List<StageSettings> ran = comparable(reader.stages());
    // A model passes over the values that it has no form for.
    ran.removeIf(stage -> stage.name().equals(StageSettings.VALUE_FILTER) && !forms.readsValues());
    if (ran.equals(comparable)) {
      return differences;
    }
    comparable.forEach(learned -> ran.replaceAll(stage -> stage.asIn(learned)));
    List<StageSettings> extra = new ArrayList<>(ran);
    extra.removeAll(comparable);
    for (StageSettings wanted : comparable) {
      if (!ran.contains(wanted)) {
        Optional<StageSettings> twin =
            extra.stream().filter(s -> s.name().equals(wanted.name())).findFirst();
        twin.ifPresent(extra::remove);
        differences.add(
            wanted.name()
                + twin.map(
                        s ->
                            " ran with "
                                + only(s, wanted)
                                + " where the model has "
                                + only(wanted, s))
                    .orElse(" did not run"));
      }
    }
    extra.forEach(stage -> differences.add(stage.name() + " ran, but not in learning"));
    return differences;
  }

  private static List<String> only(StageSettings stage, StageSettings other) {
    return stage.settings().stream().filter(s -> !other.settings().contains(s)).limit(5).toList();
  }

  private static boolean hasTokenizer(List<StageSettings> stages) {
    for (StageSettings stage : stages) {
      if (stage.name().equals(StageSettings.TOKENIZER)) {
        return true;
      }
    }
    return false;
  }

  /** The Tokenizer's settings do not change the words, and others' stages leave no record. */
  private static List<StageSettings> comparable(List<StageSettings> stages) {
    List<StageSettings> comparable = new ArrayList<>(stages.size());
    for (StageSettings stage : stages) {
      if (!stage.name().equals(StageSettings.TOKENIZER) && !stage.isForeign()) {
        comparable.add(stage.withoutEntries());
      }
    }
    return comparable;
  }
}
