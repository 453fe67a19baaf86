package org.tandemnlp.annotators.internal;

import java.lang.ref.WeakReference;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.Tokenizer;
import org.tandemnlp.learning.internal.decode.Decoder;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.model.ModelFile;

/** A model in memory. All the engines and threads that name one file share it while any uses it. */
public final class LoadedModel {
  private static final String PINNED = "loaded:";

  /** By the digest of the file, so that a file which has been replaced is read afresh. */
  private static final Map<String, WeakReference<LoadedModel>> LOADED = new HashMap<>();

  private final String digest;
  private final Model model;
  private final List<StageSettings> stages;
  private final List<StageSettings> comparable;
  private final Decoder decoder;

  private LoadedModel(String digest, ModelFile file) {
    this.digest = digest;
    model = file.model();
    stages = file.stages().stream().map(s -> new StageSettings(s.name(), s.settings())).toList();
    comparable = comparable(stages);
    decoder = new Decoder(model);
  }

  /** Loads from a path, a {@code classpath:} location or a {@link #pinnedLocation}. */
  public static synchronized LoadedModel at(String location) {
    LoadedModel pinned =
        location.startsWith(PINNED) ? find(location.substring(PINNED.length())) : null;
    if (pinned != null) {
      return pinned;
    }
    byte[] bytes = ModelFile.bytesAt(location);
    String digest = digest(bytes);
    LoadedModel model = find(digest);
    if (model == null) {
      model = new LoadedModel(digest, ModelFile.decode(bytes, location));
      LOADED.values().removeIf(reference -> reference.refersTo(null));
      LOADED.put(digest, new WeakReference<>(model));
    }
    return model;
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

  public Decoder decoder() {
    return decoder;
  }

  public List<StageSettings> stages() {
    return stages;
  }

  /**
   * How the stages that ran differ from those that the model was learned with.
   *
   * @param shared whether the CAS serves another model too, whose stages are then no fault
   */
  public List<String> differences(List<StageSettings> stagesRun, boolean shared) {
    List<StageSettings> ran = comparable(stagesRun);
    if (ran.equals(comparable)) {
      return List.of();
    }
    List<String> differences = new ArrayList<>();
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
    if (!shared) {
      extra.forEach(stage -> differences.add(stage.name() + " ran, but not in learning"));
    }
    return differences;
  }

  private static List<String> only(StageSettings stage, StageSettings other) {
    return stage.settings().stream().filter(s -> !other.settings().contains(s)).limit(5).toList();
  }

  /** Words are cut from the text, so any tokenizer will do. */
  private static List<StageSettings> comparable(List<StageSettings> stages) {
    List<StageSettings> comparable = new ArrayList<>(stages.size());
    for (StageSettings stage : stages) {
      if (!stage.name().equals(Tokenizer.class.getSimpleName())) {
        comparable.add(stage.withoutEntries());
      }
    }
    return comparable;
  }
}
