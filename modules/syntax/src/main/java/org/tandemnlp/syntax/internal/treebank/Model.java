package org.tandemnlp.syntax.internal.treebank;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.syntax.internal.sequence.SyntaxModelFile;
import org.tandemnlp.syntax.internal.sequence.Tagger;

/** What was learned from a treebank. The parts that its settings do not use are empty. */
public final class Model {
  private static final Envelope.Format FORMAT =
      new Envelope.Format("SYNTAX", 1, "tandem syntax learn --treebank");

  final Settings settings;
  final HeadRules heads;
  final RuleCounts ruleCounts;
  final @Nullable Tagger tagger;
  final Collins collins;
  final Weights reranking;

  Model(
      Settings settings,
      HeadRules heads,
      RuleCounts ruleCounts,
      @Nullable Tagger tagger,
      Collins collins,
      Weights reranking) {
    this.settings = settings;
    this.heads = heads;
    this.ruleCounts = ruleCounts;
    this.tagger = tagger;
    this.collins = collins;
    this.reranking = reranking;
  }

  public byte[] encode() {
    Packer out = new Packer();
    out.text(settings.method().name()).text(settings.parents().name());
    out.number(settings.markov()).text(settings.unknown().name()).text(heads.name());
    ruleCounts.write(out);
    out.flag(tagger != null);
    if (tagger != null) {
      tagger.write(out);
    }
    collins.counts().write(out);
    reranking.write(out);
    return Envelope.seal(out.toBytes(), FORMAT);
  }

  /** The location is a path, or {@code classpath:} and the name of a resource. */
  public static Model load(String location) {
    return SyntaxModelFile.read(location, FORMAT, Model::read);
  }

  private static Model read(Unpacker in) {
    return new Model(
        new Settings(
            Settings.Method.valueOf(in.text()),
            Settings.Parents.valueOf(in.text()),
            in.number(),
            Settings.Unknown.valueOf(in.text())),
        HeadRules.valueOf(in.text()),
        RuleCounts.read(in),
        in.flag() ? Tagger.read(in) : null,
        new Collins(Weights.read(in)),
        Weights.read(in));
  }
}
