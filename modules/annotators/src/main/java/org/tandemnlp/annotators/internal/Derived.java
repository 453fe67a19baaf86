package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.decode.Result.Answer;
import org.tandemnlp.learning.internal.decode.Result.Evidence;
import org.tandemnlp.learning.internal.decode.Result.Explanation;
import org.tandemnlp.learning.internal.decode.Result.Part;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleCodec;
import org.tandemnlp.mrl.internal.Language;

/**
 * What the parser hands to the generator in a Derivation annotation.
 *
 * @param offsets the begin and the end of each word in the document, in turn
 */
public record Derived(List<Integer> offsets, List<Answer> answers, List<Integer> unexplained) {
  public static Derived of(Passage passage, List<Answer> answers, List<Integer> unexplained) {
    List<Integer> offsets = new ArrayList<>();
    for (int word = 0; word < passage.utterance().length(); word++) {
      offsets.add(passage.begin(word));
      offsets.add(passage.end(word));
    }
    return new Derived(offsets, answers, unexplained);
  }

  /** Where a word begins; past the last word, where that one ends. */
  public int begin(int word) {
    return offsets.get(Math.min(2 * word, offsets.size() - 1));
  }

  public int end(int word) {
    return offsets.get(2 * word + 1);
  }

  public byte[] encode() {
    Packer out = new Packer();
    out.list(offsets, out::number);
    out.list(
        answers,
        a ->
            RuleCodec.write(a.meaning(), out)
                .real(a.confidence())
                .list(a.parts(), p -> write(p, out)));
    return out.list(unexplained, out::number).toBytes();
  }

  private static void write(Part part, Packer out) {
    RuleCodec.write(part.term(), out).number(part.parent()).number(part.start()).number(part.end());
    Explanation why = part.explanation();
    out.list(part.words(), out::number).flag(why != null);
    if (why != null) {
      Rule rule = why.rule();
      out.text(why.origin()).flag(rule != null);
      if (rule != null) {
        RuleCodec.write(rule, out);
      }
      out.list(why.evidence(), evidence -> out.text(evidence.feature()).real(evidence.weight()));
    }
  }

  public static Derived decode(byte[] bytes, Language language) {
    Unpacker in = new Unpacker(bytes);
    return new Derived(
        in.list(in::number),
        in.list(
            () ->
                new Answer(
                    RuleCodec.term(in, language), in.real(), in.list(() -> part(in, language)))),
        in.list(in::number));
  }

  private static Part part(Unpacker in, Language language) {
    return new Part(
        RuleCodec.term(in, language),
        in.number(),
        in.number(),
        in.number(),
        in.list(in::number),
        in.flag() ? explanation(in, language) : null);
  }

  private static Explanation explanation(Unpacker in, Language language) {
    return new Explanation(
        in.text(),
        in.flag() ? RuleCodec.rule(in, language) : null,
        in.list(() -> new Evidence(in.text(), in.real())));
  }
}
