package org.tandemnlp.mrl.internal.load;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.antlr.G4Reader;
import org.tandemnlp.mrl.internal.antlr.G4Writer;
import org.tandemnlp.mrl.internal.brackets.GrammarInference;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.LanguageCodec;
import org.tandemnlp.mrl.internal.grammar.UnorderedOperators;
import org.tandemnlp.mrl.internal.lexer.AntlrLexer;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;
import org.tandemnlp.mrl.internal.variables.BindingCodec;
import org.tandemnlp.mrl.internal.variables.BindingLanguage;
import org.tandemnlp.mrl.internal.variables.Sort;
import org.tandemnlp.mrl.internal.variables.VariableNames;
import org.tandemnlp.mrl.internal.wasp.WaspReader;

/** The ways to come by a {@link Language}. Bad input gives an {@link InputException}. */
public final class Languages {
  private Languages() {}

  /**
   * Reads a grammar in ANTLR 4's notation or in WASP's, whichever the file holds.
   *
   * @param unordered the operators whose arguments may come in any order
   * @param samples meanings whose spacing printed terms should have; invalid ones are passed over
   */
  public static Language load(Path grammar, Collection<String> unordered, List<String> samples) {
    String text = Typography.source(TextFile.read(grammar).replaceFirst("^\uFEFF", ""));
    if (WaspReader.recognizes(text)) {
      Grammar read = WaspReader.read(grammar, text);
      return finish(read, new PlainLexer(read.keywords()), unordered, samples, grammar);
    }
    G4Reader reader = new G4Reader(grammar, text);
    return finish(reader.grammar(unordered), reader.lexer(), unordered, samples, grammar);
  }

  /**
   * Infers a grammar from bracketed meanings. Malformed ones are passed over, and the language
   * rejects them.
   *
   * @param lexiconMeaningsAndTypes each meaning of the lexicon, with the type that it is given
   * @param unordered the operators whose arguments may come in any order
   */
  public static Language infer(
      List<String> meanings,
      List<Map.Entry<String, String>> lexiconMeaningsAndTypes,
      Collection<String> unordered) {
    Grammar grammar = GrammarInference.infer(meanings, lexiconMeaningsAndTypes, unordered);
    return finishInferred(grammar, unordered, meanings);
  }

  /**
   * As {@link #infer(List, List, Collection)}, for meanings with variables.
   *
   * @see #withVariables
   */
  public static Language infer(
      List<String> meanings,
      List<Map.Entry<String, String>> lexiconMeaningsAndTypes,
      Collection<String> unordered,
      Pattern variables) {
    List<Map.Entry<String, String>> entries =
        lexiconMeaningsAndTypes.stream()
            .map(e -> Map.entry(e.getKey(), Sort.named(e.getValue()).base()))
            .toList();
    VariableNames names = VariableNames.learn(variables, new PlainLexer(Set.of()), meanings);
    Grammar grammar =
        names.shareNames(
            names.widen(GrammarInference.infer(meanings, entries, unordered)),
            entries.stream().map(Map.Entry::getValue).distinct().toList());
    return withVariables(
        finishInferred(grammar, unordered, meanings), variables, meanings, lexiconMeaningsAndTypes);
  }

  /**
   * Makes a loaded language abstract over its variables, in the ways that some meanings show.
   *
   * @param variables matches the name of a variable
   * @return the same language, if the meanings have no variable
   */
  public static Language withVariables(
      Language language,
      Pattern variables,
      List<String> meanings,
      List<Map.Entry<String, String>> lexiconMeaningsAndTypes) {
    ContextFreeLanguage base = contextFree(language);
    VariableNames names = VariableNames.learn(variables, base.lexer(), meanings);
    return names.pool().isEmpty()
        ? base
        : BindingLanguage.learn(base, names, meanings, lexiconMeaningsAndTypes);
  }

  public static boolean hasVariables(Language language) {
    return language instanceof BindingLanguage;
  }

  private static Language finishInferred(
      Grammar grammar, Collection<String> unordered, List<String> meanings) {
    return finish(
        grammar,
        new PlainLexer(grammar.keywords()),
        unordered,
        meanings,
        "the grammar inferred from the meanings");
  }

  private static Language finish(
      Grammar grammar,
      MeaningLexer lexer,
      Collection<String> unordered,
      List<String> samples,
      Object source) {
    return ContextFreeLanguage.spacedLike(
        UnorderedOperators.mark(grammar, unordered, source), lexer, samples);
  }

  /** Reads what {@link Language#encode} wrote. It does not need the ANTLR tool. */
  public static Language decode(byte[] bytes) {
    return bytes.length > 0 && bytes[0] == BindingCodec.VERSION
        ? BindingCodec.decode(bytes)
        : LanguageCodec.decode(bytes);
  }

  /** Writes a language that came from this class as an ANTLR 4 grammar, for a person to edit. */
  public static String toG4(Language language) {
    ContextFreeLanguage known = contextFree(language);
    return known.lexer() instanceof AntlrLexer antlr
        ? antlr.source()
        : new G4Writer(known.grammar(), known.lexer()).write();
  }

  private static ContextFreeLanguage contextFree(Language language) {
    if (language instanceof ContextFreeLanguage known) {
      return known;
    }
    if (language instanceof BindingLanguage binding) {
      return binding.base();
    }
    throw new IllegalArgumentException("not a language that was loaded, inferred or decoded");
  }
}
