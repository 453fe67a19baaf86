package org.tandemnlp.learning.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.Denials;
import org.tandemnlp.learning.internal.feature.FirstPass;
import org.tandemnlp.learning.internal.feature.NearestNeighbors;
import org.tandemnlp.learning.internal.feature.NearestNeighbors.Neighbor;
import org.tandemnlp.learning.internal.feature.Relevance;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.vectors.Thesaurus;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.load.Languages;

/**
 * What a model file holds: the model, and the front stages that made the words it was learned on.
 * It is written in the latest format, and read in any.
 *
 * @param phrasebook what it takes to say a meaning in words
 * @param nameIndex the lexicon, laid out for lookup; empty if the model has none
 * @param origin what the formal language was made from, each as name=value
 */
public record ModelFile(
    Model model,
    List<Stage> stages,
    PackedSection phrasebook,
    PackedSection nameIndex,
    List<String> origin) {
  private static final Envelope.Format FORMAT = new Envelope.Format("TANDEM", 2, "tandem learn");

  public ModelFile(Model model, List<Stage> stages) {
    this(model, stages, PackedSection.NONE, PackedSection.NONE, List.of());
  }

  /** A front stage, with each of its settings as name=value. */
  public record Stage(String name, List<String> settings) {}

  /** The same content always gives the same bytes. */
  public byte[] encode() {
    return encodeIn(model.language());
  }

  /** With a language that has the model's productions, and more after them. */
  public byte[] encodeIn(Language language) {
    Packer body = new Packer();
    for (Section section : Section.values()) {
      Sections.write(section, body, out -> write(section, language, out));
    }
    return Envelope.seal(body.toBytes(), FORMAT);
  }

  private void write(Section section, Language language, Packer out) {
    switch (section) {
      case LANGUAGE -> out.bytes(language.encode());
      case RULES -> RuleInventoryCodec.write(model.inventory(), out);
      case COOCCURRENCES -> CooccurrencesCodec.write(model.cooccurrences(), out);
      case NEIGHBORS ->
          out.list(
              model.knowledge().neighbors().all(),
              one -> out.bits(one.skeleton(), Long.BYTES).list(one.words(), out::text));
      case WEIGHTS ->
          List.of(model.weights(), model.parameters().reranking(), model.parameters().calibration())
              .forEach(weights -> weights.write(out));
      case STAGES ->
          out.list(stages, stage -> out.text(stage.name()).list(stage.settings(), out::text));
      case PHRASEBOOK -> out.bytes(phrasebook.bytes());
      case NAME_INDEX -> out.bytes(nameIndex.bytes());
      case ORIGIN -> out.list(origin, out::text);
      case TEXT_PLACES ->
          out.list(model.inventory().texts(), place -> TextPlaceCodec.write(place, out));
      case FIRST_PASS -> Optional.ofNullable(model.firstPass()).ifPresent(pass -> pass.write(out));
      case VECTORS -> model.knowledge().thesaurus().write(out);
      case DENIALS -> model.knowledge().denials().write(out);
      case TAUGHT_PAIRS -> model.knowledge().taught().write(out);
      case RELEVANCE ->
          Optional.ofNullable(model.knowledge().relevance()).ifPresent(one -> one.write(out));
      case SCORING -> out.text(model.inventory().scoring().name());
      case SETTINGS ->
          out.list(
              List.of(Setting.values()),
              one -> out.text(one.name()).real(model.settings().get(one)));
    }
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

  /** Reads a file of any format so far. The name is for messages. */
  public static ModelFile decode(byte[] bytes, String name) {
    byte[] body = Envelope.open(bytes, name, FORMAT);
    try {
      Sections sections = new Sections(body, Envelope.version(bytes));
      Model model = model(sections);
      Unpacker stages = sections.required(Section.STAGES);
      ModelFile file =
          new ModelFile(
              model,
              stages.list(() -> new Stage(stages.text(), stages.list(stages::text))),
              packed(sections, Section.PHRASEBOOK),
              packed(sections, Section.NAME_INDEX),
              sections.optional(Section.ORIGIN, in -> in.list(in::text)).orElse(List.of()));
      if (!sections.isExhausted()) {
        throw new IllegalStateException("bytes are left over");
      }
      return file;
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw Envelope.damaged(name, "its content makes no sense", e);
    }
  }

  private static PackedSection packed(Sections sections, Section section) {
    return sections
        .optional(section, in -> new PackedSection(in.bytes()))
        .orElse(PackedSection.NONE);
  }

  private static Model model(Sections sections) {
    Language language = Languages.decode(sections.required(Section.LANGUAGE).bytes());
    Unpacker neighbors = sections.required(Section.NEIGHBORS);
    Unpacker weights = sections.required(Section.WEIGHTS);
    return new Model(
        language,
        RuleInventoryCodec.read(sections, language),
        sections.optional(Section.SETTINGS, ModelFile::settings).orElse(DecodingSettings.IMPLIED),
        new Model.Knowledge(
            CooccurrencesCodec.read(sections.required(Section.COOCCURRENCES)),
            new NearestNeighbors(
                neighbors.list(
                    () -> new Neighbor(neighbors.key(), neighbors.list(neighbors::text)))),
            sections.optional(Section.VECTORS, Thesaurus::read).orElse(Thesaurus.NONE),
            sections.optional(Section.DENIALS, Denials::read).orElse(Denials.NONE),
            sections
                .optional(Section.TAUGHT_PAIRS, in -> TaughtPairs.read(in, language))
                .orElse(TaughtPairs.NONE),
            sections.optional(Section.RELEVANCE, Relevance::read).orElse(null)),
        sections.optional(Section.FIRST_PASS, FirstPass::read).orElse(null),
        new Model.Parameters(Weights.read(weights), Weights.read(weights), Weights.read(weights)));
  }

  private static DecodingSettings settings(Unpacker in) {
    DecodingSettings settings = DecodingSettings.IMPLIED;
    for (int left = in.count(); left > 0; left--) {
      String name = in.text();
      Setting setting =
          Stream.of(Setting.values())
              .filter(known -> known.name().equals(name))
              .findFirst()
              .orElseThrow(() -> Sections.newer("the setting " + name));
      settings = settings.with(setting, in.real());
    }
    return settings;
  }
}
