package org.tandemnlp.learning.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.NearestNeighbors;
import org.tandemnlp.learning.internal.feature.NearestNeighbors.Neighbor;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.load.Languages;

/**
 * What a model file holds: the model, and the front stages that made the words it was learned on.
 *
 * @param phrasebook what it takes to say a meaning in words; a file may end without it
 * @param origin what the formal language was made from, each as name=value; likewise
 */
public record ModelFile(
    Model model, List<Stage> stages, PackedSection phrasebook, List<String> origin) {
  private static final Envelope.Format FORMAT = new Envelope.Format("TANDEM", 1, "tandem learn");

  public ModelFile(Model model, List<Stage> stages) {
    this(model, stages, PackedSection.NONE, List.of());
  }

  /** A front stage, with each of its settings as name=value. */
  public record Stage(String name, List<String> settings) {}

  /** The same content always gives the same bytes. */
  public byte[] encode() {
    Packer out = new Packer();
    out.bytes(model.language().encode());
    RuleInventoryCodec.write(model.inventory(), out);
    CooccurrencesCodec.write(model.cooccurrences(), out);
    out.list(
        model.neighbors().all(),
        example -> out.bits(example.skeleton(), Long.BYTES).list(example.words(), out::text));
    model.weights().write(out);
    model.reranking().write(out);
    model.calibration().write(out);
    out.list(stages, stage -> out.text(stage.name()).list(stage.settings(), out::text));
    if (!phrasebook.isEmpty() || !origin.isEmpty()) {
      out.bytes(phrasebook.bytes());
      out.list(origin, out::text);
    }
    return Envelope.seal(out.toBytes(), FORMAT);
  }

  public void write(Path file) {
    AtomicFile.write(file, encode());
  }

  /** The bytes at a path or {@code classpath:} location, if they begin as a model's do. */
  public static byte[] bytesAt(String location) {
    try (InputStream stream = TextFile.open(location)) {
      return Envelope.read(stream, location, FORMAT);
    } catch (IOException e) {
      throw new InputException(location + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Reads what {@link #encode} wrote. The name is for messages. */
  public static ModelFile decode(byte[] bytes, String name) {
    Unpacker in = new Unpacker(Envelope.open(bytes, name, FORMAT));
    ModelFile file;
    try {
      Language language = Languages.decode(in.bytes());
      Model model =
          new Model(
              language,
              RuleInventoryCodec.read(in, language),
              DecodingSettings.IMPLIED,
              CooccurrencesCodec.read(in),
              new NearestNeighbors(in.list(() -> new Neighbor(in.key(), in.list(in::text)))),
              Weights.read(in),
              Weights.read(in),
              Weights.read(in));
      List<Stage> stages = in.list(() -> new Stage(in.text(), in.list(in::text)));
      file =
          new ModelFile(
              model,
              stages,
              in.isExhausted() ? PackedSection.NONE : new PackedSection(in.bytes()),
              in.isExhausted() ? List.of() : in.list(in::text));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw Envelope.damaged(name, "its content makes no sense", e);
    }
    if (!in.isExhausted()) {
      throw Envelope.damaged(name, "its content makes no sense", null);
    }
    return file;
  }
}
