package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.lexer.AntlrLexer;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;
import org.tandemnlp.mrl.internal.lexer.TextLexer;

/** A context-free language as bytes: its types, productions, tokens, spacing and quotes. */
public final class LanguageCodec {
  private static final int KEYWORD = 0;
  private static final int TOKEN_CLASS = 1;
  private static final int SLOT = 2;

  private static final int PLAIN_LEXER = 0;
  private static final int ANTLR_LEXER = 1;
  private static final int TEXT_LEXER = 2;

  private LanguageCodec() {}

  static byte[] encode(
      Grammar grammar, MeaningLexer lexer, Spacing spacing, Map<String, String> quotes) {
    return StoredLanguage.write(
        StoredLanguage.Kind.CONTEXT_FREE,
        out -> {
          writeGrammar(
              out,
              grammar,
              production ->
                  out.list(production.elements(), element -> writeElement(out, element))
                      .flag(production.unsaid()));
          writeLexer(out, lexer);
          out.list(
              spacing.pairs().entrySet(),
              pair ->
                  out.text(pair.getKey().left()).text(pair.getKey().right()).flag(pair.getValue()));
          out.list(quotes.entrySet(), entry -> out.text(entry.getKey()).text(entry.getValue()));
          out.list(
              grammar.tagged().orders().entrySet(),
              list -> out.text(list.getKey()).list(list.getValue(), out::text));
        });
  }

  public static ContextFreeLanguage decode(StoredLanguage stored) {
    Unpacker in = stored.body();
    Grammar grammar =
        readGrammar(
            in, (id, type) -> new Production(id, type, in.list(() -> readElement(in)), in.flag()));
    MeaningLexer lexer = readLexer(in, grammar);
    Map<Spacing.Pair, Boolean> pairs = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      pairs.put(new Spacing.Pair(in.text(), in.text()), in.flag());
    }
    Map<String, String> quotes = new TreeMap<>();
    for (int left = stored.version() < StoredLanguage.NAMED ? 0 : in.count(); left > 0; left--) {
      quotes.put(in.text(), in.text());
    }
    Map<String, List<String>> tags = new LinkedHashMap<>();
    for (int left = stored.version() < StoredLanguage.NAMED ? 0 : in.count(); left > 0; left--) {
      tags.put(in.text(), in.list(in::text));
    }
    return new ContextFreeLanguage(
        grammar.with(new TaggedLists(tags)), lexer, new Spacing(pairs), quotes);
  }

  private static void writeLexer(Packer out, MeaningLexer lexer) {
    if (lexer instanceof AntlrLexer antlr) {
      out.number(ANTLR_LEXER)
          .list(Arrays.stream(antlr.serialized()).boxed().toList(), out::number)
          .list(antlr.terminals(), terminal -> writeElement(out, terminal))
          .text(antlr.source());
    } else if (lexer instanceof TextLexer text) {
      out.number(TEXT_LEXER).flag(text.backslashes());
    } else {
      out.number(PLAIN_LEXER);
    }
  }

  private static MeaningLexer readLexer(Unpacker in, Grammar grammar) {
    return switch (in.tag()) {
      case PLAIN_LEXER -> new PlainLexer(grammar.keywords());
      case ANTLR_LEXER ->
          new AntlrLexer(
              in.list(in::number).stream().mapToInt(Integer::intValue).toArray(),
              in.list(() -> readElement(in)),
              in.text());
      case TEXT_LEXER -> new TextLexer(in.flag());
      default -> throw StoredLanguage.newer();
    };
  }

  /** Writes the types, and of each production its type and then whatever the caller does. */
  public static void writeGrammar(Packer out, Grammar grammar, Consumer<Production> rest) {
    out.text(grammar.start())
        .list(grammar.types(), type -> out.text(type).list(grammar.subtypesOf(type), out::text))
        .list(
            grammar.productions(),
            production -> {
              out.text(production.type());
              rest.accept(production);
            });
  }

  /** The caller reads the rest of each production, given its id and type. */
  public static Grammar readGrammar(Unpacker in, BiFunction<Integer, String, Production> rest) {
    String start = in.text();
    Map<String, List<String>> subtypes = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      subtypes.put(in.text(), in.list(in::text));
    }
    List<Production> productions = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      productions.add(rest.apply(productions.size(), in.text()));
    }
    return new Grammar(start, productions, subtypes);
  }

  public static void writeElement(Packer out, Element element) {
    if (element instanceof Keyword keyword) {
      out.number(KEYWORD).text(keyword.text());
    } else if (element instanceof TokenClass tokens) {
      out.number(TOKEN_CLASS).text(tokens.name());
    } else if (element instanceof Slot slot) {
      out.number(SLOT)
          .text(slot.type())
          .flag(slot.list())
          .number(slot.least())
          .list(slot.separator(), out::text)
          .flag(slot.unordered());
    }
  }

  public static Element readElement(Unpacker in) {
    return switch (in.tag()) {
      case KEYWORD -> new Keyword(in.text());
      case TOKEN_CLASS -> new TokenClass(in.text());
      case SLOT -> new Slot(in.text(), in.flag(), in.number(), in.list(in::text), in.flag());
      default -> throw StoredLanguage.newer();
    };
  }
}
