package org.tandemnlp.learning.internal.model;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.grammar.RuleCodec;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/**
 * The examples themselves. A sentence that is word for word an example gets that example's meaning,
 * so a pair that was taught always takes, whatever the weights make of it.
 */
public final class TaughtPairs {
  public static final TaughtPairs NONE = new TaughtPairs(new TreeMap<>());

  /** The commonest meaning of a sentence, and the share of its examples that have it. */
  public record Taught(Term meaning, double agreement) {}

  private final SortedMap<Long, Taught> bySentence;

  public TaughtPairs(SortedMap<Long, Taught> bySentence) {
    this.bySentence = bySentence;
  }

  /**
   * A hash of a sentence's words and values. Case and punctuation count only if the meaning copies
   * text, which would differ with them.
   */
  public static long key(Utterance utterance, boolean copiesText) {
    StringBuilder key =
        new StringBuilder(copiesText ? Typography.singleSpaced(utterance.text().strip()) : "");
    utterance.words().forEach(word -> key.append('\t').append(word.form()));
    utterance.mentions().forEach(mention -> key.append('\n').append(mention.value()));
    return Name.of(key.toString()).hash();
  }

  public @Nullable Taught find(Utterance utterance) {
    if (bySentence.isEmpty()) {
      return null;
    }
    Taught exact = bySentence.get(key(utterance, true));
    return exact != null ? exact : bySentence.get(key(utterance, false));
  }

  void write(Packer out) {
    out.list(
        bySentence.entrySet(),
        pair ->
            RuleCodec.write(pair.getValue().meaning, out.bits(pair.getKey(), Long.BYTES))
                .single((float) pair.getValue().agreement));
  }

  static TaughtPairs read(Unpacker in, Language language) {
    return new TaughtPairs(
        new TreeMap<>(
            in.map(in::key, () -> new Taught(RuleCodec.term(in, language), in.single()))));
  }
}
