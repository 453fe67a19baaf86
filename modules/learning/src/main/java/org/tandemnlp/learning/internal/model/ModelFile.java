package org.tandemnlp.learning.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.template.Precedents;
import org.tandemnlp.learning.internal.template.Precedents.Precedent;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.load.Languages;

/**
 * What a model file holds: the model, and the front stages that made the words it was learned on.
 *
 * @param phrasebook what it takes to say a meaning in words; a file may end without it
 * @param origin what the formal language was made from, each as name=value; likewise
 */
public record ModelFile(
    Model model, List<Stage> stages, Attachment phrasebook, List<String> origin) {
  public ModelFile(Model model, List<Stage> stages) {
    this(model, stages, Attachment.NONE, List.of());
  }

  /** A front stage, with each of its settings as name=value. */
  public record Stage(String name, List<String> settings) {}

  /** The same content always gives the same bytes. */
  public byte[] encode() {
    Packer out = new Packer();
    out.bytes(model.language().encode());
    RepertoireCodec.write(model.repertoire(), out);
    AffinitiesCodec.write(model.affinities(), out);
    out.list(
        model.precedents().all(),
        example -> out.bits(example.skeleton(), Long.BYTES).list(example.words(), out::text));
    write(model.weights(), out);
    write(model.reranking(), out);
    write(model.calibration(), out);
    out.list(stages, stage -> out.text(stage.name()).list(stage.settings(), out::text));
    if (!phrasebook.isEmpty() || !origin.isEmpty()) {
      out.bytes(phrasebook.bytes());
      out.list(origin, out::text);
    }
    return Envelope.seal(out.toBytes());
  }

  public void write(Path file) {
    AtomicFile.write(file, encode());
  }

  /** The bytes at a path or {@code classpath:} location, if they begin as a model's do. */
  public static byte[] bytesAt(String location) {
    try (InputStream stream = TextFile.open(location)) {
      return Envelope.read(stream, location);
    } catch (IOException e) {
      throw new InputException(location + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Reads what {@link #encode} wrote. The name is for messages. */
  public static ModelFile decode(byte[] bytes, String name) {
    Unpacker in = new Unpacker(Envelope.open(bytes, name));
    ModelFile file;
    try {
      Language language = Languages.decode(in.bytes());
      Model model =
          new Model(
              language,
              RepertoireCodec.read(in, language),
              AffinitiesCodec.read(in),
              new Precedents(in.list(() -> new Precedent(in.key(), in.list(in::text)))),
              weights(in),
              weights(in),
              weights(in));
      List<Stage> stages = in.list(() -> new Stage(in.text(), in.list(in::text)));
      file =
          new ModelFile(
              model,
              stages,
              in.isExhausted() ? Attachment.NONE : new Attachment(in.bytes()),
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

  public static void write(Weights weights, Packer out) {
    long[] keys = weights.keys();
    out.number(keys.length);
    for (long key : keys) {
      out.bits(key, Long.BYTES).single((float) weights.get(key));
    }
  }

  public static Weights weights(Unpacker in) {
    int count = in.count();
    Weights weights = new Weights(count);
    for (int i = 0; i < count; i++) {
      weights.add(in.key(), in.single());
    }
    return weights;
  }
}
