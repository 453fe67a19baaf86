package org.tandemnlp.mrl.internal.variables;

import static org.tandemnlp.mrl.internal.grammar.LanguageCodec.readAll;
import static org.tandemnlp.mrl.internal.grammar.LanguageCodec.readText;
import static org.tandemnlp.mrl.internal.grammar.LanguageCodec.writeAll;
import static org.tandemnlp.mrl.internal.grammar.LanguageCodec.writeText;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.grammar.LanguageCodec;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Gap;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;
import org.tandemnlp.mrl.internal.variables.Functors.Functor;
import org.tandemnlp.mrl.internal.variables.VariableAgreement.Pair;

/**
 * A language with variables as deflated bytes: the user's language, then what was learned of it.
 */
public final class BindingCodec {
  /** The first byte. A language with no variables has 1, so that an older Tandem refuses this. */
  public static final int VERSION = 2;

  private static final int APPLICATION = 0;
  private static final int VARIABLE = 1;
  private static final int GAP = 2;

  private BindingCodec() {}

  static byte[] encode(
      ContextFreeLanguage base,
      VariableNames names,
      Functors functors,
      FusedBinders fusion,
      VariableAgreement agreement,
      List<Scheme> schemes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(VERSION);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      byte[] inner = base.encode();
      out.writeInt(inner.length);
      out.write(inner);
      writeText(out, names.pattern().pattern());
      writeAll(out, names.pool(), LanguageCodec::writeText);
      writeAll(out, functors.all(), BindingCodec::writeFunctor);
      writeTexts(out, fusion.binders().places());
      out.writeBoolean(fusion.binders().reused());
      out.writeBoolean(fusion.binders().closed());
      writeTexts(out, fusion.places());
      writeAll(out, List.copyOf(agreement.counts().entrySet()), BindingCodec::writeCount);
      writeAll(out, schemes, BindingCodec::writeScheme);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static Language decode(byte[] bytes) {
    try (InflaterInputStream packed =
        new InflaterInputStream(new ByteArrayInputStream(bytes, 1, bytes.length))) {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
      ContextFreeLanguage base = LanguageCodec.decode(in.readNBytes(in.readInt()));
      VariableNames names =
          new VariableNames(Pattern.compile(readText(in)), readAll(in, LanguageCodec::readText));
      Functors functors =
          new Functors(
              base,
              readAll(in, from -> new Functor(from.readInt(), readText(from), from.readInt())));
      Binders binders = new Binders(readTexts(in), in.readBoolean(), in.readBoolean());
      FusedBinders fusion = new FusedBinders(binders, readTexts(in));
      Map<Pair, Integer> counts = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        counts.put(new Pair(readText(in), readText(in)), in.readInt());
      }
      List<Scheme> schemes =
          readAll(
              in,
              from ->
                  new Scheme(
                      Sort.named(readText(from)),
                      readFormula(from, functors.productions()),
                      from.readBoolean()));
      return new BindingLanguage(
          base, names, functors, fusion, new VariableAgreement(fusion, counts), schemes);
    } catch (IOException e) {
      throw new InputException("the model's grammar is damaged; learn the model again", e);
    }
  }

  private static void writeTexts(DataOutputStream out, Set<String> texts) throws IOException {
    writeAll(out, texts.stream().sorted().toList(), LanguageCodec::writeText);
  }

  private static Set<String> readTexts(DataInputStream in) throws IOException {
    return Set.copyOf(readAll(in, LanguageCodec::readText));
  }

  private static void writeCount(DataOutputStream out, Map.Entry<Pair, Integer> count)
      throws IOException {
    writeText(out, count.getKey().one());
    writeText(out, count.getKey().other());
    out.writeInt(count.getValue());
  }

  private static void writeFunctor(DataOutputStream out, Functor functor) throws IOException {
    out.writeInt(functor.general());
    writeText(out, functor.name());
    out.writeInt(functor.children());
  }

  private static void writeScheme(DataOutputStream out, Scheme scheme) throws IOException {
    writeText(out, scheme.sort().name());
    writeFormula(out, scheme.body());
    out.writeBoolean(scheme.whole());
  }

  private static void writeFormula(DataOutputStream out, Formula formula) throws IOException {
    if (formula instanceof Application node) {
      out.writeByte(APPLICATION);
      out.writeInt(node.production().id());
      writeAll(out, node.arguments(), BindingCodec::writeFormula);
    } else if (formula instanceof Variable variable) {
      out.writeByte(VARIABLE);
      out.writeInt(variable.id());
      writeText(out, variable.type());
      writeText(out, variable.suffix());
    } else {
      // A constant is never part of a scheme.
      Gap gap = (Gap) formula;
      out.writeByte(GAP);
      out.writeInt(gap.index());
      writeText(out, gap.sort().name());
      writeAll(out, gap.variables(), DataOutputStream::writeInt);
    }
  }

  private static Formula readFormula(DataInputStream in, List<Production> productions)
      throws IOException {
    return switch (in.readByte()) {
      case APPLICATION ->
          new Application(
              productions.get(in.readInt()), readAll(in, from -> readFormula(from, productions)));
      case VARIABLE -> new Variable(in.readInt(), readText(in), readText(in));
      case GAP ->
          new Gap(in.readInt(), Sort.named(readText(in)), readAll(in, DataInputStream::readInt));
      default -> throw new IOException("unknown kind of formula");
    };
  }
}
