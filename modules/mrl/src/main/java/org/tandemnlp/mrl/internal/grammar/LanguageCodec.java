package org.tandemnlp.mrl.internal.grammar;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.lexer.AntlrLexer;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/** A language as deflated bytes: a version, then the types, productions, tokens and spacing. */
public final class LanguageCodec {
  private static final int VERSION = 1;
  private static final int KEYWORD = 0;
  private static final int TOKEN_CLASS = 1;
  private static final int SLOT = 2;

  public interface Writer<T> {
    void write(DataOutputStream out, T value) throws IOException;
  }

  public interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  private LanguageCodec() {}

  public static byte[] encode(Grammar grammar, MeaningLexer lexer, Spacing spacing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(VERSION);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      writeGrammar(out, grammar);
      out.writeBoolean(lexer instanceof AntlrLexer);
      if (lexer instanceof AntlrLexer antlr) {
        writeAll(
            out, Arrays.stream(antlr.serialized()).boxed().toList(), DataOutputStream::writeInt);
        writeAll(out, antlr.terminals(), LanguageCodec::writeElement);
        writeText(out, antlr.source());
      }
      out.writeInt(spacing.pairs().size());
      for (Map.Entry<Spacing.Pair, Boolean> pair : spacing.pairs().entrySet()) {
        writeText(out, pair.getKey().left());
        writeText(out, pair.getKey().right());
        out.writeBoolean(pair.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static ContextFreeLanguage decode(byte[] bytes) {
    if (bytes.length > 0 && bytes[0] > VERSION) {
      throw new InputException(
          "the model's grammar is in a newer format; use a newer Tandem, or learn the model again");
    }
    try (InflaterInputStream packed =
        new InflaterInputStream(new ByteArrayInputStream(bytes, 1, bytes.length))) {
      // Inflating to the end checks the stream's checksum before anything is believed.
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
      Grammar grammar = readGrammar(in);
      MeaningLexer lexer = in.readBoolean() ? readLexer(in) : new PlainLexer(grammar.keywords());
      Map<Spacing.Pair, Boolean> pairs = new LinkedHashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        pairs.put(new Spacing.Pair(readText(in), readText(in)), in.readBoolean());
      }
      return new ContextFreeLanguage(grammar, lexer, new Spacing(pairs));
    } catch (IOException e) {
      throw new InputException("the model's grammar is damaged; learn the model again", e);
    }
  }

  private static MeaningLexer readLexer(DataInputStream in) throws IOException {
    int[] automaton =
        readAll(in, DataInputStream::readInt).stream().mapToInt(Integer::intValue).toArray();
    return new AntlrLexer(automaton, readAll(in, LanguageCodec::readElement), readText(in));
  }

  private static void writeGrammar(DataOutputStream out, Grammar grammar) throws IOException {
    writeText(out, grammar.start());
    out.writeInt(grammar.types().size());
    for (String type : grammar.types()) {
      writeText(out, type);
      writeAll(out, grammar.subtypesOf(type), LanguageCodec::writeText);
    }
    out.writeInt(grammar.productions().size());
    for (Production production : grammar.productions()) {
      writeText(out, production.type());
      writeAll(out, production.elements(), LanguageCodec::writeElement);
      out.writeBoolean(production.unsaid());
    }
  }

  private static Grammar readGrammar(DataInputStream in) throws IOException {
    String start = readText(in);
    Map<String, List<String>> subtypes = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      subtypes.put(readText(in), readAll(in, LanguageCodec::readText));
    }
    List<Production> productions = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      productions.add(
          new Production(
              productions.size(),
              readText(in),
              readAll(in, LanguageCodec::readElement),
              in.readBoolean()));
    }
    return new Grammar(start, productions, subtypes);
  }

  private static void writeElement(DataOutputStream out, Element element) throws IOException {
    if (element instanceof Keyword keyword) {
      out.writeByte(KEYWORD);
      writeText(out, keyword.text());
    } else if (element instanceof TokenClass tokens) {
      out.writeByte(TOKEN_CLASS);
      writeText(out, tokens.name());
    } else if (element instanceof Slot slot) {
      out.writeByte(SLOT);
      writeText(out, slot.type());
      out.writeBoolean(slot.list());
      out.writeInt(slot.least());
      writeAll(out, slot.separator(), LanguageCodec::writeText);
      out.writeBoolean(slot.unordered());
    }
  }

  private static Element readElement(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case KEYWORD -> new Keyword(readText(in));
      case TOKEN_CLASS -> new TokenClass(readText(in));
      case SLOT ->
          new Slot(
              readText(in),
              in.readBoolean(),
              in.readInt(),
              readAll(in, LanguageCodec::readText),
              in.readBoolean());
      default -> throw new IOException("unknown kind of element");
    };
  }

  public static <T> void writeAll(DataOutputStream out, List<T> values, Writer<T> writer)
      throws IOException {
    out.writeInt(values.size());
    for (T value : values) {
      writer.write(out, value);
    }
  }

  public static <T> List<T> readAll(DataInputStream in, Reader<T> reader) throws IOException {
    List<T> values = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(reader.read(in));
    }
    return values;
  }

  public static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }
}
